using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Recording;

/// <summary>The small made-up pack, with a record beside its rules and data.</summary>
internal sealed class RecordedPack : IDisposable
{
    public SmallPack Pack { get; } = new();

    public TempFolder Folder => Pack.Folder;

    public string RecordPath => Folder.PathOf("run.json");

    public string Json => File.ReadAllText(RecordPath);

    public ToolResult Record(params string[] flags) =>
        Pack.InJune(["run", Pack.Data, "--record", RecordPath, .. flags]);

    public ToolResult Verify(params string[] flags) => Tool.Run(["verify", RecordPath, .. flags]);

    public void Replace(string file, string from, string to)
    {
        var text = File.ReadAllText(Folder.PathOf(file));
        text.ShouldContain(from);
        Folder.Write(file, text.Replace(from, to, StringComparison.Ordinal));
    }

    public void Dispose() => Pack.Dispose();
}

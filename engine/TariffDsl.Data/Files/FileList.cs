using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Files;

/// <summary>Lists the files that a load would open, without reading their tables or reporting anything.</summary>
internal sealed class FileList : ITableConsumer
{
    public bool HasEnoughErrors => false;

    /// <summary>The full path of each data file and archive, and of each <c>sources.yaml</c> that takes effect.</summary>
    public static List<string> Under(
        IReadOnlyList<string> paths,
        IReadOnlyList<string> passOver,
        bool passesOverOwnFiles
    )
    {
        var walker = new FileWalker(new FileList(), progress: null, CancellationToken.None)
        {
            PassOver = passOver,
            PassesOverOwnFiles = passesOverOwnFiles,
        };
        return walker.List(paths);
    }

    public Func<string, HeaderWord> Vocabulary(SourceSettings settings) => _ => HeaderWord.Unknown;

    public void Read(RawTable table, SourceSettings settings) =>
        throw new InvalidOperationException("A listing reads no table.");

    public void Report(Diagnostic problem) { }
}

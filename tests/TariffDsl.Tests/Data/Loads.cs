using System.IO.Compression;
using System.Text;
using TariffDsl.Binding;
using TariffDsl.Data;
using TariffDsl.Diagnostics;
using TariffDsl.Tables;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Data;

/// <summary>A made-up data file. A pair of a name and its text or bytes converts to one.</summary>
internal sealed record TestFile(string Name, byte[] Bytes)
{
    public static implicit operator TestFile((string Name, string Text) file) =>
        new(file.Name, Encoding.UTF8.GetBytes(file.Text));

    public static implicit operator TestFile((string Name, byte[] Bytes) file) => new(file.Name, file.Bytes);
}

/// <summary>
/// What a load came to: its cells as <c>Name[members] time = value</c>, and its messages without the scratch folder's
/// path.
/// </summary>
internal sealed record Loaded(string[] Cells, string[] Messages, DataTables? Data)
{
    /// <summary>The cells of a load that had nothing to say.</summary>
    public string[] Clean
    {
        get
        {
            Messages.ShouldBeEmpty();
            return Cells;
        }
    }

    /// <summary>The only message of a load that was refused.</summary>
    public string Refusal
    {
        get
        {
            Data.ShouldBeNull();
            return Messages.ShouldHaveSingleItem();
        }
    }
}

/// <summary>Loads made-up files into a made-up pack in New York's time zone.</summary>
internal static class Loads
{
    private const string Section = """
        section: "1"
        title: Made-up inputs
        inputs:
          Load[c,h]: { unit: MWh, missing: zero }
          Exports[c,h]: { unit: MWh, missing: zero }
          SiteLoad[c,s,h]: { unit: MWh, missing: zero }
          Cost[P]: { unit: USD }
          Price[M]: { unit: USD/MWh }
          Share[z]: { unit: ratio }
        versions:
          - effective: 2000-01-01
            parameters:
              Markup: 2
            formulas:
              TotalLoad[h]: sum(Load[c,h] for c) * Markup
        """;

    public static BoundPack Pack { get; } = Bind("America/New_York");

    public static BoundPack Bind(string zone)
    {
        var manifest = Packs
            .Manifest.Replace("Europe/Berlin", zone, StringComparison.Ordinal)
            .Replace("EUR", "USD", StringComparison.Ordinal);
        var source = Packs.Source(Section);
        return PackBinder
            .Analyze(source with { Files = [new("pack.yaml", new SourceFile("pack.yaml", manifest)), source.Files[1]] })
            .Require();
    }

    public static Loaded Csv(string text, string? sources = null) =>
        sources is null
            ? Files(("a.csv", text))
            : Files(("a.csv", text), ("sources.yaml", $"- files: a.csv\n  {sources}"));

    public static Loaded Files(params TestFile[] files) => Files(Pack, cores: 2, files);

    public static Loaded Files(BoundPack pack, int cores, params TestFile[] files)
    {
        using var folder = new TempFolder();
        foreach (var file in files)
        {
            File.WriteAllBytes(folder.Write(file.Name, ""), file.Bytes);
        }

        string[] Shown(IEnumerable<Diagnostic> problems) =>
            [
                .. problems.Select(problem =>
                    problem.ToString().Replace(folder.Root.Replace('\\', '/') + "/", "", StringComparison.Ordinal)
                ),
            ];
        try
        {
            var data = DataLoader.Load(pack, [folder.Root], cores, progress: null, CancellationToken.None);
            return new Loaded([.. CellsOf(data)], Shown(data.Notices), data);
        }
        catch (TariffException refusal)
        {
            return new Loaded([], Shown(refusal.Diagnostics), null);
        }
    }

    public static IEnumerable<string> CellsOf(DataTables data) =>
        from symbol in data.Pack.Symbols
        from series in data.Of(symbol).OrderBy(entry => entry.Key).Select(entry => entry.Value)
        from row in series.Rows(Extent.Always)
        let time = row.Extent.Label(data.Pack.Calendar)
        select $"{symbol}[{string.Join(',', series.Members)}] {time} = {Numbers.Exact(row.Value)}";

    public static byte[] Zip(params TestFile[] files)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var file in files)
            {
                var entry = archive.CreateEntry(file.Name);
                entry.LastWriteTime = new DateTime(2020, 1, 1);
                using var stream = entry.Open();
                stream.Write(file.Bytes);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>Checks that a message starts with a place and a code, and has some words in it.</summary>
    public static void ShouldSay(this string message, string start, params string[] words)
    {
        message.ShouldStartWith(start);
        foreach (var word in words)
        {
            message.ShouldContain(word);
        }
    }
}

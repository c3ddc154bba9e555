using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Files;

/// <summary>A file on disk or in an archive.</summary>
/// <param name="Name">Its path as messages show it, with <c>/</c> between an archive and its entries.</param>
/// <param name="Sources">
/// The entries of every <c>sources.yaml</c> that match it or an archive that holds it, outermost first.
/// </param>
internal sealed record DataFile(string Name, IReadOnlyList<SourceEntry> Sources)
{
    private static readonly string[] TextEndings = [".CSV", ".TSV", ".TAB", ".TXT"];
    private static readonly string[] BinaryEndings = [".XLSX", ".XLSM", ".XLS", ".PARQUET", ".PQ", ".ZIP", ".GZ"];
    private static readonly string[] LitterStarts = [".", "~$", "_committed_", "_started_"];
    private static readonly string[] LitterNames =
    [
        "__MACOSX",
        "THUMBS.DB",
        "DESKTOP.INI",
        "ICON\r",
        "_SUCCESS",
        "_METADATA",
        "_COMMON_METADATA",
    ];

    /// <summary>
    /// Whether it is to be tried as data: by its ending, or because <c>sources.yaml</c> spells out an ending that it
    /// has.
    /// </summary>
    public bool LooksLikeData => HasDataEnding || IsNamedBySources;

    public bool IsNamedBySources => Sources.Any(entry => entry.NamesEndingOf(Name));

    public bool PromisesXml => Ending == ".XML" || IsGzippedXml(Name);

    public bool PromisesBinary => BinaryEndings.Contains(Ending);

    public bool IsSkipped => Sources.Any(entry => entry.Skip && entry.Sheets.Count == 0);

    /// <summary>
    /// Whether it may be data, although its name hides it. macOS writes its own files as <c>._NAME</c>.
    /// </summary>
    public bool IsHiddenData => Path.GetFileName(Name) is ['.', not ('_' or '~'), ..] && HasDataEnding;

    private bool HasDataEnding => TextEndings.Contains(Ending) || PromisesBinary || PromisesXml;

    private string Ending => Path.GetExtension(Name).ToUpperInvariant();

    /// <summary>A file with the entries that match it. Those for <c>*.xml</c> match gzipped XML too.</summary>
    public static DataFile In(SourceScope scope, string name, IReadOnlyList<SourceEntry> inherited)
    {
        var matching = scope.Matching(name);
        var unpacked = IsGzippedXml(name) ? scope.Matching(name[..^".gz".Length]) : [];
        return new DataFile(name, [.. inherited.Union(scope.Entries.Intersect([.. matching, .. unpacked]))]);
    }

    /// <summary>
    /// Whether a name is one that Excel, LibreOffice, macOS, Windows or Spark leaves beside the real files.
    /// </summary>
    public static bool IsLitter(string name) =>
        LitterStarts.Any(start => name.StartsWith(start, StringComparison.Ordinal))
        || LitterNames.Contains(name.ToUpperInvariant());

    /// <summary>Whether a file or sheet is there for people to read.</summary>
    public static bool IsProse(string name) =>
        Path.GetExtension(name).ToUpperInvariant() switch
        {
            ".MD" => true,
            "" or ".TXT" => Headers.Fold(Path.GetFileNameWithoutExtension(name)) is "README" or "LICENSE",
            _ => false,
        };

    private static bool IsGzippedXml(string name) => name.EndsWith(".xml.gz", StringComparison.OrdinalIgnoreCase);
}

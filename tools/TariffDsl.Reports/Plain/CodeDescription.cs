using System.Text.RegularExpressions;

namespace TariffDsl.Reports.Plain;

/// <summary>What a diagnostic's code means, in the words of the manual's list of codes.</summary>
internal sealed partial record CodeDescription(string Code, string Meaning, string Example)
{
    private const string Page = "diagnostics.md";

    private static readonly Lazy<List<CodeDescription>> Listed = new(ReadPage);

    /// <summary>The meaning as one word, such as <c>ARepeatedKey</c>.</summary>
    public string Name =>
        string.Concat(Word().Matches(Meaning).Select(word => Capitalized(word.Value)).DefaultIfEmpty(Code));

    public string Summary => $"{Capitalized(Meaning)}.";

    public string Description => $"{Summary} For example: {Example}.";

    public string Help => $"{Description} Each message says what to change. The manual lists {Code} in docs/{Page}.";

    /// <summary>A code that the manual does not list is described by the diagnostic itself.</summary>
    public static CodeDescription Of(Diagnostic diagnostic) =>
        Listed.Value.Find(listed => listed.Code == diagnostic.Code)
        ?? new CodeDescription(diagnostic.Code, $"problem {diagnostic.Code}", diagnostic.Message);

    private static List<CodeDescription> ReadPage()
    {
        using var page = new StreamReader(typeof(CodeDescription).Assembly.GetManifestResourceStream(Page)!);
        return [.. Row().Matches(page.ReadToEnd()).Select(FromRow)];
    }

    private static CodeDescription FromRow(Match row) =>
        new(row.Groups["code"].Value, PlainText(row.Groups["meaning"].Value), PlainText(row.Groups["example"].Value));

    private static string PlainText(string markdown) =>
        Link().Replace(markdown, "${text}").Replace("\\|", "|", StringComparison.Ordinal).Replace('`', '\'');

    private static string Capitalized(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    [GeneratedRegex(
        @"^\| (?<code>TD\d+) \| (?:(?:warning|note|trap): )?(?<meaning>.+?) \| (?<example>.+) \|",
        RegexOptions.Multiline
    )]
    private static partial Regex Row();

    [GeneratedRegex(@"\[(?<text>[^\]]+)\]\([^)]*\.md[^)]*\)")]
    private static partial Regex Link();

    [GeneratedRegex("[A-Za-z0-9]+")]
    private static partial Regex Word();
}

using TariffDsl.Rules.Layout;

namespace TariffDsl;

/// <summary>
/// Gives rule files one layout, formulas included. Comments and meaning are kept, and a second pass changes nothing.
/// </summary>
public static class RuleFormatter
{
    /// <summary>Lays out the text of a section or of <c>pack.yaml</c>.</summary>
    /// <param name="text">The whole file. It keeps its CRLF line ends and its byte-order mark, if it has them.</param>
    /// <param name="shownAs">The path by which messages name the file.</param>
    public static FormattedText Format(string text, string shownAs) => FileLayout.Format(text, shownAs);

    /// <summary>Lays out every rule file of a pack. Nothing is written.</summary>
    /// <param name="folder">The folder that holds <c>pack.yaml</c>.</param>
    /// <param name="shownAs">The path by which messages name the folder.</param>
    /// <exception cref="TariffException">The folder is not a pack.</exception>
    public static FormattedPack FormatPack(string folder, string shownAs) => PackLayout.Format(folder, shownAs);
}

/// <summary>One file's text, laid out.</summary>
/// <param name="Text">The new text, or the old one if there are diagnostics.</param>
/// <param name="IsChanged">Whether it differs from the old one.</param>
/// <param name="Diagnostics">Why the text was left as it is, such as a syntax error.</param>
public sealed record FormattedText(string Text, bool IsChanged, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>What laying out a pack would change.</summary>
/// <param name="FileCount">How many rule files were read.</param>
/// <param name="Changes">The files whose layout differs.</param>
/// <param name="Diagnostics">Why any others were left as they are.</param>
public sealed record FormattedPack(
    int FileCount,
    IReadOnlyList<FormattedFile> Changes,
    IReadOnlyList<Diagnostic> Diagnostics
);

/// <summary>A rule file in its new layout.</summary>
/// <param name="Path">Where the file is.</param>
/// <param name="ShownAs">The path by which messages name it.</param>
/// <param name="Content">Its new bytes, in the encoding that it had.</param>
public sealed record FormattedFile(string Path, string ShownAs, ReadOnlyMemory<byte> Content);

namespace TariffDsl.Diagnostics;

/// <summary>A remedy that needs no judgement, as one edit to the file that its diagnostic is in.</summary>
/// <param name="Title">What an editor's menu calls it.</param>
/// <param name="Start">Where the replaced stretch starts in <see cref="SourceFile.Text"/>.</param>
/// <param name="Length">How long that stretch is.</param>
/// <param name="Text">What takes its place.</param>
internal sealed record Fix(string Title, int Start, int Length, string Text)
{
    public static Fix Replace(SourceSpan at, string text, string? title = null) =>
        new(title ?? $"Change to '{text}'", at.Start, at.Length, text);

    public static Fix Append(SourceSpan at, string text, string title) => new(title, at.End, 0, text);

    /// <summary>Null unless the stretch holds the typed word, and one candidate is closer to it than all others.</summary>
    public static Fix? Respell(SourceSpan at, string typed, IEnumerable<string> candidates)
    {
        var offset = at.Text.IndexOf(typed, StringComparison.Ordinal);
        if (offset < 0 || Spelling.OnlyNearest(typed, candidates) is not { } meant)
        {
            return null;
        }

        return Replace(new SourceSpan(at.File, at.Start + offset, typed.Length), meant);
    }

    /// <summary>Puts a plain YAML value in single quotes.</summary>
    public static Fix Quote(SourceSpan value) =>
        Replace(value, $"'{value.Text.Replace("'", "''", StringComparison.Ordinal)}'", "Put the value in quotes");

    public string ApplyTo(string text) => text.Remove(Start, Length).Insert(Start, Text);
}

internal static class FixExtensions
{
    public static Diagnostic FixedBy(this Diagnostic problem, Fix? fix) => problem with { Fix = fix };
}

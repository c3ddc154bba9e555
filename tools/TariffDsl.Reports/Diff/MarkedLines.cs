using TariffDsl.Comparison;

namespace TariffDsl.Reports.Diff;

/// <summary>A change as <c>-</c> and <c>+</c> lines of fixed-width text, with <c>^</c> under the parts that differ.</summary>
internal static class MarkedLines
{
    private const int Width = 110;

    public static IEnumerable<string> Of(Change change)
    {
        if (change is not { Before: { } before, After: { } after })
        {
            return Lines(change.Before is null ? '+' : '-', [(change.Before ?? change.After!, false)]);
        }

        var parts = Redline.Of(before, after);
        return
        [
            .. Lines('-', [.. parts.Select(part => (part.Old, part.IsChanged))]),
            .. Lines('+', [.. parts.Select(part => (part.New, part.IsChanged))]),
        ];
    }

    private static IEnumerable<string> Lines(char sign, List<(string Text, bool IsChanged)> parts)
    {
        var text = string.Concat(parts.Select(part => part.Text)).Replace('\t', ' ');
        var marks = string.Concat(
            parts.Select(part =>
                new string('^', part.IsChanged ? part.Text.TrimEnd().Length : 0).PadRight(part.Text.Length)
            )
        );
        for (var start = 0; start < text.Length; )
        {
            var end = EndOfLine(text, start);
            yield return $"{sign} {text[start..end]}".TrimEnd();
            if (marks[start..end].TrimEnd() is { Length: > 0 } under)
            {
                yield return "  " + under;
            }

            start = end + 1;
        }
    }

    private static int EndOfLine(string text, int start)
    {
        var end = text.IndexOf('\n', start) is >= 0 and var lineBreak ? lineBreak : text.Length;
        return end - start > Width && text.LastIndexOf(' ', start + Width, Width) is >= 0 and var space ? space : end;
    }
}

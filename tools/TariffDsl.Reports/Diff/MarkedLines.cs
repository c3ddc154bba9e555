using TariffDsl.Comparison;

namespace TariffDsl.Reports.Diff;

/// <summary>
/// A change as <c>-</c> and <c>+</c> lines of fixed-width text, with <c>^</c> under the parts that differ.
/// </summary>
internal static class MarkedLines
{
    private const int Width = 110;

    public static IEnumerable<string> Of(Change change)
    {
        if (change.Before is null)
        {
            return Lines('+', [new Run(change.After!, IsChanged: false)]);
        }

        if (change.After is null)
        {
            return Lines('-', [new Run(change.Before, IsChanged: false)]);
        }

        var parts = Redline.Of(change.Before, change.After);
        var removed = Lines('-', parts.ConvertAll(part => new Run(part.Old, part.IsChanged)));
        var added = Lines('+', parts.ConvertAll(part => new Run(part.New, part.IsChanged)));
        return removed.Concat(added);
    }

    private static IEnumerable<string> Lines(char sign, List<Run> runs)
    {
        var text = string.Concat(runs.Select(run => run.Text)).Replace('\t', ' ');
        var marks = string.Concat(runs.Select(run => run.Marks));
        var start = 0;
        while (start < text.Length)
        {
            var end = EndOfLine(text, start);
            yield return $"{sign} {text[start..end]}".TrimEnd();
            var under = marks[start..end].TrimEnd();
            if (under.Length > 0)
            {
                yield return "  " + under;
            }

            start = end + 1;
        }
    }

    private static int EndOfLine(string text, int start)
    {
        var lineBreak = text.IndexOf('\n', start);
        var end = lineBreak >= 0 ? lineBreak : text.Length;
        if (end - start <= Width)
        {
            return end;
        }

        var space = text.LastIndexOf(' ', start + Width, Width);
        return space >= 0 ? space : end;
    }

    private sealed record Run(string Text, bool IsChanged)
    {
        public string Marks => new string('^', IsChanged ? Text.TrimEnd().Length : 0).PadRight(Text.Length);
    }
}

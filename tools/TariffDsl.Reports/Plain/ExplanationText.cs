using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl.Reports.Plain;

/// <summary>
/// An explanation as an indented tree. Words about a rule are given once, and so are the parts of a figure that comes
/// up again.
/// </summary>
internal sealed class ExplanationText(TextWriter writer)
{
    private readonly HashSet<Explanation> _opened = [];
    private readonly HashSet<string> _described = [];

    /// <summary>Whether some figure had parts below the depth asked for.</summary>
    public bool WasCutShort { get; private set; }

    /// <summary>
    /// Which parts of a figure to open further: those that the run was narrowed to, or else the largest term of a sum,
    /// or else all.
    /// </summary>
    public static int DepthBelow(Explanation parent, Explanation part, int depth)
    {
        if (part.IsInFocus)
        {
            return depth;
        }

        var isLesserTerm = parent.FoldedCount > 0 && part != parent.Parts[0];
        return isLesserTerm ? 0 : depth - 1;
    }

    /// <summary>Whether a figure is a stated value or a single row of data.</summary>
    public static bool IsLeaf(Explanation node) =>
        node is { Kind: ExplanationKind.Parameter } or { Kind: ExplanationKind.Data, Location: not null };

    /// <summary>The terms of a sum that are not shown, in words.</summary>
    public static string FoldedTerms(Explanation node)
    {
        var count = Numbers.Count(node.FoldedCount, "more term");
        return node.FoldedTotal is { } total ? $"{count}, together {Numbers.Readable(total)}" : count;
    }

    public void Write(Explanation explanation, int depth) => Write(explanation, depth, "", "");

    private static string HeadingOf(Explanation node)
    {
        var indexes = node.Indexes.Count > 0 ? $" for {Cell.Describe(node.Indexes)}" : "";
        var value = node.ValueText.StartsWith('≈') ? $"≈ {node.ValueText[1..]}" : $"= {node.ValueText}";
        var place = node is { Kind: ExplanationKind.Data, Location: { } row } ? $"  ({row})" : "";
        var remark = node.Remark is null ? "" : $"  [{node.Remark}]";
        return $"{node.Name}{indexes} {value}{place}{remark}";
    }

    private void Write(Explanation node, int depth, string bullet, string indent)
    {
        Line(bullet, HeadingOf(node));
        var opens = IsLeaf(node) || (depth > 0 && _opened.Add(node));
        if (!opens)
        {
            WasCutShort |= depth <= 0 && node.Remark is null;
            return;
        }

        var bar = indent + (node.Parts.Count > 0 ? "│  " : "   ");
        foreach (var line in Details(node).OfType<string>())
        {
            Line(bar, line);
        }

        WriteParts(node, depth, indent);
    }

    private void WriteParts(Explanation node, int depth, string indent)
    {
        foreach (var (index, part) in node.Parts.Index())
        {
            var isLast = index + 1 == node.Parts.Count && node.FoldedCount == 0;
            var bullet = isLast ? "└─ " : "├─ ";
            var bar = isLast ? "   " : "│  ";
            Write(part, DepthBelow(node, part, depth), indent + bullet, indent + bar);
        }

        if (node.FoldedCount > 0)
        {
            Line(indent + "└─ ", FoldedTerms(node));
        }
    }

    /// <summary>The lines under a heading, with null for each that does not apply.</summary>
    private IEnumerable<string?> Details(Explanation node)
    {
        yield return Prefixed("= ", node.Formula);
        yield return Prefixed("= ", node.Working);
        var rule = node.Kind == ExplanationKind.Data ? null : node.Rule;
        if (rule is null || !_described.Add($"{node.Name} {node.Location}"))
        {
            yield break;
        }

        var assumed = rule.Assumed is null ? "" : " (assumed)";
        var version = rule.Version is { } date ? $", version of {Day.Of(date)}{assumed}" : "";
        yield return rule.About;
        yield return $"section {rule.Section}{version}{Prefixed(": ", rule.Source)}";
        yield return Prefixed("reading: ", rule.Reading);
        yield return node.Location?.ToString();
    }

    private static string? Prefixed(string prefix, string? text) => text is null ? null : prefix + text;

    private void Line(string prefix, string text) => writer.WriteLine(prefix + TextTable.Printable(text));
}

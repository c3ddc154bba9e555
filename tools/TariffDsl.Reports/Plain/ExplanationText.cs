using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl.Reports.Plain;

/// <summary>An explanation as an indented tree. Words about a rule are given once, and so are the parts of a figure that comes up again.</summary>
internal sealed class ExplanationText(TextWriter writer)
{
    private readonly HashSet<Explanation> _opened = [];
    private readonly HashSet<string> _described = [];

    /// <summary>Whether some figure had parts below the depth asked for.</summary>
    public bool WasCutShort { get; private set; }

    /// <summary>Which parts of a figure to open further: those that the run was narrowed to, or else the largest term of a sum, or else all.</summary>
    public static int DepthBelow(Explanation parent, Explanation part, int depth) =>
        part.IsInFocus ? depth
        : parent.FoldedCount > 0 && part != parent.Parts[0] ? 0
        : depth - 1;

    public void Write(Explanation explanation, int depth) => Write(explanation, depth, "", "");

    private void Write(Explanation node, int depth, string bullet, string indent)
    {
        var heading =
            $"{node.Name}{(node.Indexes.Count > 0 ? $" for {Cell.Describe(node.Indexes)}" : "")} {(node.ValueText.StartsWith('≈') ? "≈ " + node.ValueText[1..] : "= " + node.ValueText)}";
        var isLeaf =
            node.Kind == ExplanationKind.Parameter || node is { Kind: ExplanationKind.Data, Location: not null };
        Line(
            bullet,
            heading
                + (node is { Kind: ExplanationKind.Data, Location: { } row } ? $"  ({row})" : "")
                + (node.Remark is null ? "" : $"  [{node.Remark}]")
        );
        if (!isLeaf && (depth <= 0 || !_opened.Add(node)))
        {
            WasCutShort |= depth <= 0 && node.Remark is null;
            return;
        }

        var bar = indent + (node.Parts.Count > 0 ? "│  " : "   ");
        foreach (var line in Details(node))
        {
            Line(bar, line);
        }

        for (var i = 0; i < node.Parts.Count; i++)
        {
            var isLast = i + 1 == node.Parts.Count && node.FoldedCount == 0;
            Write(
                node.Parts[i],
                DepthBelow(node, node.Parts[i], depth),
                indent + (isLast ? "└─ " : "├─ "),
                indent + (isLast ? "   " : "│  ")
            );
        }

        if (node.FoldedCount > 0)
        {
            Line(
                indent + "└─ ",
                $"{Numbers.Count(node.FoldedCount, "more term")}{(node.FoldedTotal is { } total ? $", together {Numbers.Readable(total)}" : "")}"
            );
        }
    }

    private IEnumerable<string> Details(Explanation node)
    {
        IEnumerable<string?> lines =
        [
            node.Formula is null ? null : "= " + node.Formula,
            node.Working is null ? null : "= " + node.Working,
        ];
        if (
            node.Rule is { } rule
            && node.Kind != ExplanationKind.Data
            && _described.Add($"{node.Name} {node.Location}")
        )
        {
            var version = rule.Version is { } date
                ? $", version of {Day.Of(date)}{(rule.Assumed is null ? "" : " (assumed)")}"
                : "";
            lines =
            [
                .. lines,
                rule.About,
                $"section {rule.Section}{version}{(rule.Source is null ? "" : ": " + rule.Source)}",
                rule.Reading is null ? null : "reading: " + rule.Reading,
                node.Location?.ToString(),
            ];
        }

        return lines.OfType<string>();
    }

    private void Line(string prefix, string text) => writer.WriteLine(prefix + TextTable.Printable(text));
}

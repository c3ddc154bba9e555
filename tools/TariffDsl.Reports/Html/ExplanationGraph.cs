using System.IO.Compression;
using System.Text.Json;
using TariffDsl.Comparison;
using TariffDsl.Evaluation;
using TariffDsl.Reports.Plain;
using TariffDsl.Time;

namespace TariffDsl.Reports.Html;

/// <summary>
/// Explanations flattened for a page's script. A figure that many lines use is stored once, and figures are opened
/// nearest the lines first until a budget is spent, so that a page's size has a bound whatever the size of the market.
/// </summary>
internal sealed class ExplanationGraph
{
    private const int Budget = 120_000;

    // The second and third terms of a sum repeat the form of the first, so they wait as if they lay this much deeper.
    private const int LaterTermDelay = 3;
    private const int BeforeAnyDepth = -1;

    private readonly Dictionary<Explanation, int> _numbers = [];
    private readonly Dictionary<Shape, int> _shapes = [];
    private readonly Dictionary<string, int> _indexes = [];
    private readonly PriorityQueue<Explanation, (int Depth, int Number)> _unopened = new();
    private readonly List<object[]> _figures = [];

    public ExplanationGraph(IReadOnlyList<Explanation> roots)
    {
        Roots = [.. roots.Select(root => NumberOf(root, 0))];
        Calculation.Run(() => Open(roots.Count + Budget));
    }

    public IReadOnlyList<int> Roots { get; }

    public IEnumerable<Shape> Shapes => _shapes.Keys;

    /// <summary>
    /// JSON of <c>indexes</c> and <c>figures</c>, gzipped to a fifth of its size. A figure is <c>[shape, indexes,
    /// value, line]</c>, followed by <c>parts, working, folded</c> unless the budget ran out first.
    /// </summary>
    public byte[] Packed
    {
        get
        {
            using var packed = new MemoryStream();
            using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            {
                JsonSerializer.Serialize(gzip, new { indexes = _indexes.Keys, figures = _figures });
            }

            return packed.ToArray();
        }
    }

    private int Open(int most)
    {
        while (_figures.Count < most && _unopened.TryDequeue(out var figure, out var place))
        {
            var firstDepth = place.Depth + 1;
            var laterDepth = IsSum(figure) ? firstDepth + LaterTermDelay : firstDepth;
            var parts = figure.Parts.Select((part, i) => NumberOf(part, i == 0 ? firstDepth : laterDepth)).ToList();
            _figures[place.Number] = [.. _figures[place.Number], parts, figure.Working ?? "", Folded(figure)];
        }

        return _figures.Count;
    }

    private int NumberOf(Explanation figure, int depth)
    {
        if (_numbers.TryAdd(figure, _figures.Count))
        {
            var indexes = string.Join(", ", figure.Indexes.Select(index => index.Value));
            _figures.Add([
                Intern(_shapes, ShapeOf(figure)),
                Intern(_indexes, indexes),
                figure.ValueText,
                figure.Location?.Line ?? 0,
            ]);

            // A stated value or a single row has no parts, so it costs nothing to open.
            _unopened.Enqueue(figure, (ExplanationText.IsLeaf(figure) ? BeforeAnyDepth : depth, _numbers[figure]));
        }

        return _numbers[figure];
    }

    private static bool IsSum(Explanation figure) => figure.Formula is null || figure.FoldedTotal is not null;

    private static string Folded(Explanation figure) =>
        figure.FoldedCount == 0 ? "" : $"and {ExplanationText.FoldedTerms(figure)}";

    private static Shape ShapeOf(Explanation figure)
    {
        var rule = figure.Rule;
        var assumed = rule?.Assumed is null ? "" : " (date assumed)";
        string?[] source =
        [
            rule is null ? null : $"§ {rule.Section}",
            rule?.Version is { } version ? $"version of {Day.Of(version)}{assumed}" : null,
            RuleText.Words(rule?.Source),
        ];
        return new Shape(
            figure.Name,
            figure.Formula,
            figure.Remark,
            rule?.About,
            string.Join(" · ", source.OfType<string>()),
            rule?.Reading,
            figure.Location?.File
        );
    }

    private static int Intern<T>(Dictionary<T, int> numbers, T value)
        where T : notnull => numbers.TryAdd(value, numbers.Count) ? numbers.Count - 1 : numbers[value];

    /// <summary>What all the figures of one rule or one data file have in common.</summary>
    internal sealed record Shape(
        string Name,
        string? Formula,
        string? Remark,
        string? About,
        string Source,
        string? Reading,
        string? File
    );
}

using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Settlement;
using TariffDsl.Tables;
using TariffDsl.Time;
using static TariffDsl.Explanation;

namespace TariffDsl.Queries;

/// <summary>
/// Explains a run's lines and values, taking every figure from the same compiled code that settled them.
/// A cell has one <see cref="Explanation"/> however often it is reached, so a report can share it. Safe on any thread.
/// </summary>
internal sealed partial class Explainer(
    Calculation calculation,
    MemberFilter? focus = null,
    int termsShown = Explainer.DefaultTermsShown
)
{
    public const int DefaultTermsShown = 3;
    private const int ShownPlaces = 10;

    private readonly Lock _lock = new();
    private readonly Dictionary<DayRange, Evaluator> _evaluators = [];
    private readonly Dictionary<(Evaluator, Cell), Explanation> _cells = [];

    private DataTables Data => calculation.Data;

    public Explanation OfValue(ListedValue value) => Of(EvaluatorFor(value.Period), value.Cell);

    /// <summary>A number for a reader: grouped, and cut at ten places if it has more.</summary>
    private static string Shorten(decimal value) =>
        (Math.Round(value, ShownPlaces) == value ? "" : "≈") + Numbers.Readable(value, ShownPlaces);

    /// <summary>
    /// Without thousands separators, for a number that may be a year or may stand among a function's arguments.
    /// </summary>
    private static string Ungrouped(decimal value) => Shorten(value).Replace(",", "", StringComparison.Ordinal);

    /// <summary>A number as it stands in a formula's working.</summary>
    private static string Figure(decimal value) => Ungrouped(value).TrimStart('≈');

    private static RuleSource SourceOf(Rule rule, Rules.VersionDeclaration? version) =>
        new(
            rule.Wording.Cites ?? rule.Section.Id,
            version?.Effective.Date,
            version?.Source,
            version?.Assumed,
            rule.Wording.About,
            rule.Wording.Reading
        );

    private TermFolder FoldCells(
        Evaluator evaluator,
        Symbol symbol,
        IEnumerable<Key> keys,
        Grain grain,
        DayRange days,
        bool narrowsMembers
    )
    {
        var terms = new TermFolder(termsShown, Math.Abs);
        var slots = evaluator.Timeline.SlotsIn(grain, days).ToList();
        var narrows = narrowsMembers || (focus is { HasTimes: true } && slots.Count > 1);
        foreach (var key in keys)
        {
            var series = evaluator.Series(symbol, key, grain);
            foreach (var slot in slots)
            {
                var value = grain <= Grain.Hour && series is KeptSeries kept ? kept.Once(slot) : series.At(slot);
                var inFocus = narrows && focus!.Accepts(symbol, key) && focus.Accepts(evaluator.ExtentOf(grain, slot));
                if (value != 0 && terms.Offer(value, inFocus))
                {
                    terms.Keep(value, inFocus, Later(evaluator, new Cell(symbol, key, grain, slot)));
                }
            }
        }

        return terms;
    }

    private Func<Explanation> Later(Evaluator evaluator, Cell cell) => () => Of(evaluator, cell);

    private Explanation Of(Evaluator evaluator, Cell cell)
    {
        if (evaluator.Timeline.IsNoCycle(cell.Grain, cell.Slot))
        {
            return OfNoCycle(cell, evaluator.ValueOf(cell));
        }

        evaluator = evaluator.HomeOf(cell.Symbol, cell.Grain);
        var identity = IdentityOf(evaluator, cell);
        return _cells.TryGetValue((evaluator, identity), out var known)
            ? known
            : _cells[(evaluator, identity)] = Describe(evaluator, cell);
    }

    private Explanation OfNoCycle(Cell cell, decimal value)
    {
        List<KeyValuePair<string, string>> members = [.. cell.Indexes(Data).Take(cell.Key.Count)];
        return new Explanation(ExplanationKind.Data, cell.Symbol.Name, members, value, () => Breakdown.None)
        {
            ValueText = TextOf(cell.Symbol, value),
            Remark = "before the first cycle, so zero",
        };
    }

    // A name with no time index is one figure for as long as nothing changes, whichever hour reads it.
    private Cell IdentityOf(Evaluator evaluator, Cell cell)
    {
        var timeline = evaluator.Timeline;
        var isSteady =
            cell.Symbol.Grain is null
            && timeline.Period.Contains(timeline.DaysOf(cell.Grain, cell.Slot))
            && SteadySeries.DaysToRead(calculation, cell.Symbol, timeline.Period).Count == 1;
        return isSteady ? new Cell(cell.Symbol, cell.Key, Grain.Period, timeline.First(Grain.Period)) : cell;
    }

    private string TextOf(Symbol symbol, decimal value)
    {
        if (symbol.Type != BoundType.Number)
        {
            return ValueText.Of(Data.Pack, symbol, value);
        }

        return symbol.Unit.IsNone ? Ungrouped(value) : $"{Shorten(value)} {symbol.Unit}";
    }

    private Evaluator EvaluatorFor(DayRange days) =>
        _evaluators.TryGetValue(days, out var evaluator)
            ? evaluator
            : _evaluators[days] = calculation.EvaluatorFor(days);

    // Parts are opened later, on whatever thread the reader is on, and evaluators belong to one thread at a time.
    private Func<Breakdown> Guarded(Func<Breakdown> work) =>
        () =>
        {
            lock (_lock)
            {
                return Calculation.Run(work);
            }
        };
}

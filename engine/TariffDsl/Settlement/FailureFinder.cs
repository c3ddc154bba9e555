using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>Finds the members and times for which one check fails in one billing period.</summary>
internal sealed class FailureFinder(Evaluator evaluator, CheckDefinition check)
{
    private const int ShownPlaces = 10;

    private readonly DayRange _days = evaluator.Timeline.Period.Intersect(evaluator.Calculation.Rules.LifeOf(check));

    private Symbol Symbol => check.Symbol;

    /// <summary>Null if the check holds for all of the members that are included.</summary>
    public CheckOutcome? Find(Func<Key, bool> include) => Find(evaluator.Supports.KeysOf(Symbol).Where(include));

    public CheckOutcome? Find(IEnumerable<Key> keys)
    {
        var slots = SlotsToCheck();
        var stretches = new List<FailedStretch>();
        var count = 0;
        string? figures = null;
        evaluator.Calculation.Options.Coverage?.Reach(check);
        foreach (var key in keys.Where(key => evaluator.Calculation.Owns(Symbol, key)))
        {
            var series = new DefinedSeries(evaluator, Symbol, key);
            var first = HoldsThroughout(series, slots) ? slots.Length : NextWhere(series, slots, 0, holds: false);
            while (first < slots.Length)
            {
                var end = NextWhere(series, slots, first + 1, holds: true);
                figures ??= FiguresOf(evaluator.ScopeOf(check.Formula, key, slots[first]));
                if (count < CheckOutcome.MostStretches)
                {
                    stretches.Add(StretchOf(key, slots[first], slots[end - 1]));
                }

                count++;
                first = NextWhere(series, slots, end + 1, holds: false);
            }
        }

        return count == 0 ? null : new CheckOutcome(check, stretches, count, figures);
    }

    private static int NextWhere(KeptSeries series, Slot[] slots, int from, bool holds)
    {
        while (from < slots.Length && Arithmetic.IsZero(series.Once(slots[from])) == holds)
        {
            from++;
        }

        return from;
    }

    private Slot[] SlotsToCheck() =>
        Symbol.Grain is { } grain
            ? [.. evaluator.Timeline.SlotsIn(grain, _days)]
            : [.. SteadySeries.DaysToRead(evaluator.Calculation, Symbol, _days).Select(Slot.Of)];

    private bool HoldsThroughout(DefinedSeries series, Slot[] slots)
    {
        using var scratch = Scratch.Open();
        return Symbol.Grain <= Grain.Day
            && slots.Length > 0
            && series.ReadOnce(new SlotRange(slots[0], slots[^1])) is Column holds
            && !holds.Digits.Contains(0);
    }

    private FailedStretch StretchOf(Key key, Slot first, Slot last)
    {
        var cell = new Cell(Symbol, key, Grain.Day, Slot.Of(_days.First));
        var members = Cell.Describe(cell.Indexes(evaluator.Data).Take(key.Count));
        if (Symbol.Grain is not { } grain)
        {
            return new FailedStretch(members, "", "");
        }

        var calendar = evaluator.Timeline.Calendar;
        var start = $"{grain.Noun()} {calendar.Label(grain, first)}";
        return new FailedStretch(members, start, first == last ? start : calendar.Label(grain, last));
    }

    // What each side of the check's last comparison comes to.
    private string? FiguresOf(Scope scope)
    {
        var comparison = check.Formula.Body;
        while (comparison is BoundBinary { Operator: Operator.Or } either)
        {
            comparison = either.Right;
        }

        if (comparison is not BoundBinary { Left.Type.Kind: TypeKind.Number })
        {
            return null;
        }

        var figures = new List<string>();
        foreach (var side in comparison.Children.Where(side => side is not BoundNumber))
        {
            if (scope.TryEvaluate(side) is { } value)
            {
                figures.Add($"{FormulaPrinter.Print(side)} is {Numbers.Readable(value, ShownPlaces)}");
            }
        }

        return figures.Count > 0 ? string.Join(", and ", figures) : null;
    }
}

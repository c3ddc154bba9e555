using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>Neighbouring times for which a check fails, for one combination of members.</summary>
internal sealed record FailedStretch(string Members, string First, string Last)
{
    public override string ToString() =>
        string.Join(
            ", ",
            new[] { Members, First == Last ? First : $"{First} to {Last}" }.Where(part => part.Length > 0)
        );
}

/// <summary>How one check fared in one billing period, if not well: the first stretches that failed and how many did, or why it could not be made.</summary>
internal sealed record CheckOutcome(
    CheckDefinition Check,
    List<FailedStretch> Stretches,
    int Count,
    string? Figures,
    string? NotMade = null
);

/// <summary>Makes a pack's checks.</summary>
internal static class CheckRunner
{
    private const int MostStretches = 20;

    /// <summary>Null if the check holds. An error that stops it from being made stops the run too, unless the check is a warning or <paramref name="isOptional"/>.</summary>
    public static CheckOutcome? Make(
        Evaluator evaluator,
        CheckDefinition check,
        Func<Key, bool>? include = null,
        bool isOptional = false
    )
    {
        CheckOutcome? outcome;
        try
        {
            outcome = Failures(evaluator, check, include ?? (_ => true));
        }
        catch (CellException failure) when (isOptional || check.Severity != Severity.Error)
        {
            return isOptional ? null : new CheckOutcome(check, [], 0, null, failure.Message);
        }

        return outcome is not null && check.Severity == Severity.Error
            ? throw new CellException(Describe([outcome]))
            : outcome;
    }

    /// <summary>One message for each check, however many billing periods it failed in.</summary>
    public static IEnumerable<Diagnostic> Report(IEnumerable<CheckOutcome> outcomes) =>
        outcomes
            .GroupBy(outcome => outcome.Check)
            .Select(same =>
                same.Where(outcome => outcome.NotMade is null).ToList() is { Count: > 0 } failed
                    ? Describe(failed)
                    : SettlementProblems.CheckNotMade(same.Key, same.First().NotMade!)
            );

    /// <summary>Makes, for every version, the checks that need no data.</summary>
    public static List<Diagnostic> WithoutData(BoundPack pack)
    {
        var (problems, data) = (new List<Diagnostic>(), DataTables.Empty(pack));
        foreach (var check in pack.Definitions.OfType<CheckDefinition>().Where(check => check.Symbol.Grain is null))
        {
            var behind = BoundPack.Behind(check.Uses, definition => definition.Life.Overlaps(check.Life));
            if (behind.Exists(definition => definition is InputDefinition or FunctionDefinition))
            {
                continue;
            }

            foreach (
                var day in behind
                    .Select(definition => definition.Life.First)
                    .Append(check.Life.First)
                    .Where(check.Life.Contains)
                    .Distinct()
                    .Order()
            )
            {
                var calculation = new Calculation(data, new RunOptions(Days.Format(day)));
                var problem = Calculation.Run(() => ProblemOf(calculation.EvaluatorFor(calculation.Days), check));
                if (problem is not null)
                {
                    problems.Add(
                        problem with
                        {
                            Details = [.. problem.Details, $"under the versions in force on {Days.Format(day)}"],
                        }
                    );
                    break;
                }
            }
        }

        return problems;
    }

    private static Diagnostic? ProblemOf(Evaluator evaluator, CheckDefinition check)
    {
        try
        {
            return Failures(evaluator, check, _ => true) is { } outcome ? Describe([outcome]) : null;
        }
        catch (CellException failure)
        {
            return failure.Code == RunProblems.MissingDataCode ? null : failure.Diagnostic;
        }
    }

    private static CheckOutcome? Failures(Evaluator evaluator, CheckDefinition check, Func<Key, bool> include)
    {
        var (symbol, timeline, calculation) = (check.Symbol, evaluator.Timeline, evaluator.Calculation);
        var days = timeline.Period.Intersect(calculation.Rules.LifeOf(check));
        Slot[] slots = symbol.Grain is { } grain
            ? [.. timeline.SlotsIn(grain, days)]
            : [.. SteadySeries.DaysToRead(calculation, symbol, days)];
        var (stretches, count, figures) = (new List<FailedStretch>(), 0, default(string));
        calculation.Options.Coverage?.Reach(check);
        foreach (var key in Suspects(evaluator, symbol, evaluator.Supports.KeysOf(symbol).Where(include)))
        {
            var series = new DefinedSeries(evaluator, symbol, key);
            for (var first = NextWhere(series, slots, 0, holds: false); first < slots.Length; )
            {
                var end = NextWhere(series, slots, first + 1, holds: true);
                figures ??= FiguresOf(evaluator.ScopeOf(check.Formula, key, slots[first]), check);
                if (count++ < MostStretches)
                {
                    var members = Cell.Describe(
                        new Cell(symbol, key, Grain.Day, days.First).Indexes(evaluator.Data).Take(key.Count)
                    );
                    stretches.Add(
                        new FailedStretch(
                            members,
                            Label(slots[first], true),
                            Label(slots[end - 1], slots[first] == slots[end - 1])
                        )
                    );
                }

                first = NextWhere(series, slots, end + 1, holds: false);
            }
        }

        return count == 0 ? null : new CheckOutcome(check, stretches, count, figures);

        string Label(Slot slot, bool named) =>
            symbol.Grain is { } own ? (named ? own.Noun() + " " : "") + timeline.Calendar.Label(own, slot) : "";
    }

    // The members for which a look at the whole period's margins does not already show that the check holds.
    private static IEnumerable<Key> Suspects(Evaluator evaluator, Symbol check, IEnumerable<Key> keys) =>
        evaluator.ColumnsFor(check) is { } kernel && evaluator.NewColumn(check.Grain!.Value) is var margins
            ? keys.Where(key =>
                evaluator.Fill(margins.Cleared(), kernel, key) is { IsAbandoned: true } or { HasNegatives: true }
            )
            : keys;

    private static int NextWhere(KeptSeries series, Slot[] slots, int from, bool holds)
    {
        while (from < slots.Length && Compilation.Arithmetic.IsZero(series.Once(slots[from])) == holds)
        {
            from++;
        }

        return from;
    }

    private static string? FiguresOf(Scope scope, CheckDefinition check)
    {
        var comparison = check.Formula.Body;
        while (comparison is BoundBinary { Operator: Operator.Or } either)
        {
            comparison = either.Right;
        }

        var sides = comparison is BoundBinary { Left.Type.Kind: TypeKind.Number } numbers
            ? numbers.Children.Where(side => side is not BoundNumber)
            : [];
        var figures = string.Join(
            ", and ",
            sides
                .Select(side =>
                    scope.TryEvaluate(side) is { } value
                        ? $"{FormulaPrinter.Print(side)} is {Numbers.Readable(value, 10)}"
                        : null
                )
                .OfType<string>()
        );
        return figures.Length > 0 ? figures : null;
    }

    private static Diagnostic Describe(List<CheckOutcome> outcomes)
    {
        var all = outcomes.SelectMany(outcome => outcome.Stretches).ToList();
        var shown = all.Distinct().Take(MostStretches).ToList();
        var more = outcomes.Sum(outcome => outcome.Count) - all.Count(shown.Contains);
        var figures = outcomes[0].Figures is { } text
            ? new[] { shown.Count > 1 || shown[0].First != shown[0].Last ? $"in the first of these, {text}" : text }
            : [];
        return SettlementProblems.CheckFailed(
            outcomes[0].Check,
            string.Join("; ", shown) + (more > 0 ? $"; and {more} more" : ""),
            figures
        );
    }
}

using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Tables;

namespace TariffDsl.Settlement;

/// <summary>Makes a pack's checks.</summary>
internal static class CheckRunner
{
    /// <summary>
    /// Null if the check holds. An error that stops it from being made stops the run too, unless the check is a warning
    /// or <paramref name="isOptional"/>.
    /// </summary>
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
            outcome = new FailureFinder(evaluator, check).Find(include ?? (_ => true));
        }
        catch (CellException failure) when (isOptional || check.Severity != Severity.Error)
        {
            return isOptional ? null : new CheckOutcome(check, [], 0, null, failure.Message);
        }

        return Enforce(outcome);
    }

    /// <summary>As <see cref="Make"/> for some neighbouring keys, but failing is left to <see cref="Enforce"/>.</summary>
    public static CheckOutcome? Find(Evaluator evaluator, CheckDefinition check, Func<List<Key>> findKeys)
    {
        try
        {
            var keys = findKeys();
            return keys.Count == 0 ? null : new FailureFinder(evaluator, check).Find(keys);
        }
        catch (CellException failure) when (check.Severity != Severity.Error)
        {
            return new CheckOutcome(check, [], 0, null, failure.Message);
        }
    }

    /// <summary>Stops the run if the check that failed is an error.</summary>
    public static CheckOutcome? Enforce(CheckOutcome? outcome) =>
        outcome?.Check.Severity == Severity.Error ? throw new CellException(Describe([outcome])) : outcome;

    /// <summary>One message for each check, however many billing periods it failed in.</summary>
    public static IEnumerable<Diagnostic> Report(IEnumerable<CheckOutcome> outcomes)
    {
        foreach (var same in outcomes.GroupBy(outcome => outcome.Check))
        {
            var failed = same.Where(outcome => outcome.NotMade is null).ToList();
            yield return failed.Count > 0
                ? Describe(failed)
                : SettlementProblems.CheckNotMade(same.Key, same.First().NotMade!);
        }
    }

    /// <summary>Makes, for every version, the checks that need no data.</summary>
    public static List<Diagnostic> WithoutData(BoundPack pack)
    {
        var noData = DataTables.Empty(pack);
        var timeless = pack.Definitions.OfType<CheckDefinition>().Where(check => check.Symbol.Grain is null);
        return [.. timeless.Select(check => FirstProblemOf(check, noData)).OfType<Diagnostic>()];
    }

    private static Diagnostic? FirstProblemOf(CheckDefinition check, DataTables noData)
    {
        var behind = BoundPack.Behind(check.Uses, definition => definition.Life.Overlaps(check.Life));
        if (behind.Exists(definition => definition is InputDefinition or FunctionDefinition))
        {
            return null;
        }

        var changes = behind.Select(definition => definition.Life.First).Append(check.Life.First);
        foreach (var day in changes.Where(check.Life.Contains).Distinct().Order())
        {
            var calculation = new Calculation(noData, new RunOptions(day.ToString()));
            var problem = Calculation.Run(() => ProblemOf(calculation.EvaluatorFor(calculation.Days), check));
            if (problem is not null)
            {
                return problem with { Details = [.. problem.Details, $"under the versions in force on {day}"] };
            }
        }

        return null;
    }

    private static Diagnostic? ProblemOf(Evaluator evaluator, CheckDefinition check)
    {
        try
        {
            return new FailureFinder(evaluator, check).Find(_ => true) is { } outcome ? Describe([outcome]) : null;
        }
        catch (CellException failure)
        {
            return failure.Code == RunProblems.MissingDataCode ? null : failure.Diagnostic;
        }
    }

    private static Diagnostic Describe(List<CheckOutcome> outcomes)
    {
        var all = outcomes.SelectMany(outcome => outcome.Stretches).ToList();
        var shown = all.Distinct().Take(CheckOutcome.MostStretches).ToList();
        var more = outcomes.Sum(outcome => outcome.Count) - all.Count(shown.Contains);
        var where = string.Join("; ", shown) + (more > 0 ? $"; and {more} more" : "");
        var first = outcomes[0];
        if (first.Figures is null)
        {
            return SettlementProblems.CheckFailed(first.Check, where, details: []);
        }

        var failsOnce = shown.Count == 1 && shown[0].First == shown[0].Last;
        var figures = failsOnce ? first.Figures : $"in the first of these, {first.Figures}";
        return SettlementProblems.CheckFailed(first.Check, where, [figures]);
    }
}

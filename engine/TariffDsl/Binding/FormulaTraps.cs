namespace TariffDsl.Binding;

/// <summary>
/// Finds the traps that a formula's shape, and the values of the parameters that it reads, give away.
/// </summary>
internal sealed class FormulaTraps(BoundPack pack)
{
    private readonly HashSet<Symbol> _billed = [.. pack.Lines.Select(line => line.Symbol)];

    public List<Rule> RulesWithFormulas() =>
        [.. pack.Definitions.OfType<ExpressionDefinition>(), .. pack.Lines.Where(line => line.Recovers is not null)];

    /// <summary>The traps in one of <see cref="RulesWithFormulas"/>.</summary>
    public List<Trap> In(Rule rule)
    {
        if (rule is not ExpressionDefinition definition)
        {
            return In(rule, ((LineRule)rule).Recovers!);
        }

        var ofBilled = _billed.Contains(definition.Symbol) ? OfBilled(definition) : [];
        return [.. In(definition, definition.Formula), .. ofBilled.Select(warning => new Trap(definition, warning))];
    }

    private IEnumerable<Diagnostic> OfBilled(ExpressionDefinition definition) =>
        [.. RepeatedTotals.In(definition, pack), .. UnsharedTotals.In(definition, pack)];

    private List<Trap> In(Rule rule, BoundFormula formula)
    {
        var traps = ByShape(formula).Select(warning => new Trap(rule, warning)).ToList();
        var readings = FormulaReading.AllOf(rule, formula, pack);
        var findings = readings.SelectMany(reading =>
            ByValue(reading).Select(warning => new Finding(reading, warning))
        );
        foreach (var same in findings.GroupBy(finding => $"{finding.Warning.Location} {finding.Warning.Message}"))
        {
            // A trap that only some versions of a parameter spring is theirs, so that runs under the others stay quiet.
            var isAlways = same.Count() >= readings.Count;
            var causes = same.Select(finding => isAlways ? rule : finding.Reading.ShortestLived).Distinct();
            traps.AddRange(causes.Select(cause => new Trap(cause, same.First().Warning)));
        }

        return traps;
    }

    private IEnumerable<Diagnostic> ByShape(BoundFormula formula) =>
        [
            .. OuterTimes.In(formula),
            .. IgnoredLoops.In(formula, pack),
            .. SelfComparisons.In(formula),
            .. SubtractedYears.In(formula),
            .. IntervalDemands.In(formula, pack),
        ];

    private static IEnumerable<Diagnostic> ByValue(FormulaReading reading) =>
        [
            .. MixedTimes.In(reading),
            .. FixedConditions.In(reading),
            .. EmptyRanges.In(reading),
            .. CrossedBounds.In(reading),
            .. EmptyTiers.In(reading),
            .. MisnamedSteps.In(reading),
            .. DoubledPercents.In(reading),
            .. RoundedAwayRates.In(reading),
        ];

    private sealed record Finding(FormulaReading Reading, Diagnostic Warning);
}

namespace TariffDsl.Binding;

/// <summary>
/// Finds the traps that a formula's shape, and the values of the parameters that it reads, give away.
/// </summary>
internal static class FormulaTraps
{
    public static IEnumerable<Trap> Find(BoundPack pack)
    {
        var billed = pack.Lines.Select(line => line.Symbol).ToHashSet();
        var traps = new List<Trap>();
        foreach (var definition in pack.Definitions.OfType<ExpressionDefinition>())
        {
            traps.AddRange(In(definition, definition.Formula, pack));
            if (billed.Contains(definition.Symbol))
            {
                traps.AddRange(OfBilled(definition, pack).Select(warning => new Trap(definition, warning)));
            }
        }

        foreach (var line in pack.Lines.Where(line => line.Recovers is not null))
        {
            traps.AddRange(In(line, line.Recovers!, pack));
        }

        return traps;
    }

    private static IEnumerable<Diagnostic> OfBilled(ExpressionDefinition definition, BoundPack pack) =>
        [.. RepeatedTotals.In(definition, pack), .. UnsharedTotals.In(definition, pack)];

    private static List<Trap> In(Rule rule, BoundFormula formula, BoundPack pack)
    {
        var traps = ByShape(formula, pack).Select(warning => new Trap(rule, warning)).ToList();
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

    private static IEnumerable<Diagnostic> ByShape(BoundFormula formula, BoundPack pack) =>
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

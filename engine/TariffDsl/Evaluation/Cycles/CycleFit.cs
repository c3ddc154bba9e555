using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>Finds the rules that cannot be worked out on one group's reading cycles.</summary>
internal sealed class CycleFit(Calculation part, BillingPeriod period)
{
    private CycleRules Rules => part.Whole.Cycles!.Rules;

    private TimeWindows Windows => part.Supports.Windows;

    private Dimension Party => part.Pack.Party;

    /// <summary>Null if the calculation is not by reading cycles.</summary>
    public static CycleFit? Of(Calculation part, BillingPeriod period) =>
        part.Group is null ? null : new CycleFit(part, period);

    /// <exception cref="TariffException">There is such a rule among some lines and checks, or behind them.</exception>
    public void Require(List<LineRule> lines, List<CheckDefinition> checks)
    {
        var reach = part.Supports.For(period).ReachOf(lines);
        checks.ForEach(check => reach.Add(check.Symbol, period.Days));
        Refuse(lines.Select(OfLine).OfType<Diagnostic>().Concat(Problems(reach)));
    }

    /// <exception cref="TariffException">There is such a rule behind a name.</exception>
    public void Require(Symbol symbol) => Refuse(ProblemsOf(symbol));

    public bool Allows(Symbol symbol) => !ProblemsOf(symbol).Any();

    private static void Refuse(IEnumerable<Diagnostic> problems)
    {
        var distinct = problems.DistinctBy(problem => problem.Location).ToList();
        if (distinct.Count > 0)
        {
            throw new TariffException(distinct);
        }
    }

    private IEnumerable<Diagnostic> ProblemsOf(Symbol symbol) =>
        Problems(part.Supports.NewReach().Add(symbol, period.Days));

    private IEnumerable<Diagnostic> Problems(Reach reach)
    {
        foreach (var (symbol, days) in reach.Names.OrderBy(name => name.Key.Ordinal))
        {
            foreach (var rule in symbol.Definitions.OfType<ExpressionDefinition>())
            {
                var inForce = days.Intersect(part.Rules.LifeOf(rule));
                if (!inForce.IsEmpty && (SharedPeriod(rule) ?? CrossedStep(rule, inForce)) is { } problem)
                {
                    yield return problem;
                }
            }
        }
    }

    private Diagnostic? OfLine(LineRule line)
    {
        if (line.Recovers is not { } owed)
        {
            return null;
        }

        if (Rules.ReadsPeriod(line.Symbol) || Rules.ReadsPeriod(owed))
        {
            return CycleProblems.RecoversOverPeriod(line, Party);
        }

        var roundsOverPeriod = line.Declaration.ExactRounding is not null && !BillsOneStep(line.Symbol.Grain!.Value);
        return roundsOverPeriod ? CycleProblems.RoundsOverPeriod(line, Party) : null;
    }

    private bool BillsOneStep(Grain grain) =>
        !grain.NestsIn(Grain.Period)
        && part.Pack.Calendar.Holding(grain, period.Last + 1) - part.Pack.Calendar.Holding(grain, period.First) <= 1;

    private Diagnostic? SharedPeriod(ExpressionDefinition rule)
    {
        if (Rules.PartiesStandAlone)
        {
            return null;
        }

        if (Rules.SharedPeriodIn(rule.Formula) is { } node)
        {
            return CycleProblems.SharedPeriod(rule, node, Party);
        }

        var countsParties = part.Supports.DimensionsCountedBy(rule.Symbol).Contains(Party);
        return countsParties && PartiesDiffer() ? CycleProblems.CountsParties(rule, Party) : null;
    }

    private bool PartiesDiffer()
    {
        var first = part.Whole.Parts[0];
        var own = part.Supports.For(period).Members.MembersOf(Party);
        return !own.SequenceEqual(first.Supports.For(first.Periods[0]).Members.MembersOf(Party))
            && part.Whole.Parts.Count > 1;
    }

    private Diagnostic? CrossedStep(ExpressionDefinition rule, DayRange days)
    {
        var group = part.Group!;
        var reader = new FormulaDays(rule.Formula, Windows.Widen(days, rule.Symbol.Grain));
        foreach (var nesting in Nesting.In(rule.Formula))
        {
            var cycles = group.Calendar.Overlapping(Windows.Of(nesting.Time, reader));
            foreach (var cycle in cycles.Where(cycle => Crosses(cycle, nesting.Outer)))
            {
                return CycleProblems.CrossedStep(rule, nesting, $"{Party.Name} {group.Parties[0]}", cycle);
            }
        }

        return null;
    }

    private bool Crosses(DayRange cycle, Grain grain) =>
        !part.Pack.Calendar.DaysAround(grain, cycle.First).Contains(cycle);
}

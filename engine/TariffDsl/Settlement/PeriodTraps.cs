using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>The traps that only show once a run has cut its days into billing periods.</summary>
internal sealed class PeriodTraps(Calculation calculation)
{
    private const int DaysInWeek = 7;

    private TimeWindows Windows => calculation.Supports.Windows;

    /// <summary>A warning for each line that is caught.</summary>
    /// <exception cref="TariffException">There is one, and the pack is strict.</exception>
    public static List<Diagnostic> Find(Calculation calculation, List<SettledPiece> pieces)
    {
        // A reading cycle is billed whole, however long it is.
        if (calculation.Cycles is not null)
        {
            return [];
        }

        var traps = new PeriodTraps(calculation);
        var byLine = pieces.GroupBy(settled => settled.Piece.Rule);
        var warnings = byLine
            .SelectMany(line => new[] { traps.CutShort(line), traps.LagAfterCut(line) })
            .OfType<Diagnostic>()
            .ToList();
        if (calculation.Pack.IsStrict && warnings.Count > 0)
        {
            throw new TariffException(warnings.ConvertAll(Trap.AsError));
        }

        return warnings;
    }

    private Diagnostic? CutShort(IGrouping<LineRule, SettledPiece> line)
    {
        // A line that recovers a cost shares out that cost, however long the period is.
        if (line.Key.Recovers is not null || !line.Key.Symbol.Grain!.Value.NestsIn(Grain.Period))
        {
            return null;
        }

        var caught = line.Where(settled => IsShort(settled.Piece) && IsPerPeriod(settled.Piece) && Matters(settled));
        var periods = caught.Select(settled => settled.Piece.Period.Days).Distinct().ToList();
        return periods.Count > 0 ? PeriodProblems.PeriodCutShort(line.Key, periods) : null;
    }

    private bool IsShort(LinePiece piece)
    {
        var isWholeWeek = calculation.Options.Billing == BillingCycle.Weekly && piece.Period.Days.Count == DaysInWeek;
        return Windows.Widen(piece.Period.Days, Grain.Month) != piece.Period.Days
            && !(isWholeWeek && IsStatedByTheWeek(piece));
    }

    private static bool IsStatedByTheWeek(LinePiece piece)
    {
        var units = piece.Behind.OfType<ParameterDefinition>().Select(parameter => parameter.UnitText).ToList();
        return units.Exists(unit => unit.Contains(Grain.Week.Noun(), StringComparison.Ordinal))
            && !units.Exists(unit => unit.Contains(Grain.Month.Noun(), StringComparison.Ordinal));
    }

    private bool IsPerPeriod(LinePiece piece) =>
        !new PeriodScale(calculation.Rules, piece.Days.Last).Scales(piece.Rule);

    // Periods that each stay under a tier bill nothing, though the month would.
    private bool Matters(SettledPiece settled) =>
        settled.HasRows || (NodesBehind(settled.Piece).Exists(IsLimit) && HasFlows(settled.Piece));

    private bool HasFlows(LinePiece piece) =>
        piece.Behind.Any(used => used.Symbol.IsFlow && calculation.Data.Has(used.Symbol, piece.Period.Days));

    private Diagnostic? LagAfterCut(IGrouping<LineRule, SettledPiece> line)
    {
        var periods = calculation.Periods;
        if (!IsCut(periods[0]) && !IsCut(periods[^1]))
        {
            return null;
        }

        foreach (var lag in NodesBehind(line.Last().Piece).Where(IsStepOfPeriods).Cast<BoundBinary>())
        {
            var periodsBack = -Windows.StepsOf(lag)?.Least ?? periods.Count;
            foreach (var cut in periods.TakeLast(periodsBack).Where(IsCut))
            {
                return PeriodProblems.LagAfterCut(line.Key, FormulaPrinter.Print(lag), cut.Days, CycleOf(cut));
            }
        }

        return null;
    }

    private bool IsCut(BillingPeriod period) => CycleOf(period) != period.Days;

    private DayRange CycleOf(BillingPeriod period)
    {
        var month = Windows.Widen(period.Days, Grain.Month);
        return calculation.Options.Billing == BillingCycle.Weekly
            ? month.Intersect(Windows.Widen(period.Days, Grain.Week))
            : month;
    }

    private static List<BoundExpression> NodesBehind(LinePiece piece) =>
        [.. piece.Behind.OfType<FormulaDefinition>().SelectMany(formula => formula.Formula.Body.Descendants())];

    private static bool IsStepOfPeriods(BoundExpression node) =>
        node is BoundBinary { Type: { Kind: TypeKind.Time, Grain: Grain.Period } };

    private static bool IsLimit(BoundExpression node) =>
        node switch
        {
            BoundCall { Function: Builtin.Min or Builtin.Max or Builtin.Clamp, Type.Kind: TypeKind.Number } => true,
            BoundAggregate { Kind: Aggregation.Min or Aggregation.Max or Aggregation.NthGreatest } => true,
            BoundIf { Condition: BoundReference named } => NamedConditions.Unfolded(named).Exists(ComparesNumbers),
            BoundIf choice => ComparesNumbers(choice.Condition),
            _ => false,
        };

    private static bool ComparesNumbers(BoundExpression node) =>
        node is BoundBinary { Type.Kind: TypeKind.Condition, Left.Type.Kind: TypeKind.Number };
}

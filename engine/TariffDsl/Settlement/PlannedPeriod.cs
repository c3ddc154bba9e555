using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>What one billing period of one part of a run came to.</summary>
internal sealed record SettledPeriod(
    SettlementPlan Plan,
    BillingPeriod Period,
    List<CheckOutcome> Checks,
    List<SettledPiece> Pieces,
    IReadOnlyList<LineBlock> Blocks
);

/// <summary>
/// The steps of one billing period: its checks, and then its pieces of lines. A run reports the error of the first step
/// to fail, and a check's message says more than the failure of a line that it was there to prevent. Safe on any thread.
/// </summary>
internal sealed class PlannedPeriod(SettlementPlan plan, BillingPeriod period)
{
    // Finding the steps may fail too, which must not come before an earlier period's error.
    private readonly Lazy<Steps> _steps = new(() => FindSteps(plan, period));

    public SettlementPlan Plan => plan;

    public BillingPeriod Period => period;

    public Calculation Calculation => plan.Calculation;

    public List<CheckDefinition> Checks => _steps.Value.Checks;

    public List<LinePiece> Pieces => _steps.Value.Pieces;

    public int StepCount => Checks.Count + Pieces.Count;

    public void FindStepsAhead()
    {
        try
        {
            _ = _steps.Value;
        }
        catch (Exception failure) when (failure is CellException or TariffException)
        {
            // It is thrown again when the period's turn comes.
        }
    }

    public List<Key> KeysOf(Symbol symbol) => Calculation.Supports.For(period).KeysOf(symbol);

    public BilledPiece Settle(Evaluator evaluator, LinePiece piece) =>
        Settle(evaluator, piece, KeysOf(piece.Rule.Symbol));

    public BilledPiece Settle(Evaluator evaluator, LinePiece piece, IEnumerable<Key> keys)
    {
        var settler = new LineSettler(evaluator.For(piece.Days), piece);
        if (piece.Rule.Recovers is not null)
        {
            return settler.Settle(keys, plan.CanProve(piece));
        }

        var own = Calculation.Group is { } group ? keys.Where(key => group.Owns(piece.Rule.Symbol, key)) : keys;
        return settler.Settle(own, prove: false);
    }

    private static Steps FindSteps(SettlementPlan plan, BillingPeriod period)
    {
        var pieces = plan.PiecesOf(period);
        var checks = plan.ChecksOf(period, pieces);
        CycleFit.Of(plan.Calculation, period)?.Require([.. pieces.Select(piece => piece.Rule)], checks);
        return new Steps(checks, pieces);
    }

    private sealed record Steps(List<CheckDefinition> Checks, List<LinePiece> Pieces);
}

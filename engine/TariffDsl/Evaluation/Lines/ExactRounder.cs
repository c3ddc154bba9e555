using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>
/// Rounds the rows of a piece with <c>rounding: exact</c>. They are one pool, or one for each item if what the line
/// recovers is by item.
/// </summary>
internal sealed class ExactRounder(Evaluator evaluator, LinePiece piece)
{
    private readonly MinorUnit _unit = MinorUnit.Of(evaluator.Data.Pack);

    /// <summary>Whether data stands in for a market's total or for the billed name, so that shares need not add up.</summary>
    public bool MayLackParties => evaluator.Data.Pack.Symbols.Any(StandsInForParties);

    /// <summary>Each row's share, given every row's amount. Null if the run lacks some of the parties.</summary>
    public Dictionary<Key, RoundedShare>? Round(Dictionary<Key, decimal> amounts)
    {
        if (!MayLackParties)
        {
            return Share(amounts, CostsOf(piece) ?? ByPool(piece, amounts));
        }

        try
        {
            return CostsOf(piece) is { } costs && AreRecovered(costs, amounts) ? Share(amounts, costs) : null;
        }
        catch (CellException)
        {
            // One party's data need not give the whole cost.
            return null;
        }
    }

    private static Key PoolOf(LinePiece of, Key row) => Proof.IsByItem(of.Rule) ? Key.Of(row[1]) : Key.Empty;

    private static Dictionary<Key, decimal> ByPool(LinePiece of, Dictionary<Key, decimal> amounts) =>
        Totals(amounts.Select(row => KeyValuePair.Create(PoolOf(of, row.Key), row.Value)));

    private static Dictionary<Key, decimal> Totals(IEnumerable<KeyValuePair<Key, decimal>> amounts) =>
        amounts.GroupBy(part => part.Key, part => part.Value).ToDictionary(parts => parts.Key, parts => parts.Sum());

    private bool StandsInForParties(Symbol symbol) =>
        symbol.Kind == SymbolKind.Value
        && evaluator.Supports.HasData(symbol)
        && (symbol == piece.Rule.Symbol || evaluator.Calculation.IsMarketWide(symbol));

    private bool AreRecovered(Dictionary<Key, decimal> costs, Dictionary<Key, decimal> amounts) =>
        ByPool(piece, amounts).All(pool => Math.Abs(costs.GetValueOrDefault(pool.Key) - pool.Value) <= Proof.Tolerance);

    private Dictionary<Key, RoundedShare> Share(Dictionary<Key, decimal> amounts, Dictionary<Key, decimal> costs)
    {
        var carried = Totals(EarlierPieces().SelectMany(earlier => CostsOf(earlier) ?? AmountsOf(earlier)));

        // Members are numbered in the order of their names.
        var rows = amounts.Where(row => row.Value != 0).OrderBy(row => row.Key);
        return rows.GroupBy(row => PoolOf(piece, row.Key)).SelectMany(SharePool).ToDictionary();

        IEnumerable<KeyValuePair<Key, RoundedShare>> SharePool(IGrouping<Key, KeyValuePair<Key, decimal>> pool)
        {
            var cost = costs.GetValueOrDefault(pool.Key);
            var before = carried.GetValueOrDefault(pool.Key);
            var total = new SharedTotal(cost, before, _unit.Round(before + cost) - _unit.Round(before));
            var isMirrored = Math.Abs(cost) <= Proof.Tolerance ? piece.Rule.IsCredit : cost < 0;
            return new LargestRemainder(_unit, isMirrored).Share(pool, total);
        }
    }

    /// <summary>What each pool has to recover; null if that is stated only for a longer time than the piece's.</summary>
    private Dictionary<Key, decimal>? CostsOf(LinePiece of)
    {
        var own = evaluator.For(of.Days);
        var costs = of.Terms.Select(term => new TermAdder(own, term, prove: true).CostsByPool()).ToList();
        return costs.Contains(null) ? null : Totals(costs.SelectMany(ofTerm => ofTerm!));
    }

    private Dictionary<Key, decimal> AmountsOf(LinePiece earlier) =>
        ByPool(earlier, new PieceAdder(evaluator.For(earlier.Days), earlier, prove: false).AddUpAll().Rows);

    // Rounding the running total makes the sides of a period add up, and the periods of a month's cost.
    private IEnumerable<LinePiece> EarlierPieces()
    {
        var rule = piece.Rule;
        var isMonthsCost = rule.Symbol.Grain!.Value.NestsIn(Grain.Period) && ProofGrain.IsMonthOrLonger(rule.Recovers!);
        var month = evaluator.Timeline.Calendar.DaysAround(Grain.Month, piece.Period.Last);
        var days = new DayRange(isMonthsCost ? month.First : piece.Period.First, piece.Period.Last);
        var pieces = evaluator.Ledger.PiecesEndingIn(rule.Symbol, days);
        return pieces.Where(other =>
            other.Days.Last < piece.Days.First
            && other.Rule.IsExact
            && other.Rule.Declaration.Key == rule.Declaration.Key
        );
    }
}

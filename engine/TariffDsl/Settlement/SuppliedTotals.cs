using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>
/// The market's totals that data gives for each billing period. Where one stands in for the parties' rows, those need
/// not add up to anything.
/// </summary>
internal sealed class SuppliedTotals
{
    private readonly Calculation _calculation;
    private readonly Dictionary<BillingPeriod, HashSet<Symbol>> _totals;
    private readonly HashSet<BillingPeriod> _periodsOfOneParty;

    public SuppliedTotals(Calculation calculation, List<Definition> behind)
    {
        _calculation = calculation;
        var formulas = behind.OfType<FormulaDefinition>().Select(formula => formula.Symbol);
        var supplied = formulas
            .Where(symbol => calculation.Data.Has(symbol) && calculation.IsMarketWide(symbol))
            .ToList();
        _totals = calculation.Periods.ToDictionary(
            period => period,
            period => supplied.Where(calculation.Supports.For(period).HasData).ToHashSet()
        );
        _periodsOfOneParty = [.. calculation.Periods.Where(period => AnyIn(period) && !HasSeveralParties(period))];
    }

    public bool Any => _totals.Keys.Any(AnyIn);

    public bool AnyIn(BillingPeriod period) => _totals[period].Count > 0;

    public bool PreventProofOf(LinePiece piece) =>
        _periodsOfOneParty.Contains(piece.Period) || (AnyIn(piece.Period) && AreReadBy(piece));

    private bool AreReadBy(LinePiece piece)
    {
        var behind = _calculation.Rules.Behind(piece.Rule.Uses, piece.Billed);
        return behind.Exists(definition => _totals[piece.Period].Contains(definition.Symbol));
    }

    private bool HasSeveralParties(BillingPeriod period) => PartiesWithRows(period).Distinct().Skip(1).Any();

    private IEnumerable<Member> PartiesWithRows(BillingPeriod period) =>
        from symbol in _calculation.Pack.Symbols
        let position = symbol.PositionOf(_calculation.Pack.Party)
        where position >= 0
        let during = _calculation.Data.ExtentOf(_calculation.Supports.For(period).DaysRead(symbol))
        from series in _calculation.Data.Of(symbol)
        where series.Value.HasRows(during)
        select series.Key[position];
}

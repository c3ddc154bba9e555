using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>The rows that <c>billed</c> asks for: a party's, of one item or of all, in some days.</summary>
internal sealed record RowsAsked(Symbol Symbol, Member Party, Member? Item, DayRange Days)
{
    /// <summary>Whether the days are a month or more, which has the billing periods that end in it.</summary>
    public bool IsByEnd { get; init; }

    public bool Has(Key row) => row[0] == Party && (Item is null || row[1] == Item);
}

/// <summary>A row of the statement, with the statement's sign. Its key is its party, then any item.</summary>
internal sealed record BilledRow(LinePiece Piece, Key Key, decimal Amount)
{
    public decimal WithFormulasSign => Piece.Rule.IsCredit ? -Amount : Amount;
}

/// <summary>
/// The statement's rows for any billing period, whichever lines the run was asked for. A family of evaluators has one.
/// </summary>
internal sealed class Ledger(Evaluator first)
{
    private readonly Dictionary<NameInPeriod, List<LinePiece>> _pieces = [];
    private readonly Dictionary<LinePiece, PieceRows> _rows = new(ReferenceEqualityComparer.Instance);

    /// <summary>The pieces that bill a name in the billing periods that end in some days.</summary>
    public IEnumerable<LinePiece> PiecesEndingIn(Symbol symbol, DayRange days) =>
        PeriodsOverlapping(days)
            .Where(period => period.Last <= days.Last)
            .SelectMany(period => PiecesOf(symbol, period));

    public IEnumerable<LinePiece> PiecesOf(RowsAsked asked)
    {
        if (asked.IsByEnd)
        {
            return PiecesEndingIn(asked.Symbol, asked.Days);
        }

        var pieces = PiecesOf(asked.Symbol, first.Timeline.BillingPeriodHolding(asked.Days.First));
        return pieces.Where(piece => piece.Days.Overlaps(asked.Days));
    }

    /// <exception cref="CellException">The days are one side of a change, and a row covers more than that.</exception>
    public List<BilledRow> RowsOf(RowsAsked asked)
    {
        var rows = PiecesOf(asked)
            .SelectMany(piece => RowsOf(piece).Of(asked.Party))
            .Where(row => asked.Has(row.Key))
            .ToList();
        var wider = asked.IsByEnd ? null : rows.Find(row => !asked.Days.Contains(row.Piece.Days));
        return wider is null ? rows : throw new CellException(BalanceProblems.RowHasNoSides(wider.Piece, asked.Days));
    }

    public PieceRows RowsOf(LinePiece piece) =>
        _rows.TryGetValue(piece, out var rows) ? rows : _rows[piece] = new PieceRows(EvaluatorFor(piece.Days), piece);

    public Evaluator EvaluatorFor(DayRange days) => first.Family.Member(days, pin: null);

    private IEnumerable<DayRange> PeriodsOverlapping(DayRange days)
    {
        var day = days.First;
        while (day <= days.Last)
        {
            var period = first.Timeline.BillingPeriodHolding(day);
            yield return period;
            day = period.Last + 1;
        }
    }

    private List<LinePiece> PiecesOf(Symbol symbol, DayRange period)
    {
        if (first.Timeline.IsNoCycle(Grain.Period, Slot.Of(new BillingPeriod(period))))
        {
            return [];
        }

        var asked = new NameInPeriod(symbol, period);
        if (!_pieces.TryGetValue(asked, out var pieces))
        {
            var lines = first
                .Data.Pack.Lines.Where(line => line.Symbol == symbol)
                .GroupBy(line => line.Declaration.Key);
            pieces =
            [
                .. lines.SelectMany(line => LinePiece.Cut(first.Calculation, [.. line], new BillingPeriod(period))),
            ];
            _pieces[asked] = pieces;
        }

        return pieces;
    }

    private sealed record NameInPeriod(Symbol Symbol, DayRange Period);
}

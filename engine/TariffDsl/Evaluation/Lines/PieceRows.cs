using TariffDsl.Binding;
using TariffDsl.Tables;

namespace TariffDsl.Evaluation;

/// <summary>The rows of one piece, a party at a time, so that no party's amount needs more data than its row does.</summary>
internal sealed class PieceRows(Evaluator evaluator, LinePiece piece)
{
    private readonly PieceAdder _adder = new(evaluator, piece, prove: false);
    private readonly MinorUnit _unit = MinorUnit.Of(evaluator.Data.Pack);
    private readonly Dictionary<Member, List<BilledRow>> _rows = [];
    private Dictionary<Key, RoundedShare>? _shares;
    private bool _isShared;

    private ILookup<Member, Key> KeysByParty => field ??= FindKeys();

    public List<BilledRow> Of(Member party)
    {
        if (!_rows.TryGetValue(party, out var rows))
        {
            var amounts = _adder.AddUp(KeysByParty[party]).Rows;
            rows = [.. amounts.Select(row => RowOf(row.Key, row.Value)).Where(row => row.Amount != 0)];
            _rows[party] = rows;
        }

        return rows;
    }

    /// <summary>Null if the row is rounded on its own.</summary>
    public RoundedShare? ShareOf(Key row)
    {
        if (piece.Rule.IsExact && !_isShared)
        {
            _shares = FindShares();
            _isShared = true;
        }

        return _shares?.GetValueOrDefault(row);
    }

    private BilledRow RowOf(Key row, decimal amount) => new(piece, row, ShareOf(row)?.Amount ?? _unit.Round(amount));

    private ILookup<Member, Key> FindKeys()
    {
        var position = piece.Rule.Symbol.PositionOf(evaluator.Data.Pack.Party);
        return evaluator.Supports.KeysOf(piece.Rule.Symbol).ToLookup(key => key[position]);
    }

    private Dictionary<Key, RoundedShare>? FindShares()
    {
        CycleFit.Of(evaluator.Calculation, piece.Period)?.Require([piece.Rule], checks: []);

        // Whoever watches one party's reads must not be shown the others'.
        var market = evaluator.Intercept is null ? evaluator : evaluator.Calculation.EvaluatorFor(piece.Days);
        var rounder = new ExactRounder(market, piece);
        return rounder.Round(new PieceAdder(market, piece, prove: !rounder.MayLackParties).AddUpAll().Rows);
    }
}

using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Tables;

namespace TariffDsl.Settlement;

/// <summary>
/// What one piece of a line comes to. <c>Owed</c> is null if it recovers nothing, or if that could not be proved.
/// </summary>
internal sealed record SettledPiece(LinePiece Piece, bool HasRows, decimal? Owed)
{
    /// <summary>The sum of its rows, if it recovers a cost.</summary>
    public decimal Recovered { get; init; }

    /// <summary>Says that its rows could not be rounded as its line asks, if so.</summary>
    public Diagnostic? Notice { get; init; }
}

/// <summary>A piece with its rows, which are only kept until they are packed.</summary>
internal sealed record BilledPiece(SettledPiece Settled, List<BilledRow> Rows);

/// <summary>Adds up one piece of a line for each party, and rounds it.</summary>
internal sealed class LineSettler(Evaluator evaluator, LinePiece piece)
{
    /// <summary>The rows of some of the billed name's keys. A proof, and exact rounding, need them all.</summary>
    public BilledPiece Settle(IEnumerable<Key> keys, bool prove)
    {
        var pack = evaluator.Data.Pack;
        var unit = MinorUnit.Of(pack);
        var group = evaluator.Calculation.Group;
        var (amounts, owed) = new PieceAdder(evaluator, piece, prove).AddUp(keys);
        var shares = piece.Rule.IsExact ? new ExactRounder(evaluator, piece).Round(amounts) : null;
        var rows = new List<BilledRow>(amounts.Count);
        foreach (var (row, amount) in amounts)
        {
            var rounded = shares?.GetValueOrDefault(row)?.Amount ?? unit.Round(amount);
            if (rounded != 0)
            {
                rows.Add(new BilledRow(piece, row, rounded));
                evaluator.Calculation.Options.Coverage?.Reach(piece.Rule);
            }
        }

        // A proof takes every party's share of these days, though the others are billed in cycles of their own.
        if (group is not null)
        {
            rows.RemoveAll(row => !group.Has(row.Key[0]));
        }

        var isRoundedAlone = piece.Rule.IsExact && shares is null && amounts.Count > 0;
        var settled = new SettledPiece(piece, rows.Count > 0, owed)
        {
            Recovered = piece.Rule.Recovers is null ? 0 : rows.Sum(row => row.Amount),
            Notice = isRoundedAlone ? BalanceProblems.RoundedAlone(piece.Rule, pack) : null,
        };
        return new BilledPiece(settled, rows);
    }

    public static StatementLine LineOf(BilledRow row, DataTables data) =>
        new(row.Piece, data.NameOf(data.Pack.Party, row.Key[0]), ItemOf(row, data), row.Amount);

    public static string ItemOf(BilledRow row, DataTables data) =>
        row.Piece.Rule.ItemDimension is { } items ? data.NameOf(items, row.Key[1]) : row.Piece.Rule.ItemLabel;
}

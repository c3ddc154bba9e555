using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Tables;

namespace TariffDsl.Settlement;

/// <summary>
/// What one piece of a line comes to. <c>Owed</c> is null if it recovers nothing, or if that could not be proved.
/// </summary>
internal sealed record SettledPiece(LinePiece Piece, List<StatementLine> Lines, decimal? Owed)
{
    /// <summary>Says that its rows could not be rounded as its line asks, if so.</summary>
    public Diagnostic? Notice { get; init; }
}

/// <summary>Adds up one piece of a line for each party, and rounds it.</summary>
internal sealed class LineSettler(Evaluator evaluator, LinePiece piece)
{
    /// <summary>With <paramref name="include"/>, only some members' rows, each rounded on its own.</summary>
    public SettledPiece Settle(bool prove, Func<Key, bool>? include = null)
    {
        var pack = evaluator.Data.Pack;
        var unit = MinorUnit.Of(pack);
        var keys = evaluator.Supports.KeysOf(piece.Rule.Symbol).Where(include ?? (_ => true));
        var (amounts, owed) = new PieceAdder(evaluator, piece, prove).AddUp(keys);
        var isExact = piece.Rule.IsExact && include is null;
        var shares = isExact ? new ExactRounder(evaluator, piece).Round(amounts) : null;
        var lines = new List<StatementLine>();
        foreach (var (row, amount) in amounts)
        {
            var rounded = shares?.GetValueOrDefault(row)?.Amount ?? unit.Round(amount);
            if (rounded != 0)
            {
                lines.Add(LineOf(new BilledRow(piece, row, rounded), evaluator.Data));
                evaluator.Calculation.Options.Coverage?.Reach(piece.Rule);
            }
        }

        var isRoundedAlone = isExact && shares is null && amounts.Count > 0;
        return new SettledPiece(piece, lines, owed)
        {
            Notice = isRoundedAlone ? BalanceProblems.RoundedAlone(piece.Rule, pack) : null,
        };
    }

    public static StatementLine LineOf(BilledRow row, DataTables data)
    {
        var rule = row.Piece.Rule;
        var party = data.NameOf(data.Pack.Party, row.Key[0]);
        var item = rule.ItemDimension is { } items ? data.NameOf(items, row.Key[1]) : rule.ItemLabel;
        return new StatementLine(row.Piece, party, item, row.Amount);
    }
}

using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>What one piece of a line comes to before rounding, with the statement's sign.</summary>
/// <param name="Rows">The amount for each party, or for each party and item.</param>
/// <param name="Owed">Null if it recovers nothing, or if that was not proved.</param>
internal sealed record PieceTotals(Dictionary<Key, decimal> Rows, decimal? Owed);

/// <summary>Adds up one piece of a line for each row of the statement. One that proves is good for one use.</summary>
internal sealed class PieceAdder(Evaluator evaluator, LinePiece piece, bool prove)
{
    private readonly List<TermAdder> _terms = [.. piece.Terms.Select(term => new TermAdder(evaluator, term, prove))];

    /// <summary>
    /// The positions, among the billed name's dimensions, of the party and then of the item if that is a dimension.
    /// </summary>
    public static int[] RowPositions(LineRule rule, Dimension party) =>
        [.. new[] { party, rule.ItemDimension }.OfType<Dimension>().Select(rule.Symbol.PositionOf)];

    public PieceTotals AddUpAll() => AddUp(evaluator.Supports.KeysOf(piece.Rule.Symbol));

    public PieceTotals AddUp(IEnumerable<Key> keys)
    {
        try
        {
            return AddUpOrOverflow([.. keys.Where(key => piece.Bills(evaluator, key))]);
        }
        catch (ArithmeticException)
        {
            var total = $"the total of line {piece.Rule.Declaration.Key} for {PeriodText.Format(piece.Days)}";
            throw new CellException(RunProblems.Overflow(total, piece.Rule));
        }
    }

    private static Dictionary<Key, decimal> Joined(Dictionary<Key, decimal> amounts, Dictionary<Key, decimal> more)
    {
        if (amounts.Count == 0)
        {
            return more;
        }

        foreach (var (row, amount) in more)
        {
            amounts[row] = amounts.GetValueOrDefault(row) + amount;
        }

        return amounts;
    }

    private PieceTotals AddUpOrOverflow(List<Key> keys)
    {
        var amounts = new Dictionary<Key, decimal>();
        decimal? owed = 0;
        foreach (var term in _terms)
        {
            amounts = Joined(amounts, term.AddUp(keys));
            if (piece.Obstacle is not null && amounts.Values.Any(amount => amount != 0))
            {
                throw new CellException(piece.Obstacle);
            }

            owed += term.ProveOwed(keys);
        }

        return new PieceTotals(amounts, owed);
    }
}

using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>
/// What one piece of a line comes to. <c>Owed</c> is null if it recovers nothing, or if that could not be proved.
/// </summary>
internal sealed record SettledPiece(LinePiece Piece, List<StatementLine> Lines, decimal? Owed);

/// <summary>Adds up one piece of a line for each party, and rounds it to the cent.</summary>
internal sealed class LineSettler(Evaluator evaluator, LinePiece piece)
{
    public const int CentPlaces = 2;

    private readonly LineRule _rule = piece.Rule;

    /// <summary>
    /// The positions, among the billed name's dimensions, of the party and then of the item if that is a dimension.
    /// </summary>
    public static int[] RowPositions(LineRule rule, Dimension party) =>
        [.. new[] { party, rule.ItemDimension }.OfType<Dimension>().Select(rule.Symbol.PositionOf)];

    public SettledPiece Settle(bool prove, Func<Key, bool>? include = null)
    {
        try
        {
            return SettleOrOverflow(prove, key => include?.Invoke(key) != false && piece.Bills(evaluator, key));
        }
        catch (ArithmeticException)
        {
            var total = $"the total of line {_rule.Declaration.Key} for {PeriodText.Format(piece.Days)}";
            throw new CellException(RunProblems.Overflow(total, _rule));
        }
    }

    private SettledPiece SettleOrOverflow(bool prove, Predicate<Key> include)
    {
        var keys = evaluator.Supports.KeysOf(_rule.Symbol).FindAll(include);
        var amounts = new Dictionary<Key, decimal>();
        decimal? owed = 0;
        foreach (var term in piece.Terms)
        {
            var adder = new TermAdder(evaluator, term, keys, prove);
            foreach (var (row, amount) in adder.AddUp())
            {
                amounts[row] = amounts.GetValueOrDefault(row) + amount;
            }

            if (piece.Obstacle is not null && amounts.Values.Any(amount => amount != 0))
            {
                throw new CellException(piece.Obstacle);
            }

            owed += adder.ProveOwed();
        }

        return new SettledPiece(piece, RowsOf(amounts), owed);
    }

    private List<StatementLine> RowsOf(Dictionary<Key, decimal> amounts)
    {
        const decimal NoCents = 0.00m;
        var data = evaluator.Data;
        var lines = new List<StatementLine>();
        foreach (var (row, amount) in amounts)
        {
            var rounded = Arithmetic.Round(amount, CentPlaces) + NoCents;
            if (rounded != 0)
            {
                var party = data.NameOf(data.Pack.Party, row[0]);
                var item = _rule.ItemDimension is { } items ? data.NameOf(items, row[1]) : _rule.ItemLabel;
                lines.Add(new StatementLine(piece, party, item, rounded));
                evaluator.Calculation.Options.Coverage?.Reach(_rule);
            }
        }

        return lines;
    }
}

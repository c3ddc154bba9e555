using TariffDsl.Rules;
using YamlDotNet.Core;

namespace TariffDsl.Binding;

/// <summary>
/// Writes a table of tiers as an ordinary formula. A tier holds what fills the table to its end, less what fills it
/// to the end of the row above, so the tiers always add up to the quantity. Each new node has the place of the cell
/// that a message about it should blame.
/// </summary>
internal sealed class TierLowering(TierCell quantity, IReadOnlyList<TierCells> rows, IReadOnlyList<ScaledBound> bounds)
{
    private bool IsClosed => bounds.Count == rows.Count;

    /// <param name="index">The index whose members the rows name, if they do.</param>
    public BoundTiers Lower(Variable? index)
    {
        var tiers = rows.Select((row, at) => new BoundTier(row.Name?.Text, row.UpTo?.First, AmountOf(at))).ToList();
        var amount = index is null ? Total(tiers) : ChosenBy(index, tiers);
        return new BoundTiers(quantity.First, tiers, index, IsClosed ? Guarded(amount) : amount);
    }

    private static BoundBinary Binary(Place place, BoundExpression left, Operator op, BoundExpression right) =>
        new(place, place, op.IsComparison() ? BoundType.Condition : BoundType.Number, left, op, right);

    private static BoundCall Call(Place place, Builtin function, IReadOnlyList<BoundExpression> arguments) =>
        new(place, BoundType.Number, function, arguments);

    // A number prints as its source text, so one that nobody wrote needs a text of its own.
    private static BoundNumber Zero(Place near) =>
        new(Place.Whole(new YamlScalar(near.Source.Span, "0", ScalarStyle.Plain)), 0, unit: null);

    private static BoundExpression Total(List<BoundTier> tiers)
    {
        BoundExpression total = tiers[0].Amount;
        foreach (var tier in tiers.Skip(1))
        {
            total = Binary(tier.Price.Place, total, Operator.Add, tier.Amount);
        }

        return total;
    }

    private BoundExpression ChosenBy(Variable index, List<BoundTier> tiers)
    {
        var namesEveryMember = tiers.Count == index.Type.Dimension!.FixedMembers!.Count;
        var tested = namesEveryMember ? tiers.Count - 1 : tiers.Count;
        BoundExpression choice = namesEveryMember ? tiers[^1].Amount : Zero(tiers[^1].Price.Place);
        for (var at = tested - 1; at >= 0; at--)
        {
            var place = Place.Whole(rows[at].Name!);
            var name = new BoundText(place, tiers[at].Name!, BoundType.Text);
            var isThisTier = Binary(place, new BoundVariable(place, index), Operator.Equal, name);
            choice = new BoundIf(tiers[at].Price.Place, BoundType.Number, isThisTier, tiers[at].Amount, choice);
        }

        return choice;
    }

    private BoundBinary AmountOf(int row)
    {
        var filled = row == rows.Count - 1 ? quantity.Use() : FilledThrough(row);
        var within = row == 0 ? filled : Binary(filled.Place, filled, Operator.Subtract, FilledThrough(row - 1));
        return Binary(rows[row].Price.Place, within, Operator.Multiply, rows[row].Price);
    }

    /// <summary>
    /// As much of the quantity as the highest bound so far holds. Each bound meets only the quantity, so that one in a
    /// wrong unit brings no blame on another.
    /// </summary>
    private BoundCall FilledThrough(int row)
    {
        var rivals = Enumerable.Range(0, row + 1).Where(at => !IsPassed(at, row)).ToList();
        var mayBeNegative = !rivals.Exists(at => bounds[at].IsNeverNegative);
        var fills = rivals.ConvertAll(at => HeldBy(rows[at].UpTo!, isRaisedToZero: mayBeNegative && at == rivals[0]));
        return fills is [var only] ? only : Call(rows[row].UpTo!.Place, Builtin.Max, fills);
    }

    private BoundCall HeldBy(TierCell bound, bool isRaisedToZero)
    {
        var end = isRaisedToZero ? Call(bound.Place, Builtin.Max, [bound.Use(), Zero(bound.Place)]) : bound.Use();
        return Call(bound.Place, Builtin.Min, [quantity.Use(), end]);
    }

    // Like bounds have been checked to rise.
    private bool IsPassed(int earlier, int row) => bounds.Take(row + 1).Skip(earlier + 1).Any(bounds[earlier].IsLike);

    private BoundIf Guarded(BoundExpression amount)
    {
        var last = rows[^1].UpTo!;
        var reason = TierProblems.BeyondLastTier(
            FormulaPrinter.Print(quantity.First),
            FormulaPrinter.Print(last.First)
        );
        var refusal = Call(last.Place, Builtin.Undefined, [new BoundText(last.Place, reason, BoundType.Text)]);
        var isBeyond = Binary(last.Place, quantity.Use(), Operator.Greater, FilledThrough(rows.Count - 1));
        return new BoundIf(amount.Place, BoundType.Number, isBeyond, refusal, amount);
    }
}

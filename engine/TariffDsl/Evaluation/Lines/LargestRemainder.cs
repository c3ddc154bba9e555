using TariffDsl.Tables;

namespace TariffDsl.Evaluation;

/// <summary>One row's part of a total that was shared out in minor units.</summary>
/// <param name="Amount">What the row shows.</param>
/// <param name="Cut">Its share without its remainder.</param>
/// <param name="Rank">Its place among the remainders, from 1 for the largest.</param>
/// <param name="Pool">The total that it is a part of.</param>
internal sealed record RoundedShare(decimal Amount, decimal Cut, int Rank, SharedTotal Pool);

/// <summary>A total that some rows add up to.</summary>
/// <param name="Cost">What they have to recover, unrounded.</param>
/// <param name="Carried">What the earlier rows of the same cost had to recover, unrounded.</param>
/// <param name="Rounded">What they add up to.</param>
internal sealed record SharedTotal(decimal Cost, decimal Carried, decimal Rounded)
{
    public int Rows { get; init; }

    /// <summary>How many minor units are left once every share has lost its remainder.</summary>
    public int UnitsLeft { get; init; }
}

/// <summary>Rounds shares so that they add up to a total: each is cut, and the largest remainders get what is left.</summary>
/// <param name="unit">What amounts are rounded to.</param>
/// <param name="isMirrored">Whether shares are cut upwards, so that a refund is shared out as its cost would be.</param>
internal sealed class LargestRemainder(MinorUnit unit, bool isMirrored)
{
    // Equal shares may differ in their last digits, which must not decide a tie.
    private const int GuardDigits = 10;

    /// <summary>Shares are in the order that decides a tie.</summary>
    public IEnumerable<KeyValuePair<Key, RoundedShare>> Share(
        IEnumerable<KeyValuePair<Key, decimal>> shares,
        SharedTotal total
    )
    {
        var ranked = shares.Select(CutOf).OrderByDescending(share => share.Remainder).ToList();
        var left = (int)((Mirrored(total.Rounded) - ranked.Sum(share => share.Floor)) / unit.Size);
        var pool = total with { Rows = ranked.Count, UnitsLeft = left };

        // Shares may miss their cost by a hair, so with fine units more can be left than there are rows, or less than 0.
        var toEach = (int)Math.Floor((decimal)left / ranked.Count);
        var withOneMore = left - (toEach * ranked.Count);
        foreach (var (index, share) in ranked.Index())
        {
            var units = index < withOneMore ? toEach + 1 : toEach;
            var amount = Mirrored(share.Floor + (units * unit.Size));
            yield return new(share.Row, new RoundedShare(amount, Mirrored(share.Floor), index + 1, pool));
        }
    }

    private decimal Mirrored(decimal amount) => isMirrored ? -amount : amount;

    private CutShare CutOf(KeyValuePair<Key, decimal> share)
    {
        var settled = Math.Round(Mirrored(share.Value), unit.Places + GuardDigits);
        var floor = unit.Floor(settled);
        return new CutShare(share.Key, floor, settled - floor);
    }

    private sealed record CutShare(Key Row, decimal Floor, decimal Remainder);
}

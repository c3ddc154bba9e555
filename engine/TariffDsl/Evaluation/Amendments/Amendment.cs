using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>Days on which nothing behind a name changes, and the line that bills it then, if any.</summary>
internal sealed record VersionSide(DayRange Days, bool IsInForce, LineRule? Line);

/// <summary>
/// The changes that fall inside one billing period, or one month or the like, as one name meets them.
/// </summary>
/// <param name="Symbol">The name.</param>
/// <param name="Window">The whole of that time.</param>
/// <param name="Way">How the name's line says to settle it.</param>
/// <param name="Sides">At least two, which together make up the window.</param>
internal sealed record Amendment(Symbol Symbol, DayRange Window, OnChange Way, IReadOnlyList<VersionSide> Sides)
{
    public Day FirstChange => Sides[1].Days.First;

    public IEnumerable<VersionSide> SidesInForce => Sides.Where(side => side.IsInForce);

    /// <summary>What the whole window counts for under each version, when it is not settled side by side.</summary>
    public IEnumerable<VersionShare> Shares
    {
        get
        {
            IEnumerable<VersionShare> shares = Way switch
            {
                OnChange.FirstDay => [new VersionShare(Sides[0], PinTo(Sides[0]), Window.Count)],
                OnChange.LastDay => [new VersionShare(Sides[^1], PinTo(Sides[^1]), Window.Count)],
                _ => Sides.Select(side => new VersionShare(side, PinTo(side), side.Days.Count)),
            };
            return shares.Where(share => share.Side.IsInForce);
        }
    }

    public Pin PinTo(VersionSide side) => new(Symbol, Window, side.Days.First);
}

/// <summary>One version's part in an amount that is settled for the whole of its time.</summary>
/// <param name="Side">The days on which the version is really in force.</param>
/// <param name="Pin">Its rules, held over the whole time.</param>
/// <param name="Days">How many of the time's days it counts for.</param>
internal sealed record VersionShare(VersionSide Side, Pin Pin, int Days)
{
    public bool IsAll => Days == Pin.Window.Count;

    public decimal Of(decimal whole) => IsAll ? whole : whole * Days / Pin.Window.Count;
}

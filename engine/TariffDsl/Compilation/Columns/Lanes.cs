using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>
/// The slots that a column is wanted for, and which of them are needed. A branch that is not taken needs none, so
/// nothing that it lacks can stop a run.
/// </summary>
internal sealed class Lanes
{
    private readonly Lanes? _outer;
    private readonly Column? _condition;
    private readonly bool _needsZeros;
    private bool? _anyAreNeeded;

    public Lanes(Grain grain, SlotRange slots)
    {
        Grain = grain;
        Slots = slots;
    }

    private Lanes(Lanes outer, Column condition, bool needsZeros)
        : this(outer.Grain, outer.Slots)
    {
        _outer = outer;
        _condition = condition;
        _needsZeros = needsZeros;
    }

    public Grain Grain { get; }

    public SlotRange Slots { get; }

    public int Count => Slots.Count;

    public bool AllAreNeeded => _outer is null;

    public bool AnyAreNeeded => _anyAreNeeded ??= NextNeeded(0) < Count;

    public Lanes All => _outer?.All ?? this;

    /// <summary>Those of the needed lanes in which a column is not zero.</summary>
    public Lanes Where(Column condition) => Narrowed(condition, needsZeros: false);

    public Lanes Unless(Column condition) => Narrowed(condition, needsZeros: true);

    /// <summary>The first needed lane from one on; <see cref="Count"/> if there is none.</summary>
    public int NextNeeded(int lane)
    {
        while (_outer is not null && lane < Count)
        {
            var ofOuter = _outer.NextNeeded(lane);
            lane = NextMeeting(ofOuter);
            if (lane == ofOuter)
            {
                break;
            }
        }

        return Math.Min(lane, Count);
    }

    private Lanes Narrowed(Column condition, bool needsZeros) =>
        condition.IsUniform && condition.IsZero == needsZeros ? this : new Lanes(this, condition, needsZeros);

    private int NextMeeting(int lane)
    {
        if (_condition!.IsUniform)
        {
            return Count;
        }

        var rest = _condition.Digits[lane..];
        if (rest is [var first, ..] && (first == 0) == _needsZeros)
        {
            return lane;
        }

        var found = _needsZeros ? rest.IndexOf(0) : rest.IndexOfAnyExcept(0);
        return found < 0 ? Count : lane + found;
    }
}

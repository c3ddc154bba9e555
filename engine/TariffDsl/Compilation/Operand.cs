using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>One name's values through time, for one combination of members.</summary>
internal abstract class Operand
{
    public abstract decimal At(Slot slot);

    /// <summary>
    /// Its values for a run of slots, good while the caller's <see cref="Scratch"/> room is open. Null if they have to
    /// be read one by one, as they do if any would fail.
    /// </summary>
    public virtual AnyColumn? Read(SlotRange slots) => null;

    /// <summary>The same, for a caller that will not read them again, so that they need not be kept.</summary>
    public virtual AnyColumn? ReadOnce(SlotRange slots) => Read(slots);
}

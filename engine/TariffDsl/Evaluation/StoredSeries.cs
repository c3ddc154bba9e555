using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>An input whose rows are its cells, so that nothing need be kept.</summary>
/// <param name="pages">Its rows.</param>
/// <param name="store">The store that they are in.</param>
/// <param name="missing">The failure for a slot that has no row; null if such a slot is zero.</param>
internal sealed class StoredSeries(CellPages pages, CellStore store, Func<Slot, CellException>? missing) : Operand
{
    public override decimal At(Slot slot)
    {
        var packed = pages.PackedAt(slot);
        var isMissing = packed == 0 && missing is not null && !pages.Covers(new SlotRange(slot, slot));
        return isMissing ? throw missing!(slot) : store.Unpack(packed);
    }

    public override Column? Read(SlotRange slots)
    {
        if (missing is not null && !pages.Covers(slots))
        {
            return null;
        }

        var room = Scratch.Take(slots.Count);
        return pages.TryRead(slots, room) is { } form ? Column.Bounded(room, form.Scale, form.Bound) : null;
    }
}

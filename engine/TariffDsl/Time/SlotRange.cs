namespace TariffDsl.Time;

/// <summary>A run of slots of one grain, with both ends included.</summary>
internal readonly record struct SlotRange(Slot First, Slot Last)
{
    public int Count => Last - First + 1;
}

namespace TariffDsl.Time;

/// <summary>A run of slots of one grain, with both ends included.</summary>
internal readonly record struct SlotRange(Slot First, Slot Last)
{
    public int Count => Last - First + 1;

    /// <summary>The same slots in order, in runs of at most some length.</summary>
    public IEnumerable<SlotRange> InRunsOf(int most)
    {
        for (var first = First; first <= Last; first += most)
        {
            var count = Math.Min(most, Last - first + 1);
            yield return new SlotRange(first, first + (count - 1));
        }
    }
}

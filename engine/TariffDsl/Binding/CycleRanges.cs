using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Loops over billing periods, which find no terms before a party's first reading cycle.</summary>
internal static class CycleRanges
{
    /// <summary>Whether it is the greatest of something over a run of periods, as a ratchet is.</summary>
    public static bool IsPeakOver(BoundAggregate aggregate) =>
        aggregate is { Kind: Aggregation.Max, Where: null, Members.Count: 0 }
        && aggregate.Times is [{ From.Type.Grain: Grain.Period, To.Type.Grain: Grain.Period }];
}

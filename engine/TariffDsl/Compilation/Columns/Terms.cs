using TariffDsl.Binding;
using TariffDsl.Tables;

namespace TariffDsl.Compilation;

/// <summary>The terms of an aggregate. Those of a count are 1 or 0.</summary>
internal sealed record Terms(ColumnNode Where, ColumnNode Body)
{
    public static AnyColumn? Join(Aggregation kind, AnyColumn? one, AnyColumn? other) =>
        kind switch
        {
            Aggregation.Min => Widening.Min(one, other),
            Aggregation.Max => Widening.Max(one, other),
            _ => Widening.Add(one, other),
        };

    /// <summary>False if the result does not fit with this term.</summary>
    public static bool TryJoin(Aggregation kind, RunningResult result, AnyColumn? term) =>
        kind switch
        {
            Aggregation.Min => result.TryJoin(term, Widening.Min),
            Aggregation.Max => result.TryJoin(term, Widening.Max),
            _ => result.TryAdd(term),
        };

    public static AnyColumn? Complete(Aggregation kind, AnyColumn? joined, int count) =>
        kind == Aggregation.Avg ? Widening.Divide(joined, Column.Uniform(count, scale: 0)) : joined;
}

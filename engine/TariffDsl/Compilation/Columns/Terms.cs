using TariffDsl.Binding;
using TariffDsl.Tables;

namespace TariffDsl.Compilation;

/// <summary>The terms of an aggregate. Those of a count are 1 or 0.</summary>
internal sealed record Terms(ColumnNode Where, ColumnNode Body)
{
    /// <summary>The result with one more term. Unless the term changes nothing, it is left in the room.</summary>
    public static Column? JoinInto(ArraySegment<long> room, Aggregation kind, Column result, Column? term) =>
        kind switch
        {
            Aggregation.Min => ColumnMath.Min(result, term)?.MovedTo(room),
            Aggregation.Max => ColumnMath.Max(result, term)?.MovedTo(room),
            _ => ColumnMath.AddInto(room, result, term),
        };

    public static Column? Complete(Aggregation kind, Column? joined, int count) =>
        kind == Aggregation.Avg
            ? ColumnMath.Multiply(joined, ColumnMath.Reciprocal(Column.Uniform(count, scale: 0)))
            : joined;
}

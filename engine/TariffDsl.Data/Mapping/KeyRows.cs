using TariffDsl.Tables;

namespace TariffDsl.Data.Mapping;

/// <summary>Some rows of one key, each for an hour or less.</summary>
/// <param name="times">The <see cref="RowTime.Code"/> of each.</param>
/// <param name="origins">The <see cref="RowId.Number"/> of each.</param>
/// <param name="values">Their packed values, one row after another.</param>
/// <param name="stride">How far apart the rows' values lie.</param>
internal readonly ref struct KeyRows(
    ReadOnlySpan<long> times,
    ReadOnlySpan<int> origins,
    ReadOnlySpan<long> values,
    int stride
)
{
    public ReadOnlySpan<long> Times { get; } = times;

    public ReadOnlySpan<int> Origins { get; } = origins;

    public ReadOnlySpan<long> Values { get; } = values;

    public int Stride { get; } = stride;
}

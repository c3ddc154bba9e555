namespace TariffDsl.Tables;

/// <summary>One series' rows for some slots in a row.</summary>
/// <param name="values">Packed, and mixed with those of other series.</param>
/// <param name="stride">How far apart its own values lie.</param>
/// <param name="origins">The number of each row's <see cref="RowId"/>.</param>
internal readonly ref struct CellRun(ReadOnlySpan<long> values, int stride, ReadOnlySpan<int> origins)
{
    /// <summary>Stands for a slot that has no row. No number packs to it.</summary>
    public const long NoValue = long.MinValue;

    public ReadOnlySpan<long> Values { get; } = values;

    public int Stride { get; } = stride;

    public ReadOnlySpan<int> Origins { get; } = origins;
}

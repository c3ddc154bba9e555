namespace TariffDsl.Data.Files.Parquet;

/// <summary>A column at the top level of a Parquet file.</summary>
/// <param name="Name">Its header.</param>
/// <param name="Leaf">Its place among the stored columns; null for a list, a map or a group.</param>
/// <param name="IsPandasRowNumber">Whether it is the unnamed, numbered index of a pandas table.</param>
internal sealed record ParquetColumn(string Name, int? Leaf, bool IsPandasRowNumber = false)
{
    /// <summary>What its numbers count, if it holds pandas' periods.</summary>
    public string? PeriodFrequency { get; init; }

    public bool MayHoldText { get; init; }
}

namespace TariffDsl.Data.Files.Parquet;

/// <summary>Some consecutive rows, column by column. It is filled again with later rows.</summary>
internal sealed class ColumnBatch(int columns)
{
    /// <summary>The number of the first row; a file's rows count from 1.</summary>
    public int FirstRow { get; set; }

    public int Count { get; set; }

    /// <summary>The values of each column that was asked for.</summary>
    public StoredValues[] Columns { get; } = [.. Enumerable.Range(0, columns).Select(_ => new StoredValues())];
}

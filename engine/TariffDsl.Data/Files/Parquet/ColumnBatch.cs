namespace TariffDsl.Data.Files.Parquet;

/// <summary>Some consecutive rows, column by column.</summary>
/// <param name="FirstRow">The number of the first; a file's rows count from 1.</param>
/// <param name="Count">How many there are.</param>
/// <param name="Columns">The cells of each column that was asked for.</param>
internal sealed record ColumnBatch(int FirstRow, int Count, Cell[][] Columns);

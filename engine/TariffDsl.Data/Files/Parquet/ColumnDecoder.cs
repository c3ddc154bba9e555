using ParquetSharp;

namespace TariffDsl.Data.Files.Parquet;

/// <summary>Turns one column of one row group into cells.</summary>
internal abstract class ColumnDecoder : IDisposable
{
    public static ColumnDecoder Open(RowGroupReader group, ParquetColumn column)
    {
        if (column.Leaf is not { } leaf)
        {
            return new Unusable("a list or a group of values");
        }

        using var chunk = group.MetaData.GetColumnChunkMetaData(leaf);
        if (chunk.NumValues != group.MetaData.NumRows)
        {
            throw new InvalidDataException($"it has {chunk.NumValues} values for {group.MetaData.NumRows} rows");
        }

        var reader = group.Column(leaf);
        try
        {
            return column.PeriodFrequency is { } frequency && reader is ColumnReader<long> counts
                ? new Stored<long>(counts, PandasPeriods.CellMaker(frequency))
                : For(reader);
        }
        catch
        {
            reader.Dispose();
            throw;
        }
    }

    /// <summary>The cells of the next rows. A null is a blank.</summary>
    public abstract Cell[] Read(int count);

    public abstract void Dispose();

    private static ColumnDecoder For(ColumnReader column)
    {
        using var type = column.ColumnDescriptor.LogicalType;
        return column switch
        {
            ColumnReader<bool> reader => new Stored<bool>(reader, truth => Cell.Of(truth ? "TRUE" : "FALSE")),
            ColumnReader<float> reader => new Stored<float>(reader, NumberCells.Of),
            ColumnReader<double> reader => new Stored<double>(reader, NumberCells.Of),
            ColumnReader<int> reader => new Stored<int>(reader, CellMakers.ForInt32(type)),
            ColumnReader<long> reader => new Stored<long>(reader, CellMakers.ForInt64(type)),
            ColumnReader<Int96> reader => new Stored<Int96>(reader, TimeCells.OfInt96),
            ColumnReader<ByteArray> reader => new Stored<ByteArray>(reader, CellMakers.ForByteArray(type)),
            ColumnReader<FixedLenByteArray> reader => new Stored<FixedLenByteArray>(
                reader,
                CellMakers.ForFixedBytes(type, column.ColumnDescriptor.TypeLength)
            ),
            _ => throw new InvalidDataException("its type is not one of the format's"),
        };
    }

    private sealed class Unusable(string what) : ColumnDecoder
    {
        public override Cell[] Read(int count) => [.. Enumerable.Repeat(new Cell(what, CellKind.Fault), count)];

        public override void Dispose() { }
    }

    private sealed class Stored<T>(ColumnReader<T> reader, Func<T, Cell> cellOf) : ColumnDecoder
        where T : unmanaged
    {
        private readonly bool _mayHaveNulls = reader.ColumnDescriptor.MaxDefinitionLevel > 0;
        private short[] _levels = [];
        private T[] _values = [];

        public override Cell[] Read(int count)
        {
            if (_values.Length < count)
            {
                _levels = new short[count];
                _values = new T[count];
            }

            var cells = new Cell[count];
            var done = 0;
            while (done < count)
            {
                done += ReadFromPage(cells.AsSpan(done));
            }

            return cells;
        }

        public override void Dispose() => reader.Dispose();

        // Text points into the library's page, so it has to become a cell before the next read.
        private int ReadFromPage(Span<Cell> cells)
        {
            var rows = (int)reader.ReadBatch(cells.Length, _levels, default, _values, out var valuesRead);
            var valuesDue = _mayHaveNulls ? rows - _levels.AsSpan(0, rows).Count((short)0) : rows;
            if (rows == 0 || valuesRead != valuesDue)
            {
                throw new InvalidDataException("it ends too soon");
            }

            var next = 0;
            for (var row = 0; row < rows; row++)
            {
                var isNull = _mayHaveNulls && _levels[row] == 0;
                cells[row] = isNull ? Cell.Blank : cellOf(_values[next++]);
            }

            return rows;
        }
    }
}

using System.Runtime.CompilerServices;
using ParquetSharp;

namespace TariffDsl.Data.Files.Parquet;

/// <summary>Reads the values of one column of one row group.</summary>
internal abstract class ColumnDecoder : IDisposable
{
    public abstract StoredType Type { get; }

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
                ? new Stored<long>(counts, StoredType.Of(PandasPeriods.CellMaker(frequency)))
                : For(reader);
        }
        catch
        {
            reader.Dispose();
            throw;
        }
    }

    /// <summary>Adds the values of the next rows.</summary>
    public abstract void Read(int count, StoredValues values);

    public abstract void Dispose();

    private static ColumnDecoder For(ColumnReader column)
    {
        using var type = column.ColumnDescriptor.LogicalType;
        return column switch
        {
            ColumnReader<bool> reader => new Stored<bool>(reader, StoredType.Of<bool>(CellOfTruth)),
            ColumnReader<float> reader => new Stored<float>(reader, StoredType.Of<float>(NumberCells.Of)),
            ColumnReader<double> reader => new Stored<double>(
                reader,
                StoredType.Of<double>(NumberCells.Of, NumberForm.Double)
            ),
            ColumnReader<int> reader => new Stored<int>(
                reader,
                StoredType.OfIntegers(CellMakers.ForInt32(type), NumberForm.Int32, type)
            ),
            ColumnReader<long> reader => new Stored<long>(
                reader,
                StoredType.OfIntegers(CellMakers.ForInt64(type), NumberForm.Int64, type)
            ),
            ColumnReader<Int96> reader => new Stored<Int96>(reader, StoredType.Of<Int96>(TimeCells.OfInt96)),
            ColumnReader<ByteArray> reader => new Stored<ByteArray>(reader, StoredType.OfBytes(type)),
            ColumnReader<FixedLenByteArray> reader => new Stored<FixedLenByteArray>(reader, StoredType.OfBytes(type)),
            _ => throw new InvalidDataException("its type is not one of the format's"),
        };
    }

    private static Cell CellOfTruth(bool truth) => Cell.Of(truth ? "TRUE" : "FALSE");

    private sealed class Unusable(string what) : ColumnDecoder
    {
        public override StoredType Type { get; } = new(_ => new Cell(what, CellKind.Fault));

        public override void Read(int count, StoredValues values)
        {
            for (var row = 0; row < count; row++)
            {
                values.Add(bytes: 0, length: 0);
            }
        }

        public override void Dispose() { }
    }

    private sealed class Stored<T>(ColumnReader<T> reader, StoredType type) : ColumnDecoder
        where T : unmanaged
    {
        private readonly bool _mayHaveNulls = reader.ColumnDescriptor.MaxDefinitionLevel > 0;
        private readonly int _fixedLength = reader.ColumnDescriptor.TypeLength;
        private short[] _levels = [];
        private T[] _values = [];

        public override StoredType Type => type;

        public override void Read(int count, StoredValues values)
        {
            if (_values.Length < count)
            {
                _levels = new short[count];
                _values = new T[count];
            }

            while (count > 0)
            {
                var rows = ReadFromPage(count);
                Keep(rows, values);
                count -= rows;
            }
        }

        public override void Dispose() => reader.Dispose();

        private int ReadFromPage(int most)
        {
            var rows = (int)reader.ReadBatch(most, _levels, default, _values, out var valuesRead);
            var valuesDue = _mayHaveNulls ? rows - _levels.AsSpan(0, rows).Count((short)0) : rows;
            return rows > 0 && valuesRead == valuesDue ? rows : throw new InvalidDataException("it ends too soon");
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Keep(int rows, StoredValues values)
        {
            var next = 0;
            for (var row = 0; row < rows; row++)
            {
                if (_mayHaveNulls && _levels[row] == 0)
                {
                    values.AddNull();
                    continue;
                }

                var value = _values[next++];
                if (value is ByteArray text)
                {
                    values.Add(text.Pointer, text.Length);
                }
                else if (value is FixedLenByteArray bytes)
                {
                    values.Add(bytes.Pointer, _fixedLength);
                }
                else
                {
                    values.Add(value);
                }
            }
        }
    }
}

using ParquetSharp;
using ParquetSharp.IO;
using ParquetSharp.Schema;
using TariffDsl.Diagnostics;

namespace TariffDsl.Data.Files.Parquet;

/// <summary>An open Parquet file, which gives the values of chosen columns in batches.</summary>
internal sealed class ParquetSource : IDisposable
{
    private const int BatchRows = 4096;
    private const int BatchCells = 200_000;

    private readonly string _name;
    private readonly Stream _stream;
    private ManagedRandomAccessFile? _input;
    private ParquetFileReader? _reader;

    /// <param name="name">The file, as messages name it.</param>
    /// <param name="stream">A stream that can seek. It stays its owner's to close.</param>
    public ParquetSource(string name, Stream stream)
    {
        _name = name;
        _stream = stream;
        try
        {
            Columns = Guard(Open, detail => DataProblems.Damaged(name, detail));
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public IReadOnlyList<ParquetColumn> Columns { get; }

    public long RowCount => _reader!.FileMetaData.NumRows;

    /// <summary>Goes through the file from its start, and decodes no column but those given.</summary>
    /// <param name="columns">The columns.</param>
    /// <param name="nextToFill">Gives the batch that the next rows are put in.</param>
    public IEnumerable<ColumnBatch> Read(IReadOnlyList<ParquetColumn> columns, Func<ColumnBatch> nextToFill) =>
        Library.Each(_name, Batches(columns, nextToFill));

    public void Dispose()
    {
        _reader?.Dispose();
        _input?.Dispose();
    }

    private static ParquetColumn Describe(Node node, SchemaDescriptor schema, Dictionary<string, string> periods)
    {
        using (node)
        {
            if (node is not PrimitiveNode leaf || node.Repetition == Repetition.Repeated)
            {
                return new ParquetColumn(node.Name, Leaf: null);
            }

            if (periods.TryGetValue(node.Name, out var frequency))
            {
                return new ParquetColumn(node.Name, schema.ColumnIndex(node)) { PeriodFrequency = frequency };
            }

            var isRowNumber =
                node.Name == "__index_level_0__" && leaf.PhysicalType == PhysicalType.Int64 && HoldsPlainIntegers(leaf);
            return new ParquetColumn(node.Name, schema.ColumnIndex(node), isRowNumber)
            {
                MayHoldText = MayHoldText(leaf),
            };
        }
    }

    private static bool HoldsPlainIntegers(PrimitiveNode leaf)
    {
        using var type = leaf.LogicalType;
        return type is NoneLogicalType or IntLogicalType;
    }

    private static bool MayHoldText(PrimitiveNode leaf)
    {
        using var type = leaf.LogicalType;
        var holdsBytes = leaf.PhysicalType is PhysicalType.ByteArray or PhysicalType.FixedLenByteArray;
        return holdsBytes && type is not DecimalLogicalType;
    }

    private List<ParquetColumn> Open()
    {
        using var properties = ReaderProperties.GetDefaultReaderProperties();
        properties.EnablePageChecksumVerification();

        // A page is read at a time, and not a row group's whole column.
        properties.EnableBufferedStream();
        _input = new ManagedRandomAccessFile(_stream, leaveOpen: true);
        _reader = new ParquetFileReader(_input, properties);

        var schema = _reader.FileMetaData.Schema;
        using var root = schema.GroupNode;
        if (root.FieldCount > DataLimits.Columns)
        {
            throw PastLimit($"a table of more than {Numbers.Count(DataLimits.Columns, "column")}");
        }

        var periods = PandasPeriods.In(_reader.FileMetaData.KeyValueMetadata.GetValueOrDefault("pandas"));
        return [.. root.Fields.Select(node => Describe(node, schema, periods))];
    }

    private IEnumerable<ColumnBatch> Batches(IReadOnlyList<ParquetColumn> columns, Func<ColumnBatch> nextToFill)
    {
        var batchRows = Math.Min(BatchRows, BatchCells / Math.Max(1, columns.Count));
        var firstRow = 1;
        for (var index = 0; index < _reader!.FileMetaData.NumRowGroups; index++)
        {
            using var group = _reader.RowGroup(index);
            var rowsLeft = CountRows(group.MetaData, columns);
            var decoders = new List<ColumnDecoder>();
            try
            {
                // An empty row group may have no pages to open.
                foreach (var column in rowsLeft > 0 ? columns : [])
                {
                    decoders.Add(Guard(() => ColumnDecoder.Open(group, column), Damage(column, firstRow)));
                }

                while (rowsLeft > 0)
                {
                    var batch = nextToFill();
                    batch.FirstRow = firstRow;
                    batch.Count = Math.Min(rowsLeft, batchRows);
                    for (var i = 0; i < decoders.Count; i++)
                    {
                        Decode(decoders[i], batch.Count, batch.Columns[i], Damage(columns[i], firstRow));
                    }

                    firstRow = checked(firstRow + batch.Count);
                    rowsLeft -= batch.Count;
                    yield return batch;
                }
            }
            finally
            {
                decoders.ForEach(decoder => decoder.Dispose());
            }
        }
    }

    private void Decode(ColumnDecoder decoder, int count, StoredValues values, Func<string, Diagnostic> damage)
    {
        values.Clear(decoder.Type, count, damage);
        Guard(
            () =>
            {
                decoder.Read(count, values);
                return values;
            },
            damage
        );
    }

    /// <summary>The rows of a group, once it is known to be within the limits.</summary>
    private int CountRows(RowGroupMetaData group, IReadOnlyList<ParquetColumn> columns)
    {
        var bytes = 0m;
        foreach (var leaf in columns.Select(column => column.Leaf).OfType<int>())
        {
            using var chunk = group.GetColumnChunkMetaData(leaf);
            bytes += Math.Max(chunk.TotalUncompressedSize, 0);
        }

        if (group.NumRows > DataLimits.RowGroupCells / Math.Max(1, columns.Count) || bytes > DataLimits.BufferedBytes)
        {
            var mostCells = Numbers.Count(DataLimits.RowGroupCells, "cell");
            throw PastLimit($"a row group of more than {mostCells} or {DataLimits.BufferedBytes >> 20} MiB");
        }

        return group.NumRows >= 0
            ? (int)group.NumRows
            : throw new InvalidDataException("a row group has a negative length");
    }

    private Func<string, Diagnostic> Damage(ParquetColumn column, int row) =>
        detail => ParquetProblems.DamagedColumn(new SourceLocation(_name, row), column.Name, detail);

    private TariffException PastLimit(string what) => new(DataProblems.PastLimit(new SourceLocation(_name), what));

    private T Guard<T>(Func<T> call, Func<string, Diagnostic> problem)
    {
        try
        {
            return call();
        }
        catch (Exception failure) when (failure.GetBaseException() is DllNotFoundException or BadImageFormatException)
        {
            throw new TariffException(ParquetProblems.NoLibrary(_name));
        }
        catch (Exception failure) when (failure is not (TariffException or OperationCanceledException))
        {
            // The library turns a cancelled read into an error of its own. An empty read brings the cancellation back.
            _ = _stream.Read([]);
            throw new TariffException(problem(DetailOf(failure)));
        }
    }

    // The library's messages have the form "NativeTypeName (message: 'what is wrong')".
    private static string DetailOf(Exception failure) =>
        failure.Message.Split("(message: '", 2)[^1].TrimEnd(')', '\'', '.', '\n');
}

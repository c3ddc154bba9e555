using System.Text;
using TariffDsl.Data.Files.Parquet;
using TariffDsl.Data.Mapping;

namespace TariffDsl.Data.Bulk;

/// <summary>
/// Reads a long Parquet file on several cores: while one decodes a batch, another packs one and a third applies one.
/// </summary>
internal sealed class FastParquetReader(ParquetTable table, TableReader reader, LoadContext context) : IDisposable
{
    /// <summary>A shorter file is read before the fast reader has been compiled.</summary>
    private const int LeastRows = 1_000;
    private const int RowsPerWorker = 10_000;

    private IEnumerator<ColumnBatch>? _batches;
    private ColumnBatch? _toFill;

    public static bool Suits(ParquetTable table, TableLayout layout) =>
        table.RowCount >= LeastRows
        && KnownRows.Suits(layout)
        && layout.Values.TrueForAll(value => table.PlaceInBatch(value.Field.Column) >= 0);

    public void Read(int cores)
    {
        _batches = table.Batches(() => _toFill!).GetEnumerator();
        var count = (int)Math.Clamp(table.RowCount / RowsPerWorker, 1, Math.Min(cores, Relay.MostWorkers));
        var workers = Enumerable.Range(0, count).Select(_ => new Worker(this, table, reader, context));
        new Relay(context.Builder).Run([.. workers]);
    }

    public void Dispose() => _batches?.Dispose();

    private bool Fill(ColumnBatch batch)
    {
        _toFill = batch;
        return _batches!.MoveNext();
    }

    private sealed class Worker : IBatchWorker
    {
        private readonly FastParquetReader _file;
        private readonly ParquetTable _table;
        private readonly LoadContext _context;
        private readonly ColumnBatch _stored;
        private readonly RowBatch _batch = new();
        private readonly JoinedFields _joined = new();
        private readonly byte _decimalSign;
        private readonly int[] _keyColumns;
        private readonly int[] _timeColumns;
        private readonly int[] _valueColumns;

        // It serves one file, since the same bytes may be another time in the next.
        private readonly KnownRows _known;

        public Worker(FastParquetReader file, ParquetTable table, TableReader reader, LoadContext context)
        {
            _file = file;
            _table = table;
            _context = context;
            _stored = table.NewBatch();
            _decimalSign = (byte)reader.Values.DecimalSign;
            _known = new KnownRows(context);
            _known.Start(reader);

            // A column that must agree with a folder counts as part of the key, so that each of its values is checked.
            var layout = reader.Layout;
            _keyColumns = InBatch(layout.KeyFields.Select(field => field.Column).Union(table.RepeatedFolders));
            _timeColumns = InBatch(layout.TimeFields.Select(field => field.Column));
            _valueColumns = InBatch(layout.Values.Select(value => value.Field.Column));
        }

        public bool Fetch() => _file.Fill(_stored);

        public void Scan()
        {
            _batch.Clear(_valueColumns.Length);
            _batch.Add(_stored.Count);
            _known.Times.Number(FieldsOf(_timeColumns), _batch.Times.AsSpan(0, _batch.Count));
            _known.Keys.Number(FieldsOf(_keyColumns), _batch.Keys.AsSpan(0, _batch.Count));
            for (var i = 0; i < _valueColumns.Length; i++)
            {
                StoredNumbers.PackAll(_stored.Columns[_valueColumns[i]], _decimalSign, _batch, i);
            }

            _known.CatchUp(TextOfTime);
        }

        public void Apply()
        {
            var first = _context.Builder.Origins.Reserve(_table.Name, _stored.FirstRow, _stored.Count);
            for (var row = 0; row < _batch.Count && !_context.Builder.HasEnoughErrors; row++)
            {
                row = _known.Write(_batch, row, _batch.Count, first + row);
                if (row < _batch.Count)
                {
                    _known.Learn(_batch, row, _table.RowOf(_stored, row), first + row);
                }
            }
        }

        private int[] InBatch(IEnumerable<int> columns) =>
            [.. columns.Select(_table.PlaceInBatch).Where(place => place >= 0)];

        private byte[] TextOfTime(ReadOnlySpan<byte> stored) =>
            _timeColumns is [var only] ? Encoding.UTF8.GetBytes(_stored.Columns[only].CellOf(stored).Text) : [];

        private Fields FieldsOf(int[] columns)
        {
            if (columns is [var only])
            {
                return _stored.Columns[only].Fields;
            }

            _joined.Clear(_stored.Count);
            Array.ForEach(columns, column => _joined.Measure(_stored.Columns[column].Fields));
            _joined.LayOut();
            Array.ForEach(columns, column => _joined.Add(_stored.Columns[column].Fields));
            return _joined.Joined;
        }
    }
}

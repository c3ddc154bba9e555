using TariffDsl.Data.Bulk;
using TariffDsl.Data.Mapping;

namespace TariffDsl.Data.Csv;

/// <summary>A line that is not simple, and so is no row of its block's batch.</summary>
/// <param name="Start">Where it starts in the block.</param>
/// <param name="RowsBefore">How many of the batch's rows come before it.</param>
internal sealed record OddLine(int Start, int RowsBefore);

/// <summary>
/// The half of fast reading that needs no shared state: finds a block's lines, and then, a column at a time, numbers
/// their index bytes and packs their values.
/// </summary>
internal sealed class BlockScanner(KnownRows known)
{
    private readonly JoinedFields _joined = new();
    private readonly PlainNumber _numbers = new();
    private LineSplitter _lines = null!;
    private byte _decimalSign;
    private List<ValueField> _values = [];
    private List<Run> _keyRuns = [];
    private List<Run> _timeRuns = [];
    private int[] _rowStarts = [];

    /// <summary>The simple lines of the last block.</summary>
    public RowBatch Batch { get; } = new();

    public List<OddLine> OddLines { get; } = [];

    /// <summary>Where a row of the batch starts in the block.</summary>
    public int StartOf(int row) => _rowStarts[row];

    public void Start(TableLayout layout, char separator, char decimalSign)
    {
        var width = layout.Header.Cells.Length;
        _lines = new LineSplitter(width, (byte)separator);
        _decimalSign = (byte)decimalSign;
        _keyRuns = RunsOf(layout.KeyFields, width);
        _timeRuns = RunsOf(layout.TimeFields, width);
        _values = layout.Values;
    }

    /// <summary>Scans a block from <see cref="BlockReader"/>.</summary>
    public void Scan(byte[] block, int length)
    {
        Batch.Clear(_values.Count);
        OddLines.Clear();
        var start = 0;
        while (start < length)
        {
            start = _lines.Split(block, start, length);
            if (_lines.Count > 0)
            {
                AddRows(_lines.Count);
                continue;
            }

            OddLines.Add(new OddLine(start, Batch.Count));
            start += BlockReader.FirstLine(block.AsSpan(start..length)).Length;
            start += BlockReader.LineEndLength(block.AsSpan(start..length));
        }
    }

    private static List<Run> RunsOf(IEnumerable<Field> fields, int width)
    {
        var isTaken = new bool[width];
        foreach (var field in fields.Where(field => !field.IsConstant))
        {
            isTaken[field.Column] = true;
        }

        var runs = new List<Run>();
        for (var column = 0; column < width; column++)
        {
            if (!isTaken[column])
            {
                continue;
            }

            if (runs is [.., var last] && column == last.End)
            {
                last.End = column + 1;
            }
            else
            {
                runs.Add(new Run { First = column, End = column + 1 });
            }
        }

        return runs;
    }

    private void AddRows(int count)
    {
        var first = Batch.Add(count);
        Room.For(ref _rowStarts, Batch.Count);
        _lines.Columns(0, 1).Starts.CopyTo(_rowStarts.AsSpan(first));
        known.Times.Number(FieldsOf(_timeRuns), Batch.Times.AsSpan(first, count));
        known.Keys.Number(FieldsOf(_keyRuns), Batch.Keys.AsSpan(first, count));
        for (var i = 0; i < _values.Count; i++)
        {
            var column = _values[i].Field.Column;
            _numbers.PackAll(_lines.Columns(column, column + 1), _decimalSign, Batch, first, i);
        }
    }

    /// <summary>The bytes of some columns: where they lie if they are side by side, or else copied together.</summary>
    private Fields FieldsOf(List<Run> runs)
    {
        if (runs is [var only])
        {
            return _lines.Columns(only.First, only.End);
        }

        _joined.Clear(_lines.Count);
        foreach (var run in runs)
        {
            _joined.Measure(_lines.Columns(run.First, run.End));
        }

        _joined.LayOut();
        foreach (var run in runs)
        {
            _joined.Add(_lines.Columns(run.First, run.End));
        }

        return _joined.Joined;
    }

    /// <summary>Neighbouring columns, from <c>First</c> up to but without <c>End</c>.</summary>
    private sealed class Run
    {
        public int First { get; init; }

        public int End { get; set; }
    }
}

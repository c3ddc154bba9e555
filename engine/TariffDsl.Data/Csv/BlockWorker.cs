using TariffDsl.Data.Bulk;
using TariffDsl.Data.Mapping;
using TariffDsl.Tables;

namespace TariffDsl.Data.Csv;

/// <summary>What the workers share while they read one table.</summary>
internal sealed class CsvPass(CsvTable table, TableReader reader)
{
    public CsvTable Table => table;

    public TableReader Reader => reader;

    public RowSplitter Splitter { get; } = new(table.Name, table.Separator!.Value);

    /// <summary>How many lines have been applied.</summary>
    public int Lines { get; set; }
}

/// <summary>One core's share of reading CSV. It hands the general reader every line that is not known.</summary>
internal sealed class BlockWorker : IBatchWorker
{
    private readonly TableBuilder _builder;
    private readonly KnownRows _known;
    private readonly BlockScanner _scanner;
    private readonly byte[] _block = GC.AllocateUninitializedArray<byte>(BlockReader.BufferBytes);
    private CsvPass _pass = null!;
    private int _length;

    /// <summary>That of the next line to be applied.</summary>
    private RowId _origin;

    public BlockWorker(LoadContext context)
    {
        _builder = context.Builder;
        _known = new KnownRows(context);
        _scanner = new BlockScanner(_known);
    }

    public void Start(CsvPass pass)
    {
        _pass = pass;
        _known.Start(pass.Reader);
        _scanner.Start(pass.Reader.Layout, pass.Table.Separator!.Value, pass.Reader.Values.DecimalSign);
    }

    public bool Fetch()
    {
        _length = _pass.Table.Blocks.Next(_block);
        return _length > 0;
    }

    public void Scan()
    {
        _scanner.Scan(_block, _length);
        _known.CatchUp();
    }

    public void Apply()
    {
        var lines = _scanner.Batch.Count + _scanner.OddLines.Count;
        _origin = _builder.Origins.Reserve(_pass.Table.Name, _pass.Lines + 1, lines);
        var row = 0;
        foreach (var odd in _scanner.OddLines)
        {
            if (!ApplyRows(row, odd.RowsBefore) || !HandOver(odd.Start, row: null))
            {
                return;
            }

            row = odd.RowsBefore;
        }

        ApplyRows(row, _scanner.Batch.Count);
    }

    /// <summary>False once there are enough errors.</summary>
    private bool ApplyRows(int row, int end)
    {
        for (; row < end; row++)
        {
            var written = _pass.Splitter.IsInsideRow ? 0 : _known.Write(_scanner.Batch, row, end, _origin) - row;
            MoveOn(written);
            row += written;
            if (row < end && !HandOver(_scanner.StartOf(row), row))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Gives the general reader the next line, which may be a row of the batch. As <see cref="ApplyRows"/>.</summary>
    private bool HandOver(int start, int? row)
    {
        var number = _pass.Lines + 1;
        if (_pass.Splitter.Add(BlockReader.FirstLine(_block.AsSpan(start)), number) is { } cells)
        {
            // A row with a line break in a quoted field started on an earlier line.
            if (row is { } place && cells.Number == number)
            {
                _known.Learn(_scanner.Batch, place, cells, _origin);
            }
            else
            {
                _pass.Reader.Read(cells, _origin + (cells.Number - number));
            }
        }

        MoveOn(1);
        return !_builder.HasEnoughErrors;
    }

    private void MoveOn(int lines)
    {
        _pass.Lines += lines;
        _origin += lines;
    }
}

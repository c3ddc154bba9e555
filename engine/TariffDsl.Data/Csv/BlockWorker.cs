using System.Runtime.CompilerServices;
using TariffDsl.Data.Files;
using TariffDsl.Data.Mapping;
using TariffDsl.Tables;

namespace TariffDsl.Data.Csv;

/// <summary>
/// One core's share of the fast reading. It understands no member and no time: the first line with given index bytes
/// goes to the general reader, and what that made of them is used again for later plain lines. So the two readers
/// cannot disagree.
/// </summary>
internal sealed class BlockWorker(LoadContext context)
{
    /// <summary>A mark that no table has as its number.</summary>
    private const int EveryHourlyTable = -1;

    /// <summary>Another, since a stamp on the hour is no whole hour among shorter rows.</summary>
    private const int EveryTableOfShortRows = -2;

    private readonly BlockScanner _scanner = new();
    private TableReader _reader = null!;
    private RowKey?[] _keys = [];
    private KnownTime[] _times = [];
    private bool _needsScaling;
    private int _table;

    /// <summary>
    /// The mark of times that mean the same in every table whose only time column is <c>hour</c>, if this is one.
    /// </summary>
    private int _sharedMark;

    public void Start(TableReader reader, char separator)
    {
        _reader = reader;
        _keys = [];
        _table++;
        _needsScaling = reader.Layout.Values.Exists(value => !value.IsAsWritten);
        var markOfKind = reader.Layout.HasShortRows ? EveryTableOfShortRows : EveryHourlyTable;
        _sharedMark = HasOnlyHourColumn(reader.Layout) ? markOfKind : _table;
        _scanner.Start(reader.Layout, separator, reader.Values.DecimalSign);
    }

    /// <summary>Any number of workers may do this at once.</summary>
    public ReadOnlySpan<ScannedLine> Scan(byte[] block, int length)
    {
        var lines = _scanner.Scan(block, length);
        Fit(ref _keys, _scanner.Keys.Count);
        Fit(ref _times, _scanner.Times.Count);
        return lines;
    }

    /// <summary>
    /// Adds a scanned block to the tables. One worker at a time may do this, in the order of the blocks.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(
        byte[] block,
        ReadOnlySpan<ScannedLine> lines,
        RowSplitter splitter,
        int firstNumber,
        RowId firstOrigin
    )
    {
        var writer = _reader.Writer;
        var values = _scanner.Values;
        var columns = _reader.Layout.Values.Count;
        var used = 0;
        for (var i = 0; i < lines.Length; i++)
        {
            var line = lines[i];
            var origin = firstOrigin + i;
            var isPlainRow = line.IsPlain && !splitter.IsInsideRow;
            if (isPlainRow && _keys[line.Key] is { } key && KnowsTimeOf(line))
            {
                var packed = values.AsSpan(used, columns);
                if (NeedsAdjusting(packed))
                {
                    _reader.Values.Adjust(packed, origin);
                }

                writer.Write(key, _times[line.Time].Time, packed, origin);
            }
            else
            {
                Learn(block, line, splitter, firstNumber + i, origin);
                if (context.Builder.HasEnoughErrors)
                {
                    return;
                }
            }

            used += line.IsPlain ? columns : 0;
        }
    }

    private static bool HasOnlyHourColumn(TableLayout layout) =>
        layout is { HeaderZone: null, ClockChangeFlag: null }
        && layout[TimeRole.Hour] is { Column: >= 0 }
        && layout.TimeFields.Count() == 1;

    private static void Fit<T>(ref T[] array, int count)
    {
        if (count > array.Length)
        {
            Array.Resize(ref array, count * 2);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool KnowsTimeOf(ScannedLine line)
    {
        var mark = _times[line.Time].Mark;
        return mark == _table || mark == _sharedMark;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool NeedsAdjusting(ReadOnlySpan<long> packed)
    {
        var needsAdjusting = _needsScaling;
        foreach (var value in packed)
        {
            needsAdjusting |= value == SeriesWriter.NoValue;
        }

        return needsAdjusting;
    }

    /// <summary>Hands a line to the general reader, and keeps what that makes of a plain line's indexes.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Learn(byte[] block, ScannedLine line, RowSplitter splitter, int number, RowId origin)
    {
        var text = BlockReader.FirstLine(block.AsSpan(line.Start));
        if (splitter.Add(text, number) is not { } row)
        {
            return;
        }

        // A row with a line break in a quoted field started on an earlier line.
        var rowOrigin = origin + (row.Number - number);
        if (_reader.Read(row, rowOrigin) is not { } placed)
        {
            return;
        }

        if (line.IsPlain && row.Number == number)
        {
            var isShared = IsIsoStamp(row) && _reader.HasUniversalTime(row);
            _keys[line.Key] = placed.Key;
            _times[line.Time] = new KnownTime(placed.Time, isShared ? _sharedMark : _table);
        }
    }

    private bool IsIsoStamp(Row row) =>
        _reader.Layout[TimeRole.Hour]?.In(row).Text is [_, _, _, _, '-', _, _, '-', _, _, _, _, _, ':', ..];

    /// <summary>A time, with the mark of the tables that it is known for; 0 if for none.</summary>
    private readonly record struct KnownTime(RowTime Time, int Mark);
}

using System.Runtime.CompilerServices;
using TariffDsl.Data.Files;
using TariffDsl.Data.Mapping;
using TariffDsl.Tables;

namespace TariffDsl.Data.Csv;

/// <summary>
/// One core's share of the fast reading. It understands no member and no time: the first line with given index bytes goes to the
/// general reader, and what that made of them is used again for later plain lines. So the two readers cannot disagree.
/// </summary>
internal sealed class BlockWorker(LoadContext context)
{
    private readonly BlockScanner _scanner = new();
    private TableReader _reader = null!;
    private RowKey?[] _keys = [];
    private KnownTime[] _times = [];
    private bool _needsScaling;
    private int _table;

    /// <summary>The mark of times that mean the same in every table whose only time column is <c>hour</c>, if this is one.</summary>
    private int _sharedMark;

    public void Start(TableReader reader, char separator)
    {
        (_reader, _keys, _table) = (reader, [], _table + 1);
        _needsScaling = reader.Layout.Values.Exists(value => !value.IsAsWritten);
        _sharedMark = HasOnlyHourColumn(reader.Layout) ? -1 : _table;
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

    /// <summary>Adds a scanned block to the tables. One worker at a time may do this, in the order of the blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(
        byte[] block,
        ReadOnlySpan<ScannedLine> lines,
        RowSplitter splitter,
        int firstNumber,
        RowId firstOrigin
    )
    {
        var (writer, values, columns, used) = (_reader.Writer, _scanner.Values, _reader.Layout.Values.Count, 0);
        for (var i = 0; i < lines.Length; i++)
        {
            var line = lines[i];
            if (
                line.Key >= 0
                && _keys[line.Key] is { } key
                && _times[line.Time] is var (time, mark)
                && (mark == _table || mark == _sharedMark)
                && !splitter.IsInsideRow
            )
            {
                var packed = values.AsSpan(used, columns);
                var needsAdjusting = _needsScaling;
                foreach (var value in packed)
                {
                    needsAdjusting |= value == SeriesWriter.NoValue;
                }

                if (needsAdjusting)
                {
                    _reader.Values.Adjust(packed, firstOrigin + i);
                }

                writer.Write(key, time, packed, firstOrigin + i);
            }
            else if (!Learn(block, line, splitter, firstNumber + i, firstOrigin + i))
            {
                return;
            }

            used += line.Key >= 0 ? columns : 0;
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

    /// <summary>Hands a line to the general reader. False if reading is to stop.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Learn(byte[] block, ScannedLine line, RowSplitter splitter, int number, RowId origin)
    {
        var text = block.AsSpan(line.Start);
        if (
            splitter.Add(text[..BlockReader.MeasureLine(text).Length], number) is { } row
            && _reader.Read(row, origin + (row.Number - number)) is var (key, time)
            && row.Number == number
            && line.Key >= 0
        )
        {
            _keys[line.Key] = key;
            _times[line.Time] = new KnownTime(
                time,
                IsIsoStamp(row) && _reader.HasUniversalTime(row) ? _sharedMark : _table
            );
        }

        return !context.Builder.HasEnoughErrors;
    }

    private bool IsIsoStamp(Row row) =>
        _reader.Layout[TimeRole.Hour]?.In(row).Text is [_, _, _, _, '-', _, _, '-', _, _, _, _, _, ':', ..];

    /// <summary>A time, with the mark of the tables that it is known for; 0 if for none.</summary>
    private readonly record struct KnownTime(RowTime Time, int Mark);
}

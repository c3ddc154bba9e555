using System.Runtime.CompilerServices;
using TariffDsl.Data.Files;
using TariffDsl.Data.Mapping;
using TariffDsl.Tables;

namespace TariffDsl.Data.Bulk;

/// <summary>
/// What one worker knows of the bytes that give keys and times. The first row with given bytes goes to the general
/// reader, and what that made of them is used again for later rows, so the two cannot disagree. Only
/// <see cref="IsoStamps"/> are known beforehand.
/// </summary>
internal sealed class KnownRows(LoadContext context)
{
    /// <summary>A mark that no table has as its number.</summary>
    private const int EveryHourlyTable = -1;

    /// <summary>Another, since a stamp on the hour is no whole hour among shorter rows.</summary>
    private const int EveryTableOfShortRows = -2;

    private const int LongestRun = 512;

    private readonly long[] _runTimes = new long[LongestRun];
    private readonly int[] _runOrigins = new int[LongestRun];
    private readonly IsoStamps _stamps = new(context.Pack.Calendar.Zone);
    private TableReader _reader = null!;
    private RowKey?[] _keys = [];
    private KnownTime[] _times = [];
    private bool _needsScaling;
    private int _table;
    private int _stampsTried;

    /// <summary>
    /// The mark of times that mean the same in every table whose only time column gives starts, if this is one.
    /// </summary>
    private int _sharedMark;

    public ByteInterner Keys { get; private set; } = new();

    /// <summary>Kept from table to table, since files of one meter each have the same hours.</summary>
    public ByteInterner Times { get; } = new();

    /// <summary>A table with no index column is left out: there a blank row could pass for a plain one.</summary>
    public static bool Suits(TableLayout layout)
    {
        var indexes = layout.Members.Select(member => member.Field).Concat(layout.TimeFields);
        var hasIndexColumn = indexes.Any(field => field.Column >= 0 && field != layout[TimeRole.UtcOffset]);
        return hasIndexColumn && layout.HourColumns is null;
    }

    public void Start(TableReader reader)
    {
        _reader = reader;
        _keys = [];
        Keys = new ByteInterner();
        _table++;
        _needsScaling = reader.Layout.Values.Exists(value => !value.IsAsWritten);
        var markOfKind = reader.Layout.HasShortRows ? EveryTableOfShortRows : EveryHourlyTable;
        var mark = HasOnlyStarts(reader.Layout) ? markOfKind : _table;
        _stampsTried = mark == _sharedMark ? _stampsTried : 0;
        _sharedMark = mark;
    }

    /// <summary>Takes in the keys and times that have been numbered. Any number of workers may do this at once.</summary>
    /// <param name="textOf">The text of a time that has been numbered by other bytes; null if they are its text.</param>
    public void CatchUp(Func<ReadOnlySpan<byte>, byte[]>? textOf = null)
    {
        Room.For(ref _keys, Keys.Count);
        Room.For(ref _times, Times.Count);
        for (; _sharedMark != _table && _stampsTried < Times.Count; _stampsTried++)
        {
            var bytes = Times.RunOf(_stampsTried);
            if (
                _stamps.Read(textOf is null ? Fields.Unquoted(bytes) : textOf(bytes), _reader.Layout.HasShortRows) is
                { } time
            )
            {
                _times[_stampsTried] = new KnownTime(time, _sharedMark);
            }
        }
    }

    /// <summary>Adds rows to the tables while their keys and times are known. Returns the first that is left.</summary>
    /// <param name="batch">The rows.</param>
    /// <param name="row">The first to add.</param>
    /// <param name="end">The one after the last to add.</param>
    /// <param name="origin">That of the first.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Write(RowBatch batch, int row, int end, RowId origin)
    {
        var writer = _reader.Writer;
        var keyNumbers = batch.Keys;
        var timeNumbers = batch.Times;
        var needsAdjusting = _needsScaling || batch.HasBlanks;
        for (; row < end; row++, origin += 1)
        {
            if ((keyNumbers[row] | timeNumbers[row]) < 0 || _keys[keyNumbers[row]] is not { } key)
            {
                break;
            }

            ref var known = ref _times[timeNumbers[row]];
            if (!Knows(known))
            {
                break;
            }

            var startsRun = row + 1 < end && keyNumbers[row + 1] == keyNumbers[row];
            if (startsRun && !needsAdjusting && known.Time.IsWithinDay && writer.TakesRunOf(key))
            {
                var others = WriteRun(batch, row, end, origin) - 1;
                row += others;
                origin += others;
                continue;
            }

            if (
                !needsAdjusting
                && writer.MayHold(key, known.Time)
                && HoldAll(batch, row, end, origin) is > 0 and var held
            )
            {
                row += held - 1;
                origin += held - 1;
                continue;
            }

            var packed = batch.Values.AsSpan(row * batch.Width, batch.Width);
            if (needsAdjusting)
            {
                _reader.Values.Adjust(packed, origin);
            }

            writer.Write(key, known.Time, packed, origin);
        }

        return row;
    }

    /// <summary>Hands a row of a batch to the general reader as cells, and keeps what that makes of it.</summary>
    public void Learn(RowBatch batch, int place, Row row, RowId origin)
    {
        var key = batch.Keys[place];
        var time = batch.Times[place];
        if (_reader.Read(row, origin) is not { } placed || key < 0 || time < 0)
        {
            return;
        }

        _keys[key] = placed.Key;
        if (_times[time].Mark != _sharedMark)
        {
            var isShared = IsIsoStamp(row) && _reader.HasUniversalTime(row);
            _times[time] = new KnownTime(placed.Time, isShared ? _sharedMark : _table);
        }
    }

    private static bool HasOnlyStarts(TableLayout layout) =>
        layout is { HeaderZone: null, ClockChangeFlag: null }
        && (layout[TimeRole.Hour] ?? layout[TimeRole.HourBeginning]) is { Column: >= 0 }
        && layout.TimeFields.Count() == 1;

    /// <summary>Adds a known row, and those after it that have its key and a known time. Returns how many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int WriteRun(RowBatch batch, int first, int end, RowId origin)
    {
        var keys = batch.Keys.AsSpan(first, Math.Min(end - first, LongestRun));
        var timeNumbers = batch.Times.AsSpan(first, keys.Length);
        var times = _runTimes.AsSpan(0, keys.Length);
        var origins = _runOrigins.AsSpan(0, keys.Length);
        var key = keys[0];
        var count = 0;
        for (; count < keys.Length && keys[count] == key && timeNumbers[count] >= 0; count++)
        {
            ref var known = ref _times[timeNumbers[count]];
            if (!Knows(known) || !known.Time.IsWithinDay)
            {
                break;
            }

            times[count] = known.Time.Code;
            origins[count] = origin.Number + count;
        }

        var values = batch.Values.AsSpan(first * batch.Width, count * batch.Width);
        _reader.Writer.Write(_keys[key]!, new KeyRows(times[..count], origins[..count], values, batch.Width));
        return count;
    }

    /// <summary>Holds back a known row, and those after it that have its time and can be held. Returns how many.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int HoldAll(RowBatch batch, int first, int end, RowId origin)
    {
        var timeNumbers = batch.Times.AsSpan(first, Math.Min(end - first, LongestRun));
        var change = timeNumbers.IndexOfAnyExcept(timeNumbers[0]);
        var count = change < 0 ? timeNumbers.Length : change;
        var rows = new TimeRows
        {
            Time = _times[timeNumbers[0]].Time.Code,
            FirstOrigin = origin.Number,
            KeyNumbers = batch.Keys.AsSpan(first, count),
            Keys = _keys,
            Values = batch.Values.AsSpan(first * batch.Width, count * batch.Width),
        };
        return _reader.Writer.Hold(rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Knows(in KnownTime time) => time.Mark == _sharedMark || time.Mark == _table;

    private bool IsIsoStamp(Row row) =>
        _reader.Layout[TimeRole.Hour]?.In(row).Text is [_, _, _, _, '-', _, _, '-', _, _, _, _, _, ':', ..];

    /// <summary>A time, with the mark of the tables that it is known for; 0 if for none.</summary>
    private readonly record struct KnownTime(RowTime Time, int Mark);
}

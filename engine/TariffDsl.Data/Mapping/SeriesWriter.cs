using System.Runtime.CompilerServices;
using NodaTime;
using TariffDsl.Data.Sources;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// Adds one table's rows of packed numbers to their series, and reports those given twice. A long file sorted by hour
/// visits thousands of series in turn, and would miss the processor's cache on each, so its rows are held back and
/// added a few dozen to a key at a time.
/// </summary>
internal sealed class SeriesWriter(TableLayout layout, RowMinutes? minutes, TableBuilder builder)
{
    /// <summary>Stands for a cell that gives no row. No number packs to it.</summary>
    public const long NoValue = CellRun.NoValue;

    /// <summary>
    /// Shorter tables gain nothing from holding back, and so have their repeats reported in file order.
    /// </summary>
    private const int RowsBeforeHolding = 20_000;

    private readonly HeldRows _held = new(layout.Values.Count);
    private readonly RowTraits[] _traits = [.. layout.Values.Select(value => TraitsOf(value, layout, minutes))];
    private readonly short _statedLength = (short)((minutes?.Count ?? 0) * NodaConstants.SecondsPerMinute);
    private readonly List<Repeat> _repeats = [];
    private long _rows;
    private int _keys;
    private RowKey? _previous;
    private long _previousTime;

    /// <summary>Whether any row that has been added may be shorter than an hour.</summary>
    public bool HasShortRows { get; private set; }

    public void Write(RowKey key, RowTime time, ReadOnlySpan<long> packed, RowId origin)
    {
        if (!MayHold(key, time) || !TryHold(key, time, packed, origin))
        {
            WriteAtOnce(key, time, packed, origin);
        }
    }

    /// <summary>Whether a key's next rows may be given all together.</summary>
    public bool TakesRunOf(RowKey key) => key == _previous && !_held.MayHaveRowsOf(key);

    /// <summary>As writing each row in turn, for a key that <see cref="TakesRunOf"/> allows.</summary>
    public void Write(RowKey key, KeyRows rows)
    {
        _rows += rows.Times.Length;
        _previousTime = rows.Times[^1];
        Add(key.Series, rows);
    }

    /// <summary>Whether the next row shows the table to be sorted by time, by having the time of the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayHold(RowKey key, RowTime time) =>
        time.Code == _previousTime && time.IsWithinDay && key != _previous && _rows > RowsBeforeHolding;

    /// <summary>
    /// As writing the first rows in turn, for as long as that only holds them back. Returns how many. The first must be
    /// one that <see cref="MayHold"/> allows.
    /// </summary>
    public int Hold(TimeRows rows)
    {
        if (_held.IsFull)
        {
            // A key that has only ever been held has not been counted.
            ReleaseAll(roomFor: Math.Max(_keys, _held.Keys.Count));
        }

        if (!_held.HasLineFor(rows.Time))
        {
            foreach (var key in _held.Due)
            {
                Release(key);
            }

            _held.StartLine(rows.Time);
        }

        var count = _held.Add(rows);
        _previous = count > 0 ? rows.KeyOf(count - 1) : _previous;
        return count;
    }

    public void Finish() => ReleaseAll(roomFor: 0);

    private static RowTraits TraitsOf(ValueField value, TableLayout layout, RowMinutes? minutes)
    {
        var traits = layout.NamesIntervals ? RowTraits.None : RowTraits.InHourColumn;
        traits |= minutes == RowMinutes.Uneven ? RowTraits.Uneven : RowTraits.None;
        traits |= value.IsAveraged ? RowTraits.Averaged : RowTraits.None;
        return traits | (value.IsPower ? RowTraits.Power : RowTraits.None);
    }

    private static bool AreHoursInTurn(ReadOnlySpan<long> times) =>
        times is [> 0 and var first, ..] && CellLoops.AreEvenlySpaced(times, first, step: 1);

    private bool TryHold(RowKey key, RowTime time, ReadOnlySpan<long> packed, RowId origin)
    {
        var row = new TimeRows
        {
            Time = time.Code,
            FirstOrigin = origin.Number,
            KeyNumbers = [0],
            Keys = new ReadOnlySpan<RowKey?>(in key!),
            Values = packed,
        };
        return Hold(row) > 0;
    }

    private void WriteAtOnce(RowKey key, RowTime time, ReadOnlySpan<long> packed, RowId origin)
    {
        // Of two rows for one time, the later has to be the one that is refused.
        Release(key);
        HasShortRows |= time.IsShort;
        for (var i = 0; i < packed.Length; i++)
        {
            if (packed[i] != NoValue && Add(key.Series[i], i, time, packed[i], origin) is { } earlier)
            {
                ReportRepeat(key.Series[i], time, origin, earlier);
            }
        }

        if (_rows++ == 0)
        {
            PowerRows.Check(key.Series.Select(series => series.Symbol), time, origin, builder);
        }

        _keys += key.HasRows ? 0 : 1;
        key.HasRows = true;
        _previous = key;
        _previousTime = time.Code;
    }

    private void ReleaseAll(int roomFor)
    {
        _held.Keys.ForEach(Release);
        _held.Clear(roomFor);
    }

    private void Release(RowKey key)
    {
        while (_held.MayHaveRowsOf(key))
        {
            Add(key.Series, _held.Take(key));
        }
    }

    /// <summary>Adds a column at a time, and reports what is repeated a row at a time.</summary>
    private void Add(DataSeries[] series, KeyRows rows)
    {
        var areInTurn = AreHoursInTurn(rows.Times);
        for (var column = 0; column < series.Length; column++)
        {
            AddColumn(series[column], column, rows, areInTurn);
        }

        if (_repeats.Count == 0)
        {
            return;
        }

        foreach (var repeat in _repeats.OrderBy(repeat => repeat.Row))
        {
            var origin = new RowId(rows.Origins[repeat.Row]);
            ReportRepeat(repeat.Series, new RowTime(rows.Times[repeat.Row]), origin, repeat.Earlier);
        }

        _repeats.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddColumn(DataSeries series, int column, KeyRows rows, bool areHoursInTurn)
    {
        var times = rows.Times;
        var origins = rows.Origins[..times.Length];
        var values = rows.Values;
        var width = rows.Stride;
        for (var row = 0; row < times.Length; row++)
        {
            var time = new RowTime(times[row]);
            var packed = values[(row * width) + column];
            if (time.IsShort)
            {
                row = AddShortRows(series, column, rows, row) - 1;
            }
            else if (packed != NoValue && series.AddHour(time.Hour, packed, new RowId(origins[row])) is { } earlier)
            {
                NoteRepeat(series, row, earlier);
            }
            else if (areHoursInTurn && packed != NoValue && row + 1 < times.Length)
            {
                var rest = new CellRun(values[(((row + 1) * width) + column)..], width, origins[(row + 1)..]);
                row += series.Hours!.AddRun(Slot.Of(time.Hour + 1), rest);
            }
        }
    }

    /// <summary>Adds a short row, and those after it that have its form. Returns the first that is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int AddShortRows(DataSeries series, int column, KeyRows rows, int row)
    {
        HasShortRows = true;
        var times = rows.Times;
        var origins = rows.Origins[..times.Length];
        var values = rows.Values;
        var width = rows.Stride;
        var first = new RowTime(times[row]).Short;
        var form = FormOf(first, column);
        for (; row < times.Length && times[row] < 0; row++)
        {
            var stamp = ShortTime.OfCode(-times[row]);
            if (stamp.Length != first.Length || stamp.IsEnd != first.IsEnd)
            {
                break;
            }

            var packed = values[(row * width) + column];
            if (
                packed != NoValue
                && series.AddShort(stamp.Second, form, packed, new RowId(origins[row])) is { } earlier
            )
            {
                NoteRepeat(series, row, earlier);
            }
        }

        return row;
    }

    /// <summary>Returns null, or the origin of the row that already gives the time.</summary>
    private RowId? Add(DataSeries series, int column, RowTime time, long packed, RowId origin) =>
        time switch
        {
            { IsHour: true } => series.AddHour(time.Hour, packed, origin),
            { IsShort: true } => series.AddShort(time.Short.Second, FormOf(time.Short, column), packed, origin),
            _ => series.AddDays(time.Days, packed, origin),
        };

    private RowForm FormOf(ShortTime stamp, int column)
    {
        var length = stamp.Length > 0 ? stamp.Length : _statedLength;
        var side = stamp.IsEnd ? RowTraits.ByEnds : RowTraits.None;
        return new RowForm(length, _traits[column] | side);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void NoteRepeat(DataSeries series, int row, RowId earlier) =>
        _repeats.Add(new Repeat(series, row, earlier));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ReportRepeat(DataSeries series, RowTime time, RowId origin, RowId earlier)
    {
        if (!time.IsWithinDay)
        {
            var days = time.Days == DayRange.Always ? "all time" : PeriodText.Format(time.Days);
            builder.ReportRepeat(series, days, origin, earlier);
            return;
        }

        var calendar = builder.Pack.Calendar;
        var clock = calendar.Zone.MapLocal(time.StampOn(calendar).LocalDateTime);
        var remedy = clock.Count > 1 ? CellProblems.ClockChangeRemedy(clock.First(), clock.Last()) : null;
        var label = time.IsHour ? calendar.Label(time.Hour) : ShortTime.Label(time.Short.Second, calendar);
        builder.ReportRepeat(series, label, origin, earlier, remedy);
    }

    private sealed record Repeat(DataSeries Series, int Row, RowId Earlier);
}

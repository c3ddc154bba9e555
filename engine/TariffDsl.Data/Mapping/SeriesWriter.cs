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
    public const long NoValue = long.MinValue;

    private const int RowsPerKey = 32;
    private const int MostHeldNumbers = 4 << 20;

    /// <summary>
    /// Shorter tables gain nothing from holding back, and so have their repeats reported in file order.
    /// </summary>
    private const int RowsBeforeHolding = 20_000;

    /// <summary>A held row starts with its time and its origin.</summary>
    private const int HeldHead = 2;

    private readonly int _heldWidth = layout.Values.Count + HeldHead;
    private readonly RowTraits[] _traits = [.. layout.Values.Select(value => TraitsOf(value, layout, minutes))];
    private readonly short _statedLength = (short)((minutes?.Count ?? 0) * NodaConstants.SecondsPerMinute);
    private readonly List<RowKey> _holders = [];
    private int _rows;
    private RowKey? _previous;

    /// <summary>Whether any row that has been added may be shorter than an hour.</summary>
    public bool HasShortRows { get; private set; }

    private bool HasRoomToHold => (_holders.Count + 1L) * RowsPerKey * _heldWidth <= MostHeldNumbers;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(RowKey key, RowTime time, ReadOnlySpan<long> packed, RowId origin)
    {
        if (key.Held is { } held && time.IsWithinDay)
        {
            var at = key.HeldCount;
            held[at++] = time.Code;
            held[at++] = origin.Number;
            foreach (var value in packed)
            {
                held[at++] = value;
            }

            key.HeldCount = at;
            if (at == held.Length)
            {
                Release(key);
            }
        }
        else if (key == _previous)
        {
            _rows++;
            Add(key.Series, time, packed, origin);
        }
        else
        {
            WriteAtOnce(key, time, packed, origin);
        }
    }

    public void Finish() => _holders.ForEach(Release);

    private static RowTraits TraitsOf(ValueField value, TableLayout layout, RowMinutes? minutes)
    {
        var traits = layout.NamesIntervals ? RowTraits.None : RowTraits.InHourColumn;
        traits |= minutes == RowMinutes.Uneven ? RowTraits.Uneven : RowTraits.None;
        traits |= value.IsAveraged ? RowTraits.Averaged : RowTraits.None;
        return traits | (value.IsPower ? RowTraits.Power : RowTraits.None);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteAtOnce(RowKey key, RowTime time, ReadOnlySpan<long> packed, RowId origin)
    {
        Add(key.Series, time, packed, origin);
        if (_rows++ == 0)
        {
            PowerRows.Check(key.Series.Select(series => series.Symbol), time, origin, builder);
        }

        _previous = key;
        if (!time.IsWithinDay || key.Held is not null)
        {
            return;
        }

        // A key that keeps coming back after others shows that the file is not sorted by key.
        key.Visits++;
        if (key.Visits > 2 && _rows > RowsBeforeHolding && HasRoomToHold)
        {
            key.Held = new long[RowsPerKey * _heldWidth];
            _holders.Add(key);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Release(RowKey key)
    {
        for (var rest = key.Held.AsSpan(0, key.HeldCount); !rest.IsEmpty; rest = rest[_heldWidth..])
        {
            Add(key.Series, new RowTime(rest[0]), rest[HeldHead.._heldWidth], new RowId((int)rest[1]));
        }

        key.HeldCount = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(DataSeries[] series, RowTime time, ReadOnlySpan<long> packed, RowId origin)
    {
        if (time.IsShort)
        {
            AddShort(series, time, packed, origin);
            return;
        }

        for (var i = 0; i < packed.Length; i++)
        {
            if (packed[i] == NoValue)
            {
                continue;
            }

            var earlier = time.IsHour
                ? series[i].AddHour(time.Hour, packed[i], origin)
                : series[i].AddDays(time.Days, packed[i], origin);
            if (earlier is { } repeated)
            {
                ReportRepeat(series[i], time, origin, repeated);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddShort(DataSeries[] series, RowTime time, ReadOnlySpan<long> packed, RowId origin)
    {
        HasShortRows = true;
        var stamp = time.Short;
        var length = stamp.Length > 0 ? stamp.Length : _statedLength;
        var side = stamp.IsEnd ? RowTraits.ByEnds : RowTraits.None;
        for (var i = 0; i < packed.Length; i++)
        {
            var form = new RowForm(length, _traits[i] | side);
            if (packed[i] != NoValue && series[i].AddShort(stamp.Second, form, packed[i], origin) is { } earlier)
            {
                ReportRepeat(series[i], time, origin, earlier);
            }
        }
    }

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
}

/// <summary>
/// Whom a row is about: the series that each of the table's value columns adds to. A table has one for each combination
/// of members.
/// </summary>
internal sealed class RowKey(DataSeries[] series)
{
    public DataSeries[] Series => series;

    /// <summary>How many separate runs of rows it has had.</summary>
    public int Visits { get; set; }

    /// <summary>
    /// The rows that <see cref="SeriesWriter"/> holds back: each is its time, its origin and its values.
    /// </summary>
    public long[]? Held { get; set; }

    public int HeldCount { get; set; }
}

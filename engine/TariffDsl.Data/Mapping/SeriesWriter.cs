using System.Runtime.CompilerServices;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// Adds one table's rows of packed numbers to their series, and reports those given twice. A long file sorted by hour
/// visits thousands of series in turn, and would miss the processor's cache on each, so its rows are held back and
/// added a few dozen to a key at a time.
/// </summary>
internal sealed class SeriesWriter(int columns, TableBuilder builder)
{
    /// <summary>Stands for a cell that gives no row. No number packs to it.</summary>
    public const long NoValue = long.MinValue;

    private const int RowsPerKey = 32;
    private const int MostHeldNumbers = 4 << 20;

    /// <summary>
    /// Shorter tables gain nothing from holding back, and so have their repeats reported in file order.
    /// </summary>
    private const int RowsBeforeHolding = 20_000;

    private readonly List<RowKey> _holders = [];
    private int _rows;
    private RowKey? _previous;

    private bool HasRoomToHold => (_holders.Count + 1L) * RowsPerKey * (columns + 1) <= MostHeldNumbers;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(RowKey key, RowTime time, ReadOnlySpan<long> packed, RowId origin)
    {
        if (key.Held is { } held && time.IsHour)
        {
            var at = key.HeldCount;
            held[at++] = ((long)time.Hour.Number << 32) | (uint)origin.Number;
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
        else
        {
            WriteAtOnce(key, time, packed, origin);
        }
    }

    public void Finish() => _holders.ForEach(Release);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteAtOnce(RowKey key, RowTime time, ReadOnlySpan<long> packed, RowId origin)
    {
        Add(key.Series, time, packed, origin);
        if (_rows++ == 0)
        {
            PowerRows.Check(key.Series.Select(series => series.Symbol), time, origin, builder);
        }

        if (key == _previous)
        {
            return;
        }

        _previous = key;
        if (!time.IsHour || key.Held is not null)
        {
            return;
        }

        // A key that keeps coming back after others shows that the file is not sorted by key.
        key.Visits++;
        if (key.Visits > 2 && _rows > RowsBeforeHolding && HasRoomToHold)
        {
            key.Held = new long[RowsPerKey * (columns + 1)];
            _holders.Add(key);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Release(RowKey key)
    {
        for (var rest = key.Held.AsSpan(0, key.HeldCount); !rest.IsEmpty; rest = rest[(columns + 1)..])
        {
            var hour = new Hour((int)(rest[0] >> 32));
            var origin = new RowId((int)rest[0]);
            Add(key.Series, RowTime.OfHour(hour), rest.Slice(1, columns), origin);
        }

        key.HeldCount = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(DataSeries[] series, RowTime time, ReadOnlySpan<long> packed, RowId origin)
    {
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

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ReportRepeat(DataSeries series, RowTime time, RowId origin, RowId earlier)
    {
        if (!time.IsHour)
        {
            var days = time.Days == DayRange.Always ? "all time" : PeriodText.Format(time.Days);
            builder.ReportRepeat(series, days, origin, earlier);
            return;
        }

        var calendar = builder.Pack.Calendar;
        var clock = calendar.Zone.MapLocal(calendar.StartOf(time.Hour).LocalDateTime);
        var remedy = clock.Count > 1 ? CellProblems.ClockChangeRemedy(clock.First(), clock.Last()) : null;
        builder.ReportRepeat(series, calendar.Label(time.Hour), origin, earlier, remedy);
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
    /// The rows that <see cref="SeriesWriter"/> holds back: each is its hour and origin in one number, then its values.
    /// </summary>
    public long[]? Held { get; set; }

    public int HeldCount { get; set; }
}

using TariffDsl.Time;

namespace TariffDsl.Tables.Correcting;

/// <summary>Turns a series into <see cref="TimedRow"/>s, and any stretch of time into rows that a series can hold.</summary>
internal sealed class RowTimes(TariffCalendar calendar)
{
    public HourClock Clock { get; } = new(calendar);

    /// <summary>For a time that may reach back to the start of the calendar.</summary>
    public static long StartOf(Extent time, TariffCalendar calendar)
    {
        if (time.Days.First <= Day.Earliest)
        {
            return SecondRange.Always.Start;
        }

        var start = time.Interval is { } interval ? calendar.StartOf(interval) : calendar.StartOf(time.FirstHour);
        return ShortTime.SecondOf(start.ToInstant());
    }

    public SecondRange SecondsOf(DayRange days) =>
        new(StartOf(days.First), days.Last >= Day.Latest ? SecondRange.Always.End : StartOf(days.Last + 1));

    /// <summary>A finished series' rows as its files have them: short rows, and not the steps made of them.</summary>
    public RowLine RowsOf(DataSeries series)
    {
        var folded = series.ShortRows?.InOrder(Clock, [], []) ?? [];
        var shortRows = new RowLine(folded.Select(row => TimedRow.Of(row, series.Store)));
        var wholeRows = StepsOf(series).Where(step => shortRows.Touching(step.Time).IsEmpty);
        return new RowLine(shortRows.Rows.Concat(wholeRows));
    }

    public IEnumerable<TimedRow> StepsOf(DataSeries series) =>
        series.Rows(Extent.Always).Select(row => Of(row, series));

    /// <summary>A row's value for a part of its time, in as few rows as will cover that part.</summary>
    public IEnumerable<TimedRow> Restrict(TimedRow row, SecondRange part)
    {
        var rest = part;
        while (rest.Length > 0)
        {
            var piece = FirstPiece(row, rest);
            yield return piece;
            rest = rest with { Start = piece.Time.End };
        }
    }

    private TimedRow FirstPiece(TimedRow row, SecondRange time)
    {
        if (WholeDaysFrom(time) is { } days)
        {
            return row with { Time = SecondsOf(days), Days = days };
        }

        var hour = Clock.HourHolding(time.Start);
        var inHour = time with { End = Math.Min(time.End, hour.End) };
        RowTraits? traits = inHour == hour ? row.Traits : row.Traits ?? RowTraits.None;
        return row with { Time = inHour, Days = null, Traits = traits };
    }

    /// <summary>Null unless the time starts with a whole day.</summary>
    private DayRange? WholeDaysFrom(SecondRange time)
    {
        var first = time.Start == SecondRange.Always.Start ? Day.Earliest : DayHolding(time.Start);
        var last = time.End == SecondRange.Always.End ? Day.Latest : DayHolding(time.End) - 1;
        return first <= last && StartOf(first) == time.Start ? new DayRange(first, last) : null;
    }

    private Day DayHolding(long second) =>
        calendar.DaysOf(Grain.Hour, Slot.Of(HourClock.HourOf(Clock.HourHolding(second)))).First;

    private TimedRow Of(DataRow row, DataSeries series)
    {
        var extent = row.Extent;
        if (extent.Interval is not null)
        {
            return new TimedRow(SecondRange.Of(extent, calendar), row.Value, row.Origin)
            {
                Traits = series.IntervalTraits,
            };
        }

        return extent.IsHour
            ? new TimedRow(Clock.SecondsOf(extent.FirstHour), row.Value, row.Origin)
            : new TimedRow(SecondsOf(extent.Days), row.Value, row.Origin) { Days = extent.Days };
    }

    private long StartOf(Day day) =>
        day <= Day.Earliest ? SecondRange.Always.Start : Clock.SecondsOf(calendar.FirstHourOf(day)).Start;
}

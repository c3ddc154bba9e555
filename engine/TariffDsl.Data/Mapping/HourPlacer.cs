using NodaTime;
using NodaTime.TimeZones;
using TariffDsl.Data.Values;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// Finds the hour that a time of day names on a day, unless a clock change leaves that to the table's other rows.
/// </summary>
internal sealed class HourPlacer(Field column, TariffCalendar calendar)
{
    private const int UsualHours = 24;

    private static readonly Duration UsualDay = Duration.FromHours(UsualHours);
    private static readonly Duration LongDay = Duration.FromHours(UsualHours + 1);
    private static readonly Duration ShortDay = Duration.FromHours(UsualHours - 1);

    /// <summary>The hour that starts at an instant; null if the pack's clock is not on the hour then.</summary>
    public static Hour? HourAt(Instant start, TariffCalendar calendar)
    {
        var hour = TariffCalendar.HourStartingAt(start);
        var isOnTheHour = start.InZone(calendar.Zone).Minute == 0 || calendar.StartOf(hour).ToInstant() == start;
        return isOnTheHour ? hour : null;
    }

    /// <summary>Whether a time of day starts none of the pack's hours.</summary>
    public bool IsOffTheHour(NumberedDay day, ClockText time)
    {
        if (time.HasSeconds)
        {
            return true;
        }

        var found = day.Zone.MapLocal(time.On(day.Date));
        return found.Count == 0 ? time.Minute != 0 : HourAt(found.First().ToInstant(), calendar) is null;
    }

    /// <param name="text">The cell, for messages.</param>
    /// <param name="day">The day.</param>
    /// <param name="time">The time of day.</param>
    /// <param name="awaitsDay">Whether even an hour that is not repeated needs the rest of a long day.</param>
    public TimeReading Place(string text, NumberedDay day, ClockText time, bool awaitsDay)
    {
        if (time.HasSeconds)
        {
            return Refuse(CellProblems.NotOnTheHour(text));
        }

        var length = day.Length;
        var unplaced = new UnplacedHour(day, time.Hour, time.Occurrence);
        var byClock = ByClock(text, unplaced, time);
        var isSpareRepeat = time.Occurrence == Occurrence.Second && length <= UsualDay;
        if (time.Minute == 0 && MayBeNumberedOtherwise(day, length, time, awaitsDay))
        {
            var hour = unplaced with { ByClock = byClock.IsPlaced && !day.IsEnding ? byClock.Time : null };
            return new TimeReading(default, hour) { IsSpare = isSpareRepeat };
        }

        return isSpareRepeat ? byClock with { IsSpare = true } : byClock;
    }

    private static bool MayBeNumberedOtherwise(NumberedDay day, Duration length, ClockText time, bool awaitsDay)
    {
        // A change of half an hour leaves the day its 24 hours.
        if (length.Minutes != 0)
        {
            return false;
        }

        if (day.IsEnding)
        {
            return length != UsualDay && time.Hour > 0;
        }

        if (length == LongDay)
        {
            return awaitsDay || time.Hour > UsualHours;
        }

        return length == ShortDay && time.IsBare && time.Hour < UsualHours;
    }

    private TimeReading ByClock(string text, UnplacedHour hour, ClockText time)
    {
        var day = hour.Day;
        var start = day.IsEnding ? time.Hour - 1 : time.Hour;
        if (start is >= 0 and < UsualHours)
        {
            return StartingAt(text, hour, day.Date.At(new LocalTime(start, time.Minute)));
        }

        var refused = Refuse(CellProblems.HourOutOfRange(text, day.Date, day.IsEnding));
        return refused with { IsSpare = start >= UsualHours };
    }

    private TimeReading StartingAt(string text, UnplacedHour hour, LocalDateTime start)
    {
        var found = hour.Day.Zone.MapLocal(start);
        if (found.Count == 0 && RestOfCutHour(found) is { } cut)
        {
            return new TimeReading(RowTime.OfHour(cut));
        }

        if (found.Count == 0)
        {
            return Refuse(CellProblems.HourNeverWas(text, start.Date, hour.Day.Zone)) with
            {
                IsSpare = true,
                SkippedOn = start.Date,
            };
        }

        if (HourAt(found.First().ToInstant(), calendar) is not { } slot)
        {
            return Refuse(CellProblems.NotOnTheHour(text));
        }

        return found.Count == 1
            ? new TimeReading(RowTime.OfHour(slot))
            : new TimeReading(default, hour with { Day = hour.Day with { IsEnding = false }, Number = start.Hour });
    }

    /// <summary>Where the clock jumps from 02:00 to 02:30, the half that is left still goes by 02:00.</summary>
    private Hour? RestOfCutHour(ZoneLocalMapping skipped)
    {
        var resumed = skipped.LateInterval.IsoLocalStart;
        var isSameHour = resumed.Hour == skipped.LocalDateTime.Hour && skipped.LocalDateTime.Minute == 0;
        return isSameHour ? HourAt(skipped.LateInterval.Start, calendar) : null;
    }

    private TimeReading Refuse(Refusal refusal) => TimeReading.Refuse(column, refusal);
}

using NodaTime;
using TariffDsl.Data.Values;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>Finds the hour that a time of day names on a day, unless a clock change leaves that to the table's other rows.</summary>
internal sealed class HourPlacer(Field column, TariffCalendar calendar)
{
    private const int UsualHours = 24;

    private static readonly Duration UsualDay = Duration.FromHours(UsualHours);
    private static readonly Duration LongDay = Duration.FromHours(UsualHours + 1);
    private static readonly Duration ShortDay = Duration.FromHours(UsualHours - 1);

    /// <summary>The slot of the hour that starts at an instant; null if the pack's clock is not on the hour then.</summary>
    public static Hour? SlotAt(Instant start, TariffCalendar calendar) =>
        start.InZone(calendar.Zone).Minute == 0 ? TariffCalendar.HourStartingAt(start) : null;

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
        var start = day.IsEnding ? time.Hour - 1 : time.Hour;
        var unplaced = new UnplacedHour(day, time.Hour, time.Occurrence);
        var byClock = start is >= 0 and < UsualHours
            ? ByClock(text, unplaced, day.Date.At(new LocalTime(start, time.Minute)))
            : Refuse(CellProblems.HourOutOfRange(text, day.Date, day.IsEnding)) with
            {
                IsSpare = start >= UsualHours,
            };
        var mayBeNumberedOtherwise = day.IsEnding
            ? length != UsualDay && start >= 0
            : (length == LongDay && (awaitsDay || time.Hour > UsualHours))
                || (length == ShortDay && time.IsBare && start < UsualHours);
        var isSpareRepeat = time.Occurrence == Occurrence.Second && length <= UsualDay;
        if (mayBeNumberedOtherwise && time.Minute == 0)
        {
            var hour = unplaced with { ByClock = byClock.IsPlaced && !day.IsEnding ? byClock.Time : null };
            return new TimeReading(default, hour) { IsSpare = isSpareRepeat };
        }

        return isSpareRepeat ? byClock with { IsSpare = true } : byClock;
    }

    private TimeReading ByClock(string text, UnplacedHour hour, LocalDateTime start)
    {
        var found = hour.Day.Zone.MapLocal(start);
        if (found.Count == 0)
        {
            return Refuse(CellProblems.HourNeverWas(text, start.Date, hour.Day.Zone)) with
            {
                IsSpare = true,
                SkippedOn = start.Date,
            };
        }

        if (SlotAt(found.First().ToInstant(), calendar) is not { } slot)
        {
            return Refuse(CellProblems.NotOnTheHour(text));
        }

        return found.Count == 1
            ? new TimeReading(RowTime.OfHour(slot))
            : new TimeReading(default, hour with { Day = hour.Day with { IsEnding = false }, Number = start.Hour });
    }

    private TimeReading Refuse(Refusal refusal) => TimeReading.Refuse(column, refusal);
}

using NodaTime;
using NodaTime.Text;
using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>Reads a time in the forms that the engine itself writes.</summary>
internal static class TimeText
{
    /// <summary>
    /// A run of days, or the start of a step with or without its offset. That step is an interval if
    /// <paramref name="grain"/> says so, and otherwise an hour. Null if it is none of these, or a local time that came
    /// twice or never.
    /// </summary>
    public static Extent? ParseAny(string text, Grain? grain, TariffCalendar calendar)
    {
        if (PeriodText.Parse(text) is { } days)
        {
            return Extent.OfDays(days, calendar);
        }

        if (StartOf(text, calendar.Zone) is not { } start || !DayRange.Always.Contains(Day.Of(start.Date)))
        {
            return null;
        }

        var day = Day.Of(start.Date);
        if (grain == Grain.Interval)
        {
            var interval = calendar.IntervalStartingAt(start.ToInstant());
            return IsSameMinute(calendar.StartOf(interval), start) ? Extent.OfInterval(interval, day, calendar) : null;
        }

        var hour = TariffCalendar.HourStartingAt(start.ToInstant());
        return IsSameMinute(calendar.StartOf(hour), start) ? Extent.OfHour(hour, day) : null;
    }

    /// <summary>As <see cref="ParseAny"/>, but null too if days were given for a time of day, or the reverse.</summary>
    public static Extent? Parse(string text, Grain grain, TariffCalendar calendar) =>
        ParseAny(text, grain, calendar) is { } time && time.IsWithinDay == (grain <= Grain.Hour) ? time : null;

    public static string Example(Grain grain, TariffCalendar calendar) =>
        grain == Grain.Period
            ? "2030-11-03..2030-11-09"
            : calendar.Label(grain, calendar.Holding(grain, Day.Of(2030, 11, 1)));

    private static bool IsSameMinute(ZonedDateTime one, ZonedDateTime other) => one.Minute == other.Minute;

    private static ZonedDateTime? StartOf(string text, DateTimeZone zone)
    {
        var withOffset = OffsetDateTimePattern.CreateWithInvariantCulture("uuuu-MM-dd'T'HH:mmo<G>").Parse(text);
        if (withOffset.Success)
        {
            return withOffset.Value.InZone(zone);
        }

        var local = LocalDateTimePattern.CreateWithInvariantCulture("uuuu-MM-dd'T'HH:mm").Parse(text);
        if (!local.Success)
        {
            return null;
        }

        var mapped = zone.MapLocal(local.Value);
        return mapped.Count == 1 ? mapped.Single() : null;
    }
}

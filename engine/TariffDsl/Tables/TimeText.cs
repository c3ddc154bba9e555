using NodaTime;
using NodaTime.Text;
using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>Reads a time in the forms that the engine itself writes.</summary>
internal static class TimeText
{
    /// <summary>
    /// An hour, with or without its offset, or a run of days. Null if it is neither, or a local hour that came twice or
    /// never.
    /// </summary>
    public static Extent? Parse(string text, TariffCalendar calendar)
    {
        if (PeriodText.Parse(text) is { } days)
        {
            return Extent.OfDays(days, calendar);
        }

        if (StartOf(text, calendar.Zone) is not { Minute: 0 } start)
        {
            return null;
        }

        var day = Day.Of(start.Date);
        var hour = TariffCalendar.HourStartingAt(start.ToInstant());
        return DayRange.Always.Contains(day) ? Extent.OfHour(hour, day) : null;
    }

    /// <summary>As the other overload, but null too if an hour was meant and days were given, or the reverse.</summary>
    public static Extent? Parse(string text, Grain grain, TariffCalendar calendar) =>
        Parse(text, calendar) is { } time && time.IsHour == (grain == Grain.Hour) ? time : null;

    public static string Example(Grain grain, TariffCalendar calendar) =>
        grain == Grain.Period
            ? "2030-11-03..2030-11-09"
            : calendar.Label(grain, calendar.Holding(grain, Day.Of(2030, 11, 1)));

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

using NodaTime;
using NodaTime.Text;
using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>Reads a time in the forms that the engine itself writes.</summary>
internal static class TimeText
{
    /// <summary>An hour, with or without its offset, or a run of days. Null if it is neither, or a local hour that came twice or never.</summary>
    public static Extent? Parse(string text, TariffCalendar calendar)
    {
        if (PeriodText.Parse(text) is { } days)
        {
            return Extent.OfDays(days, calendar);
        }

        var start =
            OffsetDateTimePattern.CreateWithInvariantCulture("uuuu-MM-dd'T'HH:mmo<G>").Parse(text)
                is { Success: true } offset
                ? offset.Value.InZone(calendar.Zone)
            : LocalDateTimePattern.CreateWithInvariantCulture("uuuu-MM-dd'T'HH:mm").Parse(text)
                is { Success: true } local
            && calendar.Zone.MapLocal(local.Value) is { Count: 1 } mapped
                ? mapped.Single()
            : (ZonedDateTime?)null;
        return start is { Minute: 0 } hour && DayRange.Always.Contains(Day.Of(hour.Date))
            ? Extent.OfHour(TariffCalendar.HourStartingAt(hour.ToInstant()), Day.Of(hour.Date))
            : null;
    }

    /// <summary>As the other overload, but null too if an hour was meant and days were given, or the reverse.</summary>
    public static Extent? Parse(string text, Grain grain, TariffCalendar calendar) =>
        Parse(text, calendar) is { } time && time.IsHour == (grain == Grain.Hour) ? time : null;

    public static string Example(Grain grain, TariffCalendar calendar) =>
        grain == Grain.Period
            ? "2030-11-03..2030-11-09"
            : calendar.Label(grain, calendar.Holding(grain, Day.Of(2030, 11, 1)));
}

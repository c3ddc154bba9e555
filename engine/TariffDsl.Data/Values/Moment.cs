using NodaTime;

namespace TariffDsl.Data.Values;

/// <summary>A cell's date and time of day as written. Either may be missing, but not both.</summary>
internal sealed record Moment(LocalDate? Date, ClockText? Clock)
{
    public static Moment? Parse(string text, DateText dates)
    {
        var date = dates.Date(text, out var rest);
        if (date is not null && rest.Length == 0)
        {
            return new Moment(date, Clock: null);
        }

        return ClockText.Parse(date is null ? text : rest) is { } clock ? new Moment(date, clock) : null;
    }

    /// <summary>
    /// As an end, on a date. 00:59 and 00:59:59 stand for 01:00, and 24:00 for the next day's midnight.
    /// </summary>
    public LocalDateTime AsEnd(LocalDate date)
    {
        var clock = Clock ?? default;
        var minutes = clock.Minute == 59 ? 60 : clock.Minute;
        return date.AtMidnight().PlusHours(clock.Hour).PlusMinutes(minutes);
    }
}

using NodaTime;

namespace TariffDsl.Time;

// BRIDGE
internal static class Days
{
    [Obsolete("Use day.Date")]
    public static LocalDate ToDate(Day day) => day.Date;

    [Obsolete("Use day.ToString(), or the Day itself in an interpolated string")]
    public static string Format(Day day) => day.ToString();

    [Obsolete("Use Day.Of(date)")]
    public static string Format(LocalDate date) => Day.Of(date).ToString();
}

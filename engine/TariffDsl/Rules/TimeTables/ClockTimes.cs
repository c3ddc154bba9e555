using System.Globalization;
using static NodaTime.NodaConstants;

namespace TariffDsl.Rules;

/// <summary>Reads and writes spans of the local clock, such as <c>14:00-19:00</c>, as minutes of the day.</summary>
internal static class ClockTimes
{
    /// <summary>Null if it is no span. One that ends where it starts could be a whole day or nothing.</summary>
    public static Stretch? ReadRange(string text)
    {
        if (CycleNames.EndsOf(text) is not [var from, var to])
        {
            return null;
        }

        if (Read(from) is not { } first || Read(to) is not { } end || first == end || first == MinutesPerDay)
        {
            return null;
        }

        return new Stretch(first, end == 0 ? MinutesPerDay : end);
    }

    public static string Describe(Stretch minutes) => $"{Describe(minutes.First)}-{Describe(minutes.End)}";

    public static string Describe(int minute) => $"{minute / MinutesPerHour:00}:{minute % MinutesPerHour:00}";

    private static int? Read(string time)
    {
        if (time.Split(':') is not [{ Length: 1 or 2 } hours, { Length: 2 } minutes])
        {
            return null;
        }

        var pastHour = Number(minutes);
        var minute = (Number(hours) * MinutesPerHour) + pastHour;
        return pastHour < MinutesPerHour && minute <= MinutesPerDay ? minute : null;
    }

    private static int? Number(string digits) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}

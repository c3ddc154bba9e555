using System.Globalization;

namespace TariffDsl.Tests.Forms;

/// <summary>
/// A day and its two neighbours. The clock changes are written out, so that they owe nothing to the engine's calendar.
/// </summary>
/// <param name="Zone">The pack's time zone.</param>
/// <param name="Change">When the clocks change, with the offset in force until then.</param>
/// <param name="Shift">The hours that the clocks go forward by.</param>
internal sealed record ThreeDays(string Zone, DateTimeOffset Change, int Shift)
{
    public const string NewYork = "America/New_York";
    public const int Hourly = 60;

    public static ThreeDays[] All { get; } =
    [
        Around(NewYork, "2024-06-12T02:00-04:00", shift: 0),
        Around(NewYork, "2024-03-10T02:00-05:00", shift: 1),
        Around(NewYork, "2024-11-03T02:00-04:00", shift: -1),
        Around("Europe/Berlin", "2023-03-26T02:00+01:00", shift: 1),
        Around("Europe/Berlin", "2024-10-27T03:00+02:00", shift: -1),
        Around("Europe/London", "2023-03-26T01:00+00:00", shift: 1),
        Around("Australia/Sydney", "2024-04-07T03:00+11:00", shift: -1),
        Around("Asia/Tokyo", "2024-02-28T02:00+09:00", shift: 0),
        Around("Asia/Kolkata", "2024-06-12T02:00+05:30", shift: 0),
        Around("Asia/Kathmandu", "2024-06-12T02:00+05:45", shift: 0) with
        {
            Minutes = 30,
        },
        Around(NewYork, "2024-03-10T02:00-05:00", shift: 1) with
        {
            Minutes = 15,
        },
        Around(NewYork, "2024-11-03T02:00-04:00", shift: -1) with
        {
            Minutes = 15,
        },
        Around("Europe/Berlin", "2024-10-27T03:00+02:00", shift: -1) with
        {
            Minutes = 30,
        },
    ];

    /// <summary>How long each reading lasts.</summary>
    public int Minutes { get; private init; } = Hourly;

    public string Month => Change.ToString("yyyy-MM", CultureInfo.InvariantCulture);

    public IEnumerable<Hour> Hours()
    {
        var first = new DateTimeOffset(Change.Date.AddDays(-1), Change.Offset);
        var starts = Enumerable
            .Range(0, (72 - Shift) * Hourly / Minutes)
            .Select(count => OnTheClock(first.AddMinutes(count * Minutes)));
        foreach (var day in starts.GroupBy(start => start.Date))
        {
            foreach (var (count, start) in day.Index())
            {
                var isRepeat = Shift < 0 && start == Change;
                yield return new Hour(start, OnTheClock(start.AddMinutes(Minutes)), count, day.Count(), isRepeat);
            }
        }
    }

    public override string ToString() => $"a day of {24 - Shift} hours in {Zone}, read every {Minutes} minutes";

    private static ThreeDays Around(string zone, string change, int shift) =>
        new(zone, DateTimeOffset.Parse(change, CultureInfo.InvariantCulture), shift);

    private DateTimeOffset OnTheClock(DateTimeOffset instant) =>
        instant.ToOffset(instant < Change ? Change.Offset : Change.Offset + TimeSpan.FromHours(Shift));
}

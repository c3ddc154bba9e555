using System.Globalization;

namespace TariffDsl.Tests.Forms;

/// <summary>A way to write an hour, in one column or more.</summary>
internal sealed record Spelling(string Name, string[] Headers, Func<Hour, object[]> Cells)
{
    public static Spelling CountedEnds { get; } =
        new("hours ending, counted", ["date", "hour_ending"], hour => [hour.Day, hour.Count + 1])
        {
            Setting = "hour_numbers: count",
            NumbersHours = true,
        };

    public static Spelling[] All { get; } =
    [
        new("ISO with an offset", ["hour"], hour => [Iso(hour.Start)]),
        new("an interval's start", ["interval"], hour => [hour.Start]),
        new("an interval's local end", ["interval_ending"], hour => [hour.End.DateTime]) { NeedsOrder = true },
        new("an instant", ["hour"], hour => [hour.Start]),
        new("UTC in the cell", ["hour"], hour => [Show(hour.Start.UtcDateTime, "yyyy-MM-dd HH:mm 'UTC'")]),
        new("UTC in the header", ["hour (UTC)"], hour => [hour.Start.UtcDateTime]),
        new("an offset in a column", ["hour", "utc_offset"], hour => [hour.LocalStart, Show(hour.Start, "zzz")]),
        new("local time", ["hour"], hour => [hour.LocalStart]) { NeedsOrder = true },
        new("EST or EDT in the cell", ["hour"], hour =>
            [$"{Show(hour.LocalStart, "M/d/yyyy h:mm tt")} {Eastern(hour)}"]
        )
        {
            Setting = "dates: month-first",
            IsForNewYork = true,
        },
        new("EST or EDT in a column", ["hour", "time_zone"], hour => [hour.LocalStart, Eastern(hour)])
        {
            IsForNewYork = true,
        },
        new("EST all year in the header", ["hour (EST)"], hour => [hour.Start.UtcDateTime.AddHours(-5)])
        {
            IsForNewYork = true,
        },
        new("hours beginning", ["date", "hour_beginning"], hour => [hour.Day, hour.LocalStart.Hour])
        {
            NumbersHours = true,
            NeedsOrder = true,
        },
        new("hours ending, by the clock", ["date", "hour_ending"], hour => [hour.Day, hour.LocalStart.Hour + 1])
        {
            NumbersHours = true,
            NeedsOrder = true,
        },
        CountedEnds,
        new("ends up to 24:00", ["date", "hour_ending"], hour => [hour.Day, $"{hour.LocalStart.Hour + 1:00}:00"])
        {
            NumbersHours = true,
            NeedsOrder = true,
        },
        new("ends up to 00:00", ["date", "hour_ending"], hour => [hour.Day, Show(hour.LocalEnd, "HH:mm")])
        {
            NeedsOrder = true,
        },
        new("ends with their dates", ["Hour Ending"], hour => [hour.LocalEnd]) { NeedsOrder = true },
        new("ends with offsets", ["Hour Ending"], hour => [Iso(hour.End)]),
        new("0 to 24 on the long day", ["date", "hour_beginning"], hour => [hour.Day, ZeroTo24(hour)])
        {
            NumbersHours = true,
            IsForNewYork = true,
        },
        new("25:00 for the repeated hour", ["hour"], hour => [RepeatAs25(hour)])
        {
            IsForNewYork = true,
            NumbersHours = true,
            Setting = "dates: month-first",
        },
        new("both ends in one cell", ["hour"], hour => [$"{Iso(hour.Start)} to {Iso(hour.End)}"]),
        new("both local ends in one cell", ["hour"], hour =>
            [$"{Sheet.TextOf(hour.LocalStart)} to {Sheet.TextOf(hour.LocalEnd)}"]
        )
        {
            NeedsOrder = true,
        },
        new("both ends in two cells", ["start", "end"], hour => [Iso(hour.Start), Iso(hour.End)]),
        new("both local ends in two cells", ["start", "end"], hour => [hour.LocalStart, hour.End.DateTime])
        {
            NeedsOrder = true,
        },
    ];

    /// <summary>Whether only the order of the rows tells the two repeated hours apart.</summary>
    public bool NeedsOrder { get; private init; }

    /// <summary>Whether it has no way to write part of an hour.</summary>
    public bool NumbersHours { get; private init; }

    public bool IsForNewYork { get; private init; }

    /// <summary>What <c>sources.yaml</c> has to say, if anything.</summary>
    public string? Setting { get; private init; }

    private static string Show(IFormattable time, string format) => time.ToString(format, CultureInfo.InvariantCulture);

    private static string Iso(DateTimeOffset time) => Show(time, "yyyy-MM-ddTHH:mmzzz");

    private static string Eastern(Hour hour) => hour.Start.Offset == TimeSpan.FromHours(-5) ? "EST" : "EDT";

    private static int ZeroTo24(Hour hour) => hour.HoursInDay == 25 ? hour.Count : hour.LocalStart.Hour;

    private static string RepeatAs25(Hour hour) =>
        Show(hour.LocalStart, hour.IsRepeat ? "MM/dd/yyyy '25:00'" : "MM/dd/yyyy HH:mm");
}

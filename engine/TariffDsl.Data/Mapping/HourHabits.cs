using NodaTime;
using TariffDsl.Data.Values;

namespace TariffDsl.Data.Mapping;

/// <summary>What the first rows of an hour column show of the way that it is written.</summary>
internal sealed class HourHabits
{
    /// <summary>
    /// A zone has two offsets, and a table may hold a third, so more endings than this are not offsets.
    /// </summary>
    private const int MostOffsets = 3;

    public HourHabits(IEnumerable<string> cells, DateTimeZone home)
    {
        var dates = new DateText(DateOrder.MonthFirst);
        var hyphenated = new List<TimeRange>();
        foreach (var text in cells.Distinct())
        {
            var clock = dates.Date(text, out _) is null ? ClockText.Parse(text) : null;
            HasTimesOfDay |= text.Contains(':');
            HasZero |= clock is { IsMidnight: true };
            HasTwentyFour |= clock?.Hour >= 24;
            if (TimeRange.SplitAtHyphen(text) is { } range)
            {
                hyphenated.Add(range);
            }
        }

        HasRanges = AreRanges(hyphenated, home);
    }

    public bool HasTimesOfDay { get; }

    public bool HasZero { get; }

    public bool HasTwentyFour { get; }

    /// <summary>Whether what follows a hyphen is the hour's end, and not an offset from UTC.</summary>
    public bool HasRanges { get; }

    /// <summary>How far the clock goes on from a range's start to its end.</summary>
    public static int? MinutesOf(TimeRange range)
    {
        var start = ClockText.Parse(range.Start[(range.Start.LastIndexOf(' ') + 1)..]);
        var end = ClockText.Parse(range.End);
        var minutes = ((end?.Hour - start?.Hour) * 60) + end?.Minute - start?.Minute;
        return minutes < 0 ? minutes + NodaConstants.MinutesPerDay : minutes;
    }

    private static bool AreRanges(List<TimeRange> hyphenated, DateTimeZone home)
    {
        var endings = hyphenated.Select(range => range.End).Distinct().ToList();
        var lengths = hyphenated.Select(MinutesOf).Distinct().ToList();
        var endsMoveWithStarts = endings.Count > MostOffsets && lengths.Count <= MostOffsets;
        var areShort = lengths.TrueForAll(minutes => minutes is > 0 and <= 60);
        return endsMoveWithStarts || (areShort && endings.Exists(end => !IsOffsetOf(home, end)));
    }

    private static bool IsOffsetOf(DateTimeZone zone, string end)
    {
        var offset = ClockText.OffsetOf($"-{end}");
        var intervals = zone.GetZoneIntervals(Instant.FromUtc(2020, 1, 1, 0, 0), Instant.FromUtc(2021, 1, 1, 0, 0));
        return offset != Offset.Zero && intervals.Any(interval => interval.WallOffset == offset);
    }
}

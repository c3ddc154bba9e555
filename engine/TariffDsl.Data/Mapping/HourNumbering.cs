using NodaTime;
using TariffDsl.Data.Sources;
using TariffDsl.Data.Values;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// Works out how a table numbers the hours of a day on which the clock changes. A numbering lists them in order of
/// time.
/// </summary>
internal sealed class HourNumbering(IReadOnlyList<ZonedDateTime> starts, List<WaitingRow> rows)
{
    /// <summary>What some markets call the repeated hour, while the others keep the clock's numbers.</summary>
    public const int ExtraHour = 25;

    private const int UsualHours = 24;

    /// <summary>From 1 to 23 or 25.</summary>
    public int[] Counted => [.. Enumerable.Range(1, starts.Count)];

    /// <summary>One more than the clock at each hour's start: 1, 2, 2, 3 in autumn and 1, 2, 4 in spring.</summary>
    public int[] ByStart => [.. starts.Select(start => start.Hour + 1)];

    /// <summary>The clock at each hour's end: 1, 1, 2, 3 in autumn and 1, 3, 4 in spring.</summary>
    private int[] ByEnd => [.. starts.Skip(1).Select(next => next.Hour), UsualHours];

    private bool IsLongDay => starts.Count > UsualHours;

    /// <summary>By the clock, unless they are counted from 0 to 24 or 22.</summary>
    public int[] OfBeginnings(bool goesByClock)
    {
        int[] clock = [.. starts.Select(start => start.Hour)];
        int[] counted = [.. Enumerable.Range(0, starts.Count)];
        var isCounted = IsLongDay ? NumbersOf(RowContent.Zero).Contains(UsualHours) : FillsGap(counted, clock);
        return isCounted && !goesByClock ? counted : clock;
    }

    /// <summary>Null if the rows do not show how they are numbered.</summary>
    public int[]? OfEndings(HourNumbers? stated)
    {
        if (stated == HourNumbers.Count)
        {
            return Counted;
        }

        var shown = IsLongDay ? OfLongDay() : OfShortDay();
        var showsNoClock = shown is null || shown.SequenceEqual(Counted);
        return stated == HourNumbers.Clock && showsNoClock ? ByStart : shown;
    }

    /// <summary>The place of the second of two hours with one number; null if no number is repeated.</summary>
    public static int? RepeatIn(int[] numbers)
    {
        for (var i = 1; i < numbers.Length; i++)
        {
            if (numbers[i] == numbers[i - 1])
            {
                return i;
            }
        }

        return null;
    }

    /// <summary>
    /// Whether a short day's rows run on without a gap, with values in the hour that the clock skips.
    /// </summary>
    private bool FillsGap(int[] counted, int[] clock)
    {
        var filled = NumbersOf(RowContent.Zero);
        var isUnbroken = filled.SetEquals(counted) && !filled.Contains(UsualHours - 1);
        return isUnbroken && NumbersOf(RowContent.Values).Overlaps(counted.Except(clock));
    }

    private int[]? OfLongDay()
    {
        var starred = rows.Where(row => row.Hour.Occurrence == Occurrence.Second).Select(row => row.Hour.Number);
        var repeated = rows.CountBy(row => (row.Key, row.Hour.Number))
            .Where(count => count.Value > 1)
            .Select(count => count.Key.Number)
            .Concat(starred)
            .ToHashSet();
        var byClock = Array.Find([ByStart, ByEnd], numbers => repeated.Any(number => numbers.Count(number) > 1));
        var extra = rows.Find(row =>
            row.Hour.Number == ExtraHour && (byClock is null || row.Content == RowContent.Values)
        );
        return extra is null ? byClock : WithExtraHour(extra.Key);
    }

    /// <summary>
    /// An hour 25 is the repeated hour if its row is slipped in there, and otherwise the last of a count.
    /// </summary>
    private int[] WithExtraHour(RowKey key)
    {
        var numbers = ByStart;
        if (RepeatIn(numbers) is not { } repeat)
        {
            return Counted;
        }

        var own = rows.Where(row => row.Key == key).Select(row => row.Hour.Number).ToList();
        var at = own.IndexOf(ExtraHour);
        var neighbours = new HashSet<int> { own.ElementAtOrDefault(at - 1), own.ElementAtOrDefault(at + 1) };
        var isSlippedIn = neighbours.SetEquals([numbers[repeat], numbers[repeat] + 1]);
        numbers[repeat] = ExtraHour;
        return isSlippedIn ? numbers : Counted;
    }

    /// <summary>If no numbering has room for every row, blank rows are set aside, and then rows of zero.</summary>
    private int[]? OfShortDay()
    {
        foreach (var least in Enum.GetValues<RowContent>())
        {
            var seen = NumbersOf(least);
            var fitting = Array.FindAll([ByStart, ByEnd, Counted], seen.IsSubsetOf);
            if (fitting.Length > 0)
            {
                return fitting.Length == 1 || seen.Contains(UsualHours) ? fitting[0] : null;
            }
        }

        return NumbersOf(RowContent.Blank).Contains(UsualHours) ? ByStart : null;
    }

    private HashSet<int> NumbersOf(RowContent least) =>
        [.. rows.Where(row => row.Content >= least).Select(row => row.Hour.Number)];
}

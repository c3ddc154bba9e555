namespace TariffDsl.Time;

/// <summary>A run of whole days, with both ends included.</summary>
internal readonly record struct DayRange(Day First, Day Last)
{
    public static DayRange Always => new(Day.Earliest, Day.Latest);

    public static DayRange Never => new(Day.Latest, Day.Earliest);

    public int Count => Last - First + 1;

    public bool IsEmpty => Last < First;

    public static DayRange Of(Day day) => new(day, day);

    /// <summary>The same days as the fewest ranges, in order.</summary>
    public static List<DayRange> Join(IEnumerable<DayRange> ranges)
    {
        var joined = new List<DayRange>();
        var inOrder = ranges.ToList();
        inOrder.Sort((one, other) => one.First - other.First);
        foreach (var range in inOrder)
        {
            if (joined is [.., var last] && range.First - 1 <= last.Last)
            {
                joined[^1] = last with { Last = Day.Later(last.Last, range.Last) };
            }
            else
            {
                joined.Add(range);
            }
        }

        return joined;
    }

    public IEnumerable<Day> EachDay()
    {
        for (var day = First; day <= Last; day++)
        {
            yield return day;
        }
    }

    public bool Contains(Day day) => day >= First && day <= Last;

    public bool Contains(DayRange other) => other.First >= First && other.Last <= Last;

    public bool Overlaps(DayRange other) => other.First <= Last && other.Last >= First;

    public DayRange Intersect(DayRange other) => new(Day.Later(First, other.First), Day.Earlier(Last, other.Last));

    /// <summary>The pieces left when the range is cut before each of the given days, which are in order.</summary>
    public List<DayRange> CutBefore(IEnumerable<Day> days)
    {
        var pieces = new List<DayRange>();
        var first = First;
        foreach (var day in days)
        {
            if (day > first && day <= Last)
            {
                pieces.Add(new DayRange(first, day - 1));
                first = day;
            }
        }

        pieces.Add(new DayRange(first, Last));
        return pieces;
    }

    /// <summary>The range in words, allowing for an open end.</summary>
    public string Describe() => Last >= Day.Latest ? $"from {First} on" : $"from {First} to {Last}";

    public override string ToString() => $"{First}..{Last}";
}

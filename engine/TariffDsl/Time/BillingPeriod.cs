namespace TariffDsl.Time;

/// <summary>The days that <c>P</c> stands for: those of one bill, or of one side of a change within them.</summary>
internal readonly record struct BillingPeriod(DayRange Days)
{
    /// <summary>A reading cycle may be a leap year long.</summary>
    public const int MostDays = 366;

    // A period's first day and its length fit in one integer: there are about 800,000 days to the year 2200.
    private const int Lengths = 512;

    public Day First => Days.First;

    public Day Last => Days.Last;

    /// <summary>A number that tells it from every other period, and is greater for a later one.</summary>
    public int Number => (First.Number * Lengths) + Days.Count - 1;

    public static BillingPeriod Numbered(int number)
    {
        var first = new Day(number / Lengths);
        return new BillingPeriod(new DayRange(first, first + (number % Lengths)));
    }

    public override string ToString() => Days.ToString();
}

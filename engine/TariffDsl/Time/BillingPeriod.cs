namespace TariffDsl.Time;

/// <summary>The days that <c>P</c> stands for: those of one bill, or of one side of a change within them.</summary>
internal readonly record struct BillingPeriod(DayRange Days)
{
    // A billing period is at most 31 days, so its first day and its length fit in one integer.
    private const int Lengths = 32;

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

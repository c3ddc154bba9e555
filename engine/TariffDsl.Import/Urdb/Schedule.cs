namespace TariffDsl.Import.Urdb;

/// <summary>Which period of a rate structure holds each hour of a weekday and of a weekend day, month by month.</summary>
internal sealed class Schedule(int[] weekdays, int[] weekends)
{
    public const int HoursInDay = 24;
    public const int Cells = MonthSet.InYear * HoursInDay;

    public static Schedule Constant { get; } = ByMonth(new int[MonthSet.InYear]);

    /// <summary>Whether each month lies wholly in one period.</summary>
    public bool IsSeasonal =>
        Enumerable
            .Range(0, MonthSet.InYear)
            .All(month =>
                !Day(weekdays, month).ContainsAnyExcept(weekdays[month * HoursInDay])
                && !Day(weekends, month).ContainsAnyExcept(weekdays[month * HoursInDay])
            );

    public static Schedule ByMonth(IReadOnlyList<int> periods)
    {
        var cells = new int[Cells];
        for (var month = 0; month < MonthSet.InYear; month++)
        {
            cells.AsSpan(month * HoursInDay, HoursInDay).Fill(periods[month]);
        }

        return new Schedule(cells, cells);
    }

    public MonthSet MonthsOf(int period) =>
        MonthSet.Where(month => Day(weekdays, month).Contains(period) || Day(weekends, month).Contains(period));

    /// <summary>The period's hours on a weekday, with a bit for each hour.</summary>
    public int WeekdayHours(int period, int month) => Hours(Day(weekdays, month), period);

    /// <summary>The period's hours on a Saturday or Sunday, with a bit for each hour.</summary>
    public int WeekendHours(int period, int month) => Hours(Day(weekends, month), period);

    public Schedule Renumbered(int[] numbers) =>
        new(
            Array.ConvertAll(weekdays, period => numbers[period]),
            Array.ConvertAll(weekends, period => numbers[period])
        );

    private static ReadOnlySpan<int> Day(int[] cells, int month) => cells.AsSpan(month * HoursInDay, HoursInDay);

    private static int Hours(ReadOnlySpan<int> day, int period)
    {
        var hours = 0;
        for (var hour = 0; hour < HoursInDay; hour++)
        {
            hours |= day[hour] == period ? 1 << hour : 0;
        }

        return hours;
    }
}

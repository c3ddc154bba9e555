namespace TariffDsl.Time;

/// <summary>The numbering of months, which depends on neither a time zone nor a pack.</summary>
internal static class Slots
{
    public const int MonthsInYear = 12;

    public static Slot OfMonth(int year, int monthOfYear) => new((year * MonthsInYear) + monthOfYear - 1);

    public static Slot MonthHolding(Day day)
    {
        var date = day.Date;
        return OfMonth(date.Year, date.Month);
    }

    public static DayRange DaysOfMonths(Slot first, int count) => new(FirstDayOf(first), FirstDayOf(first + count) - 1);

    private static Day FirstDayOf(Slot month) =>
        Day.Of(month.Number / MonthsInYear, (month.Number % MonthsInYear) + 1, 1);
}

using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>The whole numbers that a function of the clock or the calendar can give.</summary>
internal sealed record CalendarRange(int Lowest, int Highest, string InWords)
{
    public IEnumerable<decimal> Values =>
        Enumerable.Range(Lowest, Highest - Lowest + 1).Select(value => (decimal)value);

    public static CalendarRange? Of(BoundExpression expression) =>
        expression switch
        {
            BoundCall { Function: Builtin.MinuteOfHour } => Between(0, 59),
            BoundCall { Function: Builtin.HourOfDay } => new(0, 23, "0 (from midnight) to 23"),
            BoundCall { Function: Builtin.DayOfWeek } => new(1, 7, "1 (Monday) to 7 (Sunday)"),
            BoundCall { Function: Builtin.DayOfMonth } => Between(1, 31),
            BoundCall { Function: Builtin.MonthOfYear } => new(1, 12, "1 (January) to 12"),
            BoundCall { Function: Builtin.Hours, Arguments: [{ Type.Grain: Grain.Day }] } => Between(23, 25),
            BoundCall { Function: Builtin.Days } days => DaysIn(days.Arguments[0].Type.Grain),
            _ => null,
        };

    private static CalendarRange? DaysIn(Grain grain) =>
        grain switch
        {
            Grain.Period => Between(1, BillingPeriod.MostDays),
            Grain.Month => Between(28, 31),
            Grain.Quarter => Between(90, 92),
            Grain.Year => Between(365, 366),
            _ => null,
        };

    private static CalendarRange Between(int lowest, int highest) => new(lowest, highest, $"{lowest} to {highest}");
}

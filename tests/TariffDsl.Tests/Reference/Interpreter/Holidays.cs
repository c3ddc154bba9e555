using NodaTime;

namespace TariffDsl.Tests.Reference;

/// <summary>The days that a table of holidays names.</summary>
internal static class Holidays
{
    public static bool Include(HolidayTable table, LocalDate day)
    {
        var holidays = new HashSet<LocalDate>();
        var seekingFreeDays = new List<LocalDate>();
        foreach (var row in table.Rows)
        {
            // A rule may lead into the year before or after its own.
            var dates = Enumerable.Range(day.Year - 1, 3).Select(year => DayIn(year, row.Rule)).Distinct();
            foreach (var date in dates)
            {
                if (row.Moved == HolidayRow.ToNextFreeWeekday && IsWeekend(date))
                {
                    seekingFreeDays.Add(date);
                    continue;
                }

                holidays.Add(date.PlusDays(DaysMoved(row.Moved, date.DayOfWeek)));
            }
        }

        foreach (var date in seekingFreeDays.Order())
        {
            var following = Enumerable.Range(1, 30).Select(date.PlusDays);
            holidays.Add(following.First(next => !IsWeekend(next) && !holidays.Contains(next)));
        }

        return holidays.Contains(day);
    }

    public static LocalDate DayIn(int year, DateRule rule) =>
        rule switch
        {
            EveryYear annual => annual.Date.InYear(year),
            Once once => once.Day,
            NthWeekday nth => NthIn(year, nth),
            Easter easter => easter.IsOrthodox ? OrthodoxEaster(year) : WesternEaster(year),
            DaysFrom offset => DayIn(year, offset.From).PlusDays(offset.Days),
            WeekdayFrom near => Nearest(near, DayIn(year, near.From)),
            _ => throw new NotSupportedException(rule.Text),
        };

    private static bool IsWeekend(LocalDate day) => day.DayOfWeek >= IsoDayOfWeek.Saturday;

    private static int DaysMoved(string? moved, IsoDayOfWeek from) =>
        (from, moved) switch
        {
            (IsoDayOfWeek.Saturday, HolidayRow.ToNearestWeekday or HolidayRow.FromSaturday) => -1,
            (IsoDayOfWeek.Saturday, HolidayRow.ToNextMonday) => 2,
            (IsoDayOfWeek.Sunday, HolidayRow.ToNearestWeekday or HolidayRow.ToNextMonday or HolidayRow.FromSunday) => 1,
            _ => 0,
        };

    private static LocalDate NthIn(int year, NthWeekday rule)
    {
        var month = Slot.MonthOf(new LocalDate(year, rule.Month, 1));
        return month.Days.Where(day => day.DayOfWeek == rule.Weekday).Take(rule.Nth).Last();
    }

    private static LocalDate Nearest(WeekdayFrom rule, LocalDate from) =>
        Enumerable
            .Range(rule.MayBeOn ? 0 : 1, 7)
            .Select(days => from.PlusDays(rule.IsAfter ? days : -days))
            .First(day => day.DayOfWeek == rule.Weekday);

    // The Sunday after the paschal full moon, whose dates hold from 1900 to 2199.
    private static LocalDate WesternEaster(int year)
    {
        var days = ((19 * (year % 19)) + 24) % 30;
        var fullMoon = new LocalDate(year, 3, 21).PlusDays(days >= 28 ? days - 1 : days);
        return fullMoon.Next(IsoDayOfWeek.Sunday);
    }

    private static LocalDate OrthodoxEaster(int year)
    {
        var fullMoon = new LocalDate(year, 3, 21, CalendarSystem.Julian).PlusDays(((19 * (year % 19)) + 15) % 30);
        return fullMoon.WithCalendar(CalendarSystem.Iso).Next(IsoDayOfWeek.Sunday);
    }
}

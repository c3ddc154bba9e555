using NodaTime;
using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Rules;

/// <summary>Finds a date in each year.</summary>
internal abstract record DateRule
{
    /// <summary>The rule in words, the same however it was written.</summary>
    public abstract string Text { get; }

    /// <summary>The date that it gives for a year, which may lie in a neighbouring one; null if there is none.</summary>
    public abstract LocalDate? In(int year);

    internal sealed record Yearly(YearDay Day) : DateRule
    {
        public override string Text => Day.ToString();

        public override LocalDate? In(int year) => Day.In(year);
    }

    internal sealed record Once(Day Day) : DateRule
    {
        public override string Text => Day.ToString();

        public override LocalDate? In(int year) => Day.Date.Year == year ? Day.Date : null;
    }

    /// <summary><c>Place</c> is that of a word in <see cref="Places"/>.</summary>
    internal sealed record WeekdayOfMonth(int Place, IsoDayOfWeek Weekday, int Month) : DateRule
    {
        public static string[] Places { get; } = ["first", "second", "third", "fourth", "last"];

        public override string Text => $"{Places[Place]} {Weekday} of {CycleNames.Months.All[Month - 1]}";

        // NodaTime takes a fifth weekday to be the month's last.
        public override LocalDate? In(int year) => LocalDate.FromYearMonthWeekAndDay(year, Month, Place + 1, Weekday);
    }

    internal sealed record Easter(bool IsOrthodox) : DateRule
    {
        public override string Text => IsOrthodox ? "Orthodox Easter" : "Easter";

        // Easter is the Sunday after the church's full moon, which falls some days after March 21.
        public override LocalDate? In(int year)
        {
            var equinox = new LocalDate(year, 3, 21, IsOrthodox ? CalendarSystem.Julian : CalendarSystem.Iso);
            var fullMoon = equinox.PlusDays(IsOrthodox ? JulianMoon(year) : GregorianMoon(year));
            return fullMoon.WithCalendar(CalendarSystem.Iso).Next(IsoDayOfWeek.Sunday);
        }

        private static int JulianMoon(int year) => ((19 * (year % 19)) + 15) % 30;

        private static int GregorianMoon(int year)
        {
            var century = year / 100;
            var droppedLeapDays = century - (century / 4);
            var lunarDrift = ((8 * century) + 13) / 25;
            var days = (JulianMoon(year) + droppedLeapDays - lunarDrift) % 30;
            var isHeldBack = days == 29 || (days == 28 && year % 19 > 10);
            return isHeldBack ? days - 1 : days;
        }
    }

    /// <summary><c>Days</c> is negative for days before.</summary>
    internal sealed record DaysFrom(int Days, DateRule From) : DateRule
    {
        public override string Text =>
            $"{Numbers.Count(Math.Abs(Days), "day")} {(Days < 0 ? "before" : "after")} {From.Text}";

        public override LocalDate? In(int year) => From.In(year)?.PlusDays(Days);
    }

    internal sealed record WeekdayFrom(IsoDayOfWeek Weekday, bool MayBeOn, bool IsBefore, DateRule From) : DateRule
    {
        public override string Text =>
            $"{Weekday} {(MayBeOn ? "on or " : "")}{(IsBefore ? "before" : "after")} {From.Text}";

        public override LocalDate? In(int year)
        {
            var date = From.In(year);
            if (MayBeOn && date?.DayOfWeek == Weekday)
            {
                return date;
            }

            return IsBefore ? date?.Previous(Weekday) : date?.Next(Weekday);
        }
    }
}

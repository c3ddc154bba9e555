using NodaTime;

namespace TariffDsl.Tests.Reference;

/// <summary>Finds the season or the band of a time, under the tables that a sheet has in force.</summary>
internal sealed class Timetable(Sheet sheet)
{
    public string RowOf(string table, Slot time) =>
        sheet.InForce(new Cell(table, new Members(), time)) switch
        {
            SeasonTable seasons => seasons.Rows.Single(row => Holds(row, time.First)).Name,
            BandTable bands => bands.Rows.SingleOrDefault(row => Holds(row, bands, time))?.Band ?? bands.Otherwise,
            _ => throw new NotSupportedException(table),
        };

    private static bool Holds(SeasonRow row, LocalDate day)
    {
        var date = new AnnualDate(day.Month, day.Day);
        return IsBetween(row.First <= date, date <= row.Last, wraps: row.First > row.Last);
    }

    // A stretch that wraps runs over midnight or the year's end.
    private static bool IsBetween(bool hasStarted, bool hasNotEnded, bool wraps) =>
        wraps ? hasStarted || hasNotEnded : hasStarted && hasNotEnded;

    private bool Holds(BandRow row, BandTable table, Slot time)
    {
        var clock = sheet.Almanac.Holding(table.Signature.Step!.Value, time).Clock!.Value.TimeOfDay;
        var isInHours = IsBetween(row.From <= clock, clock < row.Until, wraps: row.From > row.Until);
        return isInHours && HoldsDay(row, Slot.DayOf(time.First));
    }

    private bool HoldsDay(BandRow row, Slot day)
    {
        var isHoliday = !sheet.Read(new Cell(Names.Holiday.Name, new Members(), day)).IsZero;
        var isListed = row.Weekdays?.Contains(day.First.DayOfWeek) != false || (row.AddsHolidays && isHoliday);
        var isExcepted = row.ExceptsHolidays && isHoliday;
        var isInMonths = row.Months?.Contains(day.First.Month) != false;
        var isInSeason = row.Season is null || row.Season == RowOf(Names.Season.Name, day);
        var isInPartOfYear = isInMonths && isInSeason;
        return isInPartOfYear && isListed && !isExcepted;
    }
}

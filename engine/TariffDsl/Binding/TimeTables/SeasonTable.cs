using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Binding;

internal sealed class SeasonTable(TableContents contents) : DayTable(contents)
{
    /// <summary>The row of each day of a leap year.</summary>
    public Allotment Days { get; } = Allot(contents.Rows);

    public override StatedRow? RowOn(Day day) => RowAt(YearDay.Of(day.Date).Place);

    /// <summary>Null only in a table that is refused.</summary>
    public StatedRow? RowAt(int placeInYear) => Days[placeInYear] is >= 0 and var row ? Rows[row] : null;

    private static Allotment Allot(IReadOnlyList<StatedRow> rows)
    {
        var days = new Allotment(YearDay.Count);
        for (var row = 0; row < rows.Count; row++)
        {
            days.Give(row, ((SeasonRow)rows[row].Row).Days, placesInStep: 1);
        }

        return days;
    }
}

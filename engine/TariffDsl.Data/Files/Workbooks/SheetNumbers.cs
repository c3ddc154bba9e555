using System.Globalization;

namespace TariffDsl.Data.Files.Workbooks;

/// <summary>
/// Turns the numbers of one sheet into what their formats make them: amounts, percentages, dates or times.
/// </summary>
internal sealed class SheetNumbers(bool uses1904)
{
    public const int DaysFrom1900To1904 = 1462;

    private const int SecondsPerDay = 86_400;
    private const int SecondsPerHour = 3_600;

    /// <summary>A smaller number is taken for a year, a count or a time, unless it is formatted as a date.</summary>
    private const int FirstDayNumber = 10_000;

    /// <summary>A larger number is taken for a month such as 201211, unless it is formatted as a date.</summary>
    private const int LastDayNumber = 80_000;

    private const int LastDayOfCalendar = 2_957_000;

    private SheetRow? _above;
    private bool _midnightStartsDay;

    public static DateTime Origin1900 { get; } = new(1899, 12, 30);

    private int Shift => uses1904 ? DaysFrom1900To1904 : 0;

    public static Cell ToNearestSecond(DateTime moment) =>
        Cell.OfMoment(moment.AddMilliseconds(moment.Year < 9999 ? 500 : 0));

    /// <summary>Call it for each row in order.</summary>
    public Row Read(SheetRow row)
    {
        var cells = new Cell[row.Cells.Length];
        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = CellAt(row, column);
        }

        _above = row;
        return new Row(row.Number, cells);
    }

    /// <summary>
    /// A day number with no date format, counted from 1900 as in any other file; null if the cell needs no change.
    /// </summary>
    public Cell? AsDayNumber(SheetCell cell) =>
        uses1904 && cell is { Format.Kind: FormatKind.Number, Number: >= FirstDayNumber and <= LastDayNumber }
            ? AsTyped(cell.Number + Shift)
            : null;

    // Excel keeps fifteen digits of what is typed; any further ones are the noise of binary fractions.
    private static Cell AsTyped(double number, string sign = "") =>
        new(number.ToString("G15", CultureInfo.InvariantCulture) + sign, CellKind.Number);

    private static long SecondsOf(double days) => (long)Math.Round(days * SecondsPerDay);

    private static Cell TimeOf(long seconds) => Cell.OfTimeOfDay(TimeSpan.FromSeconds(seconds));

    private Cell CellAt(SheetRow row, int column)
    {
        var cell = row.Cells[column];
        var number = cell.Number;
        return cell.Format?.Kind switch
        {
            null => cell.Ready,

            // A cell that shows 62% holds 0.62. It is read as shown, so that a header that says '%' does not scale it
            // twice.
            FormatKind.Percent => AsTyped(number * 100, "%"),
            FormatKind.Number => AsTyped(number),
            _ when number is not (>= 0 and <= LastDayOfCalendar) => new Cell(
                "a date or time that is out of range",
                CellKind.Fault
            ),
            FormatKind.TimeOfDay when number < FirstDayNumber => TimeOfDayAt(row, column),
            FormatKind.Duration => TimeOf(SecondsOf(number)),
            FormatKind.Date when number <= 1 => TimeOf(SecondsOf(number)),
            _ => Cell.OfMoment(Origin1900.AddDays(Shift).AddSeconds(SecondsOf(number))),
        };
    }

    /// <summary>
    /// Times that are dragged down a column gain a day at each midnight, which their format does not show.
    /// </summary>
    private Cell TimeOfDayAt(SheetRow row, int column)
    {
        var seconds = SecondsOf(row.Cells[column].Number);
        if (seconds == 0 || seconds % SecondsPerDay != 0)
        {
            return TimeOf(seconds % SecondsPerDay);
        }

        // Midnight is 24:00, unless the date beside it has just moved on. Rows with the same time are read alike.
        var step = seconds - SecondsOf(_above?.Cells.ElementAtOrDefault(column).Number ?? 0);
        if (step != 0)
        {
            _midnightStartsDay = step is > 0 and <= SecondsPerHour && HasDateMovedOn(row);
        }

        return TimeOf(_midnightStartsDay ? 0 : SecondsPerDay);
    }

    private bool HasDateMovedOn(SheetRow row) => row.Cells.Zip(_above!.Cells, IsNextDay).Contains(true);

    private static bool IsNextDay(SheetCell cell, SheetCell above) =>
        cell.Format?.Kind == FormatKind.Date && Math.Floor(cell.Number) == Math.Floor(above.Number) + 1;
}

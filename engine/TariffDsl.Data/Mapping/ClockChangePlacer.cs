using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;
using TariffDsl.Data.Values;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>Gives the waiting rows of one day of a clock change their hours, once their table has ended.</summary>
internal sealed class ClockChangePlacer(ClockChangeDay day, RawTable table, TableReader reader, LoadContext context)
{
    private const int UsualHours = 24;

    public void Place(HourNumbers? stated, RowOrderFinder orders)
    {
        var shown = day.Numbers(stated);
        var numbers = shown ?? new HourNumbering(day.Starts, day.Rows).ByStart;
        var repeat = HourNumbering.RepeatIn(numbers);
        var repeated = new List<WaitingRow>();
        var unclear = new List<WaitingRow>();
        foreach (var row in day.Rows.OrderBy(row => row.Origin))
        {
            var index = Array.IndexOf(numbers, row.Hour.Number);
            if (repeat is not null && (index == repeat - 1 || IsExtraHour(row)))
            {
                repeated.Add(row);
            }
            else if (index < 0)
            {
                PassOverOrRefuse(row, isNumberingShown: shown is not null);
            }
            else if (shown is null && row.Hour.Number != index + 1)
            {
                unclear.Add(row);
            }
            else
            {
                Write(row, index);
            }
        }

        // The order of the other hours is read from where they have been added.
        reader.Writer.Finish();
        if (repeat is { } second)
        {
            PlaceAllRepeated(repeated, second - 1, numbers[second], orders);
        }

        // These come last, since a lone repeated hour is often their cause.
        unclear.ForEach(row => reader.Refuse(row, Unclear(row)));
    }

    private void PlaceAllRepeated(List<WaitingRow> repeated, int first, int number, RowOrderFinder orders)
    {
        var earlier = day.Rows.Find(row => row.Hour.Number < number);
        var flagBefore = earlier is null ? null : FlagOf(earlier);
        foreach (var rows in repeated.GroupBy(row => row.Key))
        {
            PlaceRepeated([.. rows], first, flagBefore, orders);
        }
    }

    private void PlaceRepeated(List<WaitingRow> rows, int first, string? flagBefore, RowOrderFinder orders)
    {
        // In a grid with a place for the repeated hour and for an hour 25, one of the two is spare.
        if (rows.Count > 2)
        {
            rows.RemoveAll(row => row.Hour.Number == HourNumbering.ExtraHour && row.Content != RowContent.Values);
        }

        var marks = rows.ConvertAll(row => OccurrenceOf(row, flagBefore, isAlone: rows.Count == 1));
        if (marks is [Occurrence.Unknown])
        {
            reader.Refuse(
                rows[0],
                CellProblems.LoneRepeatedHour(NameOf(rows[0]), day.Starts[first], day.Starts[first + 1])
            );
        }
        else if (marks is [var only])
        {
            Write(rows[0], only == Occurrence.First ? first : first + 1);
        }
        else if (marks[0] != marks[1])
        {
            WriteInTurn(marks[0] < marks[1] ? rows : Swapped(rows), first);
        }
        else
        {
            PlaceByOrder(rows, first, orders);
        }
    }

    private void PlaceByOrder(List<WaitingRow> rows, int first, RowOrderFinder orders)
    {
        var date = day.Day.Date;
        var dayStart = TariffCalendar.HourStartingAt(day.Starts[0].ToInstant());
        var order = orders.Find(rows[0], rows[1], dayStart + first, dayStart, day.Starts.Count);
        var areAlike = reader.Layout.Values.TrueForAll(value =>
            value.Field.In(rows[0].Row) == value.Field.In(rows[1].Row)
        );
        if (order == RowOrder.Shuffled && !areAlike)
        {
            reader.Refuse(
                rows[1],
                TimeProblems.RepeatedHourOutOfOrder(NameOf(rows[1]), day.Starts[first], day.Starts[first + 1])
            );
        }
        else if (order == RowOrder.NewestFirst)
        {
            WriteInTurn(Swapped(rows), first);
            context.ReportOnce($"reverse order {Day.Of(date)}", () => TimeProblems.ReadNewestFirst(table.Name, date));
        }
        else
        {
            WriteInTurn(rows, first);
            context.ReportOnce($"order {Day.Of(date)}", () => DataProblems.TakenInFileOrder(table.Name, date));
        }
    }

    /// <summary>
    /// A flag may mark daylight time or the repeat. Either way, the first of the two has the flag of the hours before
    /// it.
    /// </summary>
    private Occurrence OccurrenceOf(WaitingRow row, string? flagBefore, bool isAlone)
    {
        if (IsExtraHour(row))
        {
            return Occurrence.Second;
        }

        if (row.Hour.Occurrence != Occurrence.Unknown || flagBefore is null)
        {
            return row.Hour.Occurrence;
        }

        if (FlagOf(row) != flagBefore)
        {
            return Occurrence.Second;
        }

        // A flag that never changes says nothing.
        return isAlone && day.Rows.TrueForAll(other => FlagOf(other) == flagBefore)
            ? Occurrence.Unknown
            : Occurrence.First;
    }

    private void PassOverOrRefuse(WaitingRow row, bool isNumberingShown)
    {
        var isPastEnd = row.Hour.Number > (day.Day.IsEnding ? UsualHours : UsualHours - 1);
        if (row.Content == RowContent.Values)
        {
            reader.Refuse(
                row,
                isPastEnd
                    ? CellProblems.HourOutOfRange($"{row.Hour.Number}", day.Day.Date, day.Day.IsEnding)
                    : CellProblems.HourNeverWas(NameOf(row), day.Day.Date, day.Day.Zone)
            );
        }
        else if (row.Content == RowContent.Zero && !isPastEnd && isNumberingShown)
        {
            reader.NoteZeroInSkippedHour(row.Row, day.Day.Date);
        }
    }

    /// <summary>Any row past the second is reported as a repeat when it is written.</summary>
    private void WriteInTurn(List<WaitingRow> rows, int first)
    {
        for (var i = 0; i < rows.Count; i++)
        {
            Write(rows[i], i == 0 ? first : first + 1);
        }
    }

    private void Write(WaitingRow row, int index)
    {
        if (HourPlacer.HourAt(day.Starts[index].ToInstant(), context.Pack.Calendar) is { } slot)
        {
            reader.Writer.Write(row.Key, RowTime.OfHour(slot), reader.Values.Read(row.Row, row.Origin), row.Origin);
        }
        else
        {
            reader.Refuse(row, CellProblems.NotOnTheHour(NameOf(row)));
        }
    }

    private static List<WaitingRow> Swapped(List<WaitingRow> rows) => [rows[1], rows[0], .. rows.Skip(2)];

    private bool IsExtraHour(WaitingRow row) => !day.Day.IsEnding && row.Hour.Number == HourNumbering.ExtraHour;

    private string? FlagOf(WaitingRow row) => reader.Layout.ClockChangeFlag?.In(row.Row).Text;

    private string NameOf(WaitingRow row) =>
        day.Day.IsEnding ? $"hour ending {row.Hour.Number}" : $"{row.Hour.Number:00}:00";

    private Refusal Unclear(WaitingRow row) =>
        CellProblems.UnclearHourNumber(NameOf(row), day.Day.Date, day.Starts.Count);
}

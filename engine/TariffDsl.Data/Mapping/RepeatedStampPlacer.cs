using NodaTime;
using TariffDsl.Data.Files;
using TariffDsl.Data.Values;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>A short row that waits for the rest of its table.</summary>
internal sealed record WaitingStamp(Row Row, RowId Origin, RowKey Key, RepeatedStamp Stamp)
{
    /// <summary>Goes up with the time on the clock.</summary>
    public long OnClock => Stamp.First.Second;
}

/// <summary>Places the short rows of the time that a clock change repeats, once their table has ended.</summary>
internal sealed class RepeatedStampPlacer(RawTable table, TableReader reader, RowId firstOrigin, LoadContext context)
{
    private const int SecondsAround = 12 * NodaConstants.SecondsPerHour;

    public void Place(List<WaitingStamp> waiting)
    {
        foreach (var group in waiting.GroupBy(row => (row.Key, row.Stamp.Change)))
        {
            if (!context.Builder.HasEnoughErrors)
            {
                PlaceOfOneKey([.. group.OrderBy(row => row.Origin)]);
            }
        }
    }

    /// <summary>Where the second pass starts, if rows go once through the repeated time and then again.</summary>
    private static int? StartOfSecondPass(List<WaitingStamp> rows)
    {
        var turns = Enumerable.Range(1, rows.Count - 1).Where(i => rows[i].OnClock <= rows[i - 1].OnClock);
        return turns.ToList() is [var only] ? only : null;
    }

    private static bool Rises(IEnumerable<RowId> origins) => origins.SequenceEqual(origins.Order());

    private void PlaceOfOneKey(List<WaitingStamp> rows)
    {
        var order = OrderOf(rows);
        if (order == RowOrder.NewestFirst)
        {
            rows.Reverse();
        }

        var secondPass = order == RowOrder.Shuffled ? null : StartOfSecondPass(rows);
        var flagBefore = reader.FlagBefore(rows[0].Stamp.Change);
        var flagChanges = flagBefore is not null && rows.Exists(row => FlagOf(row) != flagBefore);
        foreach (var alike in rows.Select((row, place) => (row, place)).GroupBy(one => one.row.OnClock))
        {
            var marked = alike.Select(one => new Marked(one.row, MarkOf(one.row, flagChanges ? flagBefore : null)));
            var pass = alike.First().place >= secondPass ? Occurrence.Second : Occurrence.First;
            PlaceOfOneStamp([.. marked], order, secondPass is null ? Occurrence.Unknown : pass);
        }
    }

    /// <param name="rows">One key's rows with one stamp, oldest first if the table is sorted.</param>
    /// <param name="order">How the table is sorted.</param>
    /// <param name="pass">The pass that the first of them lies in, if the rows show two.</param>
    private void PlaceOfOneStamp(List<Marked> rows, RowOrder order, Occurrence pass)
    {
        if (rows is [var only])
        {
            PlaceLone(only, order, pass);
            return;
        }

        if (rows[0].Mark == rows[1].Mark)
        {
            if (order == RowOrder.Shuffled && !AreAlike(rows[0].Waiting, rows[1].Waiting))
            {
                Refuse(rows[1].Waiting, TimeProblems.RepeatedHourOutOfOrder);
                return;
            }

            NoteOrder(rows[0].Waiting, order);
        }

        // Any row past the second is reported as a repeat when it is written.
        var first = rows[1].Mark < rows[0].Mark ? 1 : 0;
        for (var i = 0; i < rows.Count; i++)
        {
            Write(rows[i].Waiting, i == first ? Occurrence.First : Occurrence.Second);
        }
    }

    private void PlaceLone(Marked row, RowOrder order, Occurrence pass)
    {
        if (row.Mark != Occurrence.Unknown)
        {
            Write(row.Waiting, row.Mark);
        }
        else if (pass != Occurrence.Unknown)
        {
            NoteOrder(row.Waiting, order);
            Write(row.Waiting, pass);
        }
        else if (row.Waiting.Stamp.WhenAlone != Occurrence.Unknown)
        {
            Write(row.Waiting, row.Waiting.Stamp.WhenAlone);
        }
        else
        {
            Refuse(row.Waiting, CellProblems.LoneRepeatedHour);
        }
    }

    /// <summary>Whether a flag marks daylight time or the repeat, the first pass has the earlier one.</summary>
    private Occurrence MarkOf(WaitingStamp row, string? flagBefore)
    {
        if (row.Stamp.Occurrence != Occurrence.Unknown || flagBefore is null)
        {
            return row.Stamp.Occurrence;
        }

        return FlagOf(row) == flagBefore ? Occurrence.First : Occurrence.Second;
    }

    /// <summary>How the key's rows are sorted on that day, going by the first row in the file for each stamp.</summary>
    private RowOrder OrderOf(List<WaitingStamp> rows)
    {
        var others = PlacedAround(rows[0].Key, rows[0].Stamp.Change);
        var change = ShortTime.SecondOf(rows[0].Stamp.Change.ToInstant());
        var before = others.Where(cell => cell.Second < change).Select(cell => cell.Origin).ToList();
        var after = others.Where(cell => cell.Second >= change).Select(cell => cell.Origin).ToList();
        var origins = rows.Select(row => row.Origin).ToList();
        if (StartOfSecondPass(rows) is not null && Rises([.. before, .. origins, .. after]))
        {
            return RowOrder.OldestFirst;
        }

        origins.Reverse();
        List<WaitingStamp> reversed = [.. Enumerable.Reverse(rows)];
        if (StartOfSecondPass(reversed) is not null && Rises(before.Concat(origins).Concat(after).Reverse()))
        {
            return RowOrder.NewestFirst;
        }

        // A table that is sorted by the clock has the two rows of each stamp side by side.
        var firsts = rows.DistinctBy(row => row.OnClock).OrderBy(row => row.OnClock).Select(row => row.Origin);
        List<RowId> byClock = [.. before, .. firsts, .. after];
        if (Rises(byClock))
        {
            return RowOrder.OldestFirst;
        }

        return Rises(Enumerable.Reverse(byClock)) ? RowOrder.NewestFirst : RowOrder.Shuffled;
    }

    // Only the day's own rows count, as days may be sorted one way and their rows the other.
    private List<StampedCell> PlacedAround(RowKey key, ZonedDateTime change)
    {
        var midnight = ShortTime.SecondOf(change.Zone.AtStartOfDay(change.Date).ToInstant());
        var time = new SecondRange(midnight + 1, ShortTime.SecondOf(change.ToInstant()) + SecondsAround);
        var forms = key.Series.SelectMany(series => series.ShortRows?.Forms ?? []);
        var cells = forms.SelectMany(form => form.InOrder(time, []));
        return [.. cells.Where(cell => cell.Origin >= firstOrigin).OrderBy(cell => cell.Second)];
    }

    private bool AreAlike(WaitingStamp one, WaitingStamp other) =>
        reader.Layout.Values.TrueForAll(value => value.Field.In(one.Row) == value.Field.In(other.Row));

    private string? FlagOf(WaitingStamp row) => reader.Layout.ClockChangeFlag?.In(row.Row).Text;

    private void NoteOrder(WaitingStamp row, RowOrder order)
    {
        var date = row.Stamp.Change.Date;
        if (order == RowOrder.NewestFirst)
        {
            context.ReportOnce($"reverse order {Day.Of(date)}", () => TimeProblems.ReadNewestFirst(table.Name, date));
        }
        else
        {
            context.ReportOnce($"order {Day.Of(date)}", () => DataProblems.TakenInFileOrder(table.Name, date));
        }
    }

    private void Write(WaitingStamp row, Occurrence occurrence)
    {
        var time = RowTime.OfShort(occurrence == Occurrence.First ? row.Stamp.First : row.Stamp.Second);
        reader.Writer.Write(row.Key, time, reader.Values.Read(row.Row, row.Origin), row.Origin);
    }

    private void Refuse(WaitingStamp row, Func<string, ZonedDateTime, ZonedDateTime, Refusal> why)
    {
        var first = row.Stamp.First.Stamp.InZone(row.Stamp.Change.Zone);
        var second = row.Stamp.Second.Stamp.InZone(row.Stamp.Change.Zone);
        reader.Refuse(row.Row, why($"{second.Hour:00}:{second.Minute:00}", first, second));
    }

    /// <summary>A row, with the pass that a star or a flag gives it.</summary>
    private sealed record Marked(WaitingStamp Waiting, Occurrence Mark);
}

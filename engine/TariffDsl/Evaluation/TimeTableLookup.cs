using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;
using static NodaTime.NodaConstants;

namespace TariffDsl.Evaluation;

/// <summary>Finds the row of one version of a table for each time. It lays out a day's bands once for all its steps.</summary>
internal sealed class TimeTableLookup(Evaluator evaluator, TimeTable table)
{
    private readonly Grain _grain = table.Symbol.Grain!.Value;
    private readonly int[] _rowValues = [.. table.Rows.Select(row => row.Value)];
    private Allotment? _steps;
    private Day? _day;

    /// <summary>The cells of other tables that decide a time's row.</summary>
    public IEnumerable<Cell> SourcesAt(Slot slot) => SourcesOn(DayOf(slot));

    /// <summary>Null for a day that is no holiday.</summary>
    public StatedRow? RowAt(Slot slot)
    {
        if (table is not BandTable bands)
        {
            return ((DayTable)table).RowOn(slot.AsDay);
        }

        var day = DayOf(slot);
        var steps = _steps ??= bands.NewDay();
        if (_day != day)
        {
            LayOut(bands, day, steps);
        }

        return bands.Rows[steps[StepOnClock(bands, slot, day)]];
    }

    /// <summary>The value of each slot's row.</summary>
    public Column ValuesAt(SlotRange slots)
    {
        var room = Scratch.Take(slots.Count);
        var values = room.AsSpan();
        var lane = 0;
        while (lane < values.Length)
        {
            lane += WriteDay(slots.First + lane, values[lane..]);
        }

        return Column.Measured(room, scale: 0);
    }

    // Writes the rest of a plain day at once, or else one slot, and gives how many it wrote.
    private int WriteDay(Slot slot, Span<long> values)
    {
        values[0] = RowAt(slot)?.Value ?? 0;
        if (_grain == Grain.Day)
        {
            return 1;
        }

        var period = evaluator.Timeline.StepsOf(_grain);
        var first = period.FirstOf(_day!.Value);
        if (period.FirstOf(_day.Value + 1) - first != _steps!.Count)
        {
            return 1;
        }

        var start = slot - first;
        var count = Math.Min(_steps.Count - start, values.Length);
        for (var i = 1; i < count; i++)
        {
            values[i] = _rowValues[_steps[start + i]];
        }

        return count;
    }

    private Day DayOf(Slot slot) => evaluator.Timeline.DaysOf(_grain, slot).First;

    private IEnumerable<Cell> SourcesOn(Day day) =>
        ((table as BandTable)?.Sources ?? []).Select(source => new Cell(source, new Key([]), Grain.Day, Slot.Of(day)));

    private void LayOut(BandTable bands, Day day, Allotment steps)
    {
        _day = null;
        int[] values = [.. SourcesOn(day).Select(cell => (int)evaluator.ValueOf(cell))];
        bands.Allot(DayKind.Of(day.Date, values), steps);

        // A run under another day's rules can reach a kind of day that came only before they were in force.
        if (!steps.IsSound)
        {
            throw new CellException(RowMeaningProblems.NotInOneBand(bands, steps, day, []));
        }

        _day = day;
    }

    // Only on a day when the clocks change does a step's place in the day differ from its place on the clock.
    private int StepOnClock(BandTable bands, Slot slot, Day day)
    {
        if (_grain == Grain.Day)
        {
            return 0;
        }

        var period = evaluator.Timeline.StepsOf(_grain);
        var first = period.FirstOf(day);
        if (period.FirstOf(day + 1) - first == _steps!.Count)
        {
            return slot - first;
        }

        var start = evaluator.Timeline.ClockAt(_grain, slot);
        return ((start.Hour * MinutesPerHour) + start.Minute) / bands.MinutesInStep;
    }
}

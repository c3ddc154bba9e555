using TariffDsl.Time;
using static NodaTime.NodaConstants;

namespace TariffDsl.Tables;

/// <summary>
/// Folds the usual short rows without working out each one's length: rows that each fill one slot of their grid, with
/// perhaps some missing. It gives what <see cref="ShortRowFolder"/> would, and leaves every other case to that.
/// </summary>
internal sealed class EvenRowFolder(TariffCalendar calendar)
{
    private readonly HourClock _clock = new(calendar);
    private SecondRange _plainHours;

    /// <summary>Whether each row lasts just one slot, and the slots fit the hours of the pack's clock.</summary>
    public bool AreEven(StampedCells cells)
    {
        if (!cells.IsAllInPages || cells.Grid == SecondsPerHour || cells.Form.Is(RowTraits.Uneven | RowTraits.Averaged))
        {
            return false;
        }

        var runs = cells.Pages.Runs();
        var fillSlots = cells.Form.Length == 0 ? ShowGrid(runs) : cells.Form.Length == cells.Grid;
        if (!fillSlots || runs.Count == 0)
        {
            return false;
        }

        var first = _clock.HourHolding(cells.StartOf(runs[0].First));
        var last = _clock.HourHolding(cells.StartOf(runs[^1].Last));
        return first.Start % cells.Grid == 0 && ArePlain(new SecondRange(first.Start, last.End));
    }

    /// <summary>Adds up a flow's even rows. False if they are not of that kind, and the series is as it was.</summary>
    public bool TryFold(DataSeries series)
    {
        var grain = series.Symbol.Grain == Grain.Interval ? Grain.Interval : Grain.Hour;
        if (!StepMaker.AddsUp(series.Symbol) || series.PagesOf(grain) is not null || series.ShortRows!.Forms.Count > 1)
        {
            return false;
        }

        var cells = series.ShortRows.Forms.Single();
        if (!AreEven(cells))
        {
            return false;
        }

        var length = grain == Grain.Interval ? calendar.Intervals!.Minutes * SecondsPerMinute : SecondsPerHour;
        var hour = _clock.HourHolding(cells.StartOf(cells.Pages.FirstRow()!.Value));
        if (new EvenRowAdder(series, cells, hour.Start, length).TryAdd() is not { } totals)
        {
            return false;
        }

        cells.UsualLength = cells.Grid;
        series.AdoptTotals(grain, totals);
        return true;
    }

    // Some rows must follow each other, and too few stand alone in a row to pass for a meter with longer rows.
    private static bool ShowGrid(List<SlotRange> runs)
    {
        const int RowsBeside = 2;
        var alone = 0;
        foreach (var run in runs)
        {
            alone = run.Count == 1 ? alone + 1 : 0;
            if (alone + RowsBeside >= RowLengths.RunOfLongerRows)
            {
                return false;
            }
        }

        return runs.Exists(run => run.Count >= UsualLengths.ConvincingRun);
    }

    // Whether no clock change makes any of some hours longer or shorter. Most series ask about the same ones.
    private bool ArePlain(SecondRange hours)
    {
        if (hours.Start >= _plainHours.Start && hours.End <= _plainHours.End)
        {
            return true;
        }

        for (var start = hours.Start; start < hours.End; start += SecondsPerHour)
        {
            if (_clock.HourHolding(start) != new SecondRange(start, start + SecondsPerHour))
            {
                return false;
            }
        }

        _plainHours = hours.Length > _plainHours.Length ? hours : _plainHours;
        return true;
    }
}

using TariffDsl.Time;
using static NodaTime.NodaConstants;

namespace TariffDsl.Tables;

/// <summary>
/// Folds the usual short rows without looking at their times one by one: a flow's unbroken run of rows of one length,
/// which fill whole steps. It gives what <see cref="StepMaker"/> would, and leaves every other case to that.
/// </summary>
internal sealed class EvenRowFolder(TariffCalendar calendar)
{
    private const int StepsAtOnce = Chunk.Size;

    private readonly HourClock _clock = new(calendar);
    private readonly Dictionary<SecondRange, bool> _isOfPlainHours = [];
    private long[] _packed = [];

    /// <summary>False if the rows are not of that kind, and nothing was done.</summary>
    public bool TryFold(DataSeries series)
    {
        var grain = series.Symbol.Grain == Grain.Interval ? Grain.Interval : Grain.Hour;
        var step = grain == Grain.Interval ? calendar.Intervals!.Minutes * SecondsPerMinute : SecondsPerHour;
        if (!StepMaker.AddsUp(series.Symbol) || series.PagesOf(grain) is not null || series.ShortRows!.Forms.Count > 1)
        {
            return false;
        }

        var cells = series.ShortRows.Forms.Single();
        if (!ArePartsOf(step, cells) || cells.Pages.UnbrokenRun() is not { Count: >= UsualLengths.ConvincingRun } run)
        {
            return false;
        }

        // Whichever end its stamp marks, a row starts where its slot does.
        var time = new SecondRange((long)run.First.Number * cells.Grid, (run.Last.Number + 1L) * cells.Grid);
        if (!IsOfPlainHours(time))
        {
            return false;
        }

        var steps = new SlotRange(new Slot((int)(time.Start / step)), new Slot((int)(time.End / step) - 1));
        if (Add(cells.Pages, run, steps, series.Store) is not { } totals)
        {
            return false;
        }

        cells.UsualLength = cells.Grid;
        series.AdoptTotals(grain, totals);
        return true;
    }

    private static bool ArePartsOf(int step, StampedCells cells) =>
        cells.IsAllInPages
        && cells.Grid < step
        && (cells.Form.Length == 0 || cells.Form.Length == cells.Grid)
        && !cells.Form.Is(RowTraits.Uneven | RowTraits.Power);

    // Null if the total is too long to pack.
    private static long? Total(ReadOnlySpan<long> cells)
    {
        var digits = 0L;
        var scale = 0;
        foreach (var packed in cells)
        {
            if (Packed.Scale(packed) == scale || packed == 0)
            {
                digits += Packed.Digits(packed);
            }
            else if (!TryAddOtherScale(packed, ref digits, ref scale))
            {
                return null;
            }

            if (Math.Abs(digits) > Packed.Largest)
            {
                return null;
            }
        }

        return Packed.Of(digits, scale);
    }

    private static bool TryAddOtherScale(long packed, ref long digits, ref int scale)
    {
        var common = Math.Max(scale, Packed.Scale(packed));
        if (
            common > ScaledDigits.MostScale
            || !ScaledDigits.TryRaise(digits, common - scale, out var earlier)
            || !ScaledDigits.TryRaise(Packed.Digits(packed), common - Packed.Scale(packed), out var added)
        )
        {
            return false;
        }

        digits = earlier + added;
        scale = common;
        return true;
    }

    private CellPages? Add(CellPages rows, SlotRange run, SlotRange steps, CellStore store)
    {
        var perStep = run.Count / steps.Count;
        var totals = new CellPages(store);
        Span<RowId> origins = stackalloc RowId[StepsAtOnce];
        if (_packed.Length < StepsAtOnce * perStep)
        {
            _packed = new long[StepsAtOnce * perStep];
        }

        for (var done = 0; done < steps.Count; done += StepsAtOnce)
        {
            var count = Math.Min(StepsAtOnce, steps.Count - done);
            var first = run.First + (done * perStep);
            rows.ReadPacked(first, _packed.AsSpan(0, count * perStep));
            rows.ReadOrigins(first, perStep, origins[..count]);
            for (var i = 0; i < count; i++)
            {
                if (Total(_packed.AsSpan(i * perStep, perStep)) is not { } total)
                {
                    return null;
                }

                totals.TryAdd(steps.First + done + i, total, origins[i]);
            }
        }

        return totals;
    }

    // Whether a time is whole hours of the pack's clock, none of which a clock change makes longer or shorter.
    private bool IsOfPlainHours(SecondRange time)
    {
        if (!_isOfPlainHours.TryGetValue(time, out var isPlain))
        {
            isPlain = time.Length % SecondsPerHour == 0;
            for (var start = time.Start; isPlain && start < time.End; start += SecondsPerHour)
            {
                isPlain = _clock.HourHolding(start) == new SecondRange(start, start + SecondsPerHour);
            }

            _isOfPlainHours[time] = isPlain;
        }

        return isPlain;
    }
}

using TariffDsl.Time;
using static NodaTime.NodaConstants;

namespace TariffDsl.Tables;

/// <summary>Adds up one series' even rows into steps, as integers.</summary>
/// <param name="series">Its gaps are noted.</param>
/// <param name="cells">Rows that <see cref="EvenRowFolder"/> has found to be even.</param>
/// <param name="start">The second at which a step starts, no later than the first row.</param>
/// <param name="length">The seconds to a step.</param>
internal sealed class EvenRowAdder(DataSeries series, StampedCells cells, long start, int length)
{
    private const int MostPerStep = MinutesPerHour;

    private readonly CellPages _totals = new(series.Store);
    private readonly Slot _firstSlot = new((int)(start / cells.Grid));
    private readonly Slot _firstStep = new((int)(start / length));
    private readonly int _perStep = length / cells.Grid;
    private readonly bool _isPower = cells.Form.Is(RowTraits.Power);

    /// <summary>Null if a total has too many digits.</summary>
    public CellPages? TryAdd()
    {
        Span<SlotCell> room = stackalloc SlotCell[Chunk.Size + MostPerStep];
        var slots = new SlotRange(_firstSlot, cells.Pages.Last);
        var waiting = 0;
        while (cells.Pages.ReadNextRows(ref slots, room[waiting..]) is > 0 and var count)
        {
            ReadOnlySpan<SlotCell> rows = room[..(waiting + count)];
            if (!TryAddAllButLastStep(ref rows))
            {
                return null;
            }

            // The last step may go on in the next chunk.
            rows.CopyTo(room);
            waiting = rows.Length;
        }

        return TryAddStep(StepOf(room[0]), room[..waiting]) ? _totals : null;
    }

    // Null if it is too long to pack.
    private static long? Total(ReadOnlySpan<SlotCell> rows)
    {
        var scale = 0;
        foreach (var row in rows)
        {
            scale = Math.Max(scale, Packed.Scale(row.Packed));
        }

        if (scale > ScaledDigits.MostScale)
        {
            return null;
        }

        var total = 0L;
        foreach (var row in rows)
        {
            var places = scale - Packed.Scale(row.Packed);
            var digits = Packed.Digits(row.Packed);
            if (places > 0 && !ScaledDigits.TryRaise(digits, places, out digits))
            {
                return null;
            }

            total += digits;
            if (Math.Abs(total) > Packed.Largest)
            {
                return null;
            }
        }

        return Packed.Of(total, scale);
    }

    private int StepOf(SlotCell row) => (row.Slot - _firstSlot) / _perStep;

    private bool TryAddAllButLastStep(ref ReadOnlySpan<SlotCell> rows)
    {
        while (true)
        {
            var step = StepOf(rows[0]);
            var end = _firstSlot + ((step + 1) * _perStep);
            var count = 1;
            while (count < rows.Length && rows[count].Slot < end)
            {
                count++;
            }

            if (count == rows.Length)
            {
                return true;
            }

            if (!TryAddStep(step, rows[..count]))
            {
                return false;
            }

            rows = rows[count..];
        }
    }

    private bool TryAddStep(int step, ReadOnlySpan<SlotCell> rows)
    {
        if (Total(rows) is not { } total)
        {
            return false;
        }

        if (rows.Length < _perStep && !StepMaker.GapsAreZero(series.Symbol))
        {
            NoteGap(step, rows);
        }

        _totals.TryAdd(_firstStep + step, _isPower ? EnergyOf(total) : total, rows[0].Origin);
        return true;
    }

    private long EnergyOf(long power) => series.Store.Pack(series.Store.Unpack(power) * cells.Grid / SecondsPerHour);

    private void NoteGap(int step, ReadOnlySpan<SlotCell> rows)
    {
        var first = _firstSlot + (step * _perStep);
        var given = 0;
        while (given < rows.Length && rows[given].Slot == first + given)
        {
            given++;
        }

        var time = new SecondRange(cells.StartOf(first), cells.StartOf(first + _perStep));
        series.ShortRows!.NoteGap(time, cells.StartOf(first + given));
    }
}

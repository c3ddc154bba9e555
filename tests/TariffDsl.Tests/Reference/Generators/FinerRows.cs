using static TariffDsl.Tests.Reference.Names;

namespace TariffDsl.Tests.Reference;

/// <summary>Cuts a flow's rows into equal lengths that add up to them, and a price's into uneven ones.</summary>
internal sealed class FinerRows(Dice dice, WallClock clock)
{
    private readonly int _minutes = dice.Pick(5, 10, 15, 30);

    public List<DataRow> Cut(List<DataRow> rows)
    {
        var flow = dice.Pick(Cost, Back, Back, Meter);
        return [.. rows.SelectMany(row => PartsOf(row, flow))];
    }

    private List<DataRow> PartsOf(DataRow row, Signature flow)
    {
        if (row.Cell.Name == Spot.Name)
        {
            return PricesIn(row.Cell);
        }

        return row.Cell.Name == flow.Name || row.Cell.Name == Cost.Name ? SharesOf(row) : [row];
    }

    private List<DataRow> SharesOf(DataRow row)
    {
        var times = clock.Cut(row.Cell.Time, row.Cell.Time.Minutes % _minutes == 0 ? _minutes : 5).ToList();
        var shares = times.Skip(1).Select(_ => dice.Amount(1, 2)).ToList();
        shares.Add(row.Value - shares.Sum());
        return [.. times.Zip(shares, (time, share) => new DataRow(row.Cell with { Time = time }, share))];
    }

    private List<DataRow> PricesIn(Cell hour)
    {
        // An hour of the clock may last 90 minutes, but no row within it more than 60.
        var minutes = Math.Max(dice.Pick(1, 7, 13, 20), hour.Time.Minutes - 60);
        var first = Slot.At(Step.Interval, hour.Time.Clock!.Value, minutes);
        var rest = Slot.At(
            Step.Interval,
            first.Clock!.Value.PlusMinutes(first.Minutes),
            hour.Time.Minutes - first.Minutes
        );
        return [new(hour with { Time = first }, dice.Amount(0, 3)), new(hour with { Time = rest }, dice.Amount(0, 2))];
    }
}

using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Tests.Storage;

/// <summary>Seeded rows for some series in one store, beside a plain dictionary of the same rows.</summary>
internal sealed class MadeUpCells
{
    private const int FirstSlot = 17_000_000;
    private const int SeriesCount = 12;

    private readonly Random _random;

    public MadeUpCells(int seed, RowOrdering order, CellStore store)
    {
        _random = new Random(seed);
        Store = store;
        Series = [.. Enumerable.Range(0, SeriesCount).Select(_ => new Twin(new CellPages(store), []))];
        var origin = new RowId(seed % 2 == 0 ? 0 : 1_900_000_000);
        foreach (var row in Arrange([.. Series.SelectMany(RowsOf)], order))
        {
            Add(row, origin);
            origin += 1;
        }

        Series.ForEach(twin => twin.Pages.Flush());
    }

    public CellStore Store { get; }

    public List<Twin> Series { get; }

    public SlotRange AnySlots()
    {
        var first = new Slot(FirstSlot + _random.Next(-300, 3600));
        return new SlotRange(first, first + _random.Next(_random.Next(2) == 0 ? 8 : 900));
    }

    private IEnumerable<Row> RowsOf(Twin twin, int kind)
    {
        var first = FirstSlot + _random.Next(300);
        var share = new[] { 1, 1, 0.995, 0.5, 0.01 }[_random.Next(5)];
        return Enumerable
            .Range(first, _random.Next(2000, 3000))
            .Where(_ => _random.NextDouble() < share)
            .Select(slot => new Row(twin, new Slot(slot), ValueOf(kind, slot)));
    }

    private decimal ValueOf(int kind, int slot) =>
        kind switch
        {
            0 => 0,
            1 => 7.50m,
            2 => _random.Next(200) * 0.001m,
            3 => _random.Next(-40_000, 40_000) * 0.01m,
            4 => _random.Next(200) == 0 ? 1.5m : 0,
            5 => new decimal(_random.Next(1000), 0, 0, _random.Next(2) == 0, (byte)_random.Next(5)),
            6 => _random.NextInt64(-Packed.Largest, Packed.Largest),
            7 => _random.Next(100) == 0 ? 1m / _random.Next(3, 99) : _random.Next(9),
            8 => new decimal(_random.Next(1000), 0, 0, false, (byte)(slot / 256 % 3)),
            9 => _random.Next(1, 50) * 1e-22m,
            10 => slot / 256 % 2 == 0 ? _random.NextInt64(Packed.Largest) : 0.001m,
            _ => _random.NextInt64(1L << 40) * 0.0001m,
        };

    private Row[] Arrange(Row[] rows, RowOrdering order)
    {
        if (order == RowOrdering.Shuffled)
        {
            _random.Shuffle(rows);
        }

        return order switch
        {
            RowOrdering.ByTime => [.. rows.OrderBy(row => row.Slot)],
            RowOrdering.NewestFirst => [.. rows.OrderByDescending(row => row.Slot)],
            RowOrdering.EvenSlotsFirst => [.. rows.OrderBy(row => row.Slot.Number % 2)],
            _ => rows,
        };
    }

    // Now and then a row is repeated, or the series is read or closed while it is still growing.
    private void Add(Row row, RowId origin)
    {
        var (pages, plain) = row.Twin;
        var packed = Store.Pack(row.Value);
        Assert.Null(pages.TryAdd(row.Slot, packed, origin));
        plain.Add(row.Slot, new SlotCell(row.Slot, origin, packed));
        switch (_random.Next(3000))
        {
            case 0:
                pages.PackedAt(row.Slot).ShouldBe(packed);
                break;
            case < 4:
                pages.Close();
                break;
            case < 8:
                var earlier = plain.Values.ElementAt(_random.Next(plain.Count));
                pages.TryAdd(earlier.Slot, Packed.Of(9, 0), origin).ShouldBe(earlier.Origin);
                break;
        }
    }

    internal sealed record Twin(CellPages Pages, Dictionary<Slot, SlotCell> Plain)
    {
        public List<SlotCell> RowsIn(SlotRange slots) =>
            [.. Each(slots).Where(Plain.ContainsKey).Select(slot => Plain[slot])];

        public static IEnumerable<Slot> Each(SlotRange slots) =>
            Enumerable.Range(slots.First.Number, slots.Count).Select(number => new Slot(number));
    }

    private sealed record Row(Twin Twin, Slot Slot, decimal Value);
}

public enum RowOrdering
{
    BySeries,
    ByTime,
    NewestFirst,
    EvenSlotsFirst,
    Shuffled,
}

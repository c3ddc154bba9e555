using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Tests.Storage;

public class CellRunTests
{
    private const int SlotCount = 1_500;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Runs_store_what_single_rows_would_and_leave_repeats_alone(int seed)
    {
        var random = new Random(seed);
        var pages = new CellPages(new CellStore());
        var expected = new Dictionary<Slot, SlotCell>();
        var takenByRuns = 0;
        for (var run = 0; run < 40; run++)
        {
            var rows = MadeUpRows(random, new Slot((run * 35) + random.Next(30)), run * 1_000);
            for (var row = 0; row < rows.Count; row++)
            {
                var taken = pages.AddRun(rows[row].Slot, RunOf(rows[row..]));
                rows.GetRange(row, taken).ForEach(cell => expected.Add(cell.Slot, cell));
                takenByRuns += taken;
                row += taken;
                if (row < rows.Count && rows[row] is { Packed: not CellRun.NoValue } single)
                {
                    var isNew = pages.TryAdd(single.Slot, single.Packed, single.Origin) is null;
                    isNew.ShouldBe(expected.TryAdd(single.Slot, single));
                }
            }
        }

        takenByRuns.ShouldBeGreaterThan(expected.Count / 2);
        foreach (var slot in Enumerable.Range(0, SlotCount).Select(number => new Slot(number)))
        {
            var hasRow = expected.TryGetValue(slot, out var cell);
            pages.PackedAt(slot).ShouldBe(cell.Packed);
            pages.OriginAt(slot).ShouldBe(hasRow ? cell.Origin : null);
        }
    }

    private static List<SlotCell> MadeUpRows(Random random, Slot first, int firstOrigin) =>
        [
            .. Enumerable
                .Range(0, random.Next(1, 100))
                .Select(row => new SlotCell(first + row, new RowId(firstOrigin + (row * 3)), MadeUpValue(random))),
        ];

    private static long MadeUpValue(Random random) =>
        random.Next(30) switch
        {
            0 => CellRun.NoValue,
            1 => Packed.Of(random.NextInt64(-Packed.Largest, Packed.Largest), 2),
            _ => Packed.Of(random.Next(-9_000, 9_000), 3),
        };

    // Another series' values lie in between.
    private static CellRun RunOf(List<SlotCell> rows) =>
        new(
            rows.SelectMany(row => new[] { row.Packed, -1 }).ToArray(),
            stride: 2,
            rows.Select(row => row.Origin.Number).ToArray()
        );
}

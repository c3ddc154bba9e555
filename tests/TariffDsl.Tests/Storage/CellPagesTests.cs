using System.Numerics;
using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Tests.Data;
using TariffDsl.Tests.Support;
using TariffDsl.Time;
using static TariffDsl.Tests.Storage.MadeUpCells;

namespace TariffDsl.Tests.Storage;

public class CellPagesTests
{
    public static TheoryData<RowOrdering> Orders => [.. Enum.GetValues<RowOrdering>()];

    [Theory]
    [MemberData(nameof(Orders))]
    public void Cells_answer_as_a_dictionary_does_in_memory_and_in_a_file(RowOrdering order)
    {
        using var folder = new TempFolder();
        foreach (var budget in new[] { order == RowOrdering.Shuffled ? 128 << 10 : 0, 16 << 20 })
        {
            var store = new CellStore(budget, folder.Root);
            var seed = (budget % 7) + (10 * (int)order);
            var cells = new MadeUpCells(seed, order, store);
            FillSegments(store, 2);

            store.Log.HasSpilled.ShouldBe(budget < 16 << 20);
            cells.Series.ForEach(twin => Check(twin, cells));
        }
    }

    [Fact]
    public void Threads_read_the_files_of_two_stores_at_once()
    {
        using var folder = new TempFolder();
        var sets = Enumerable.Range(0, 2).Select(seed => Spilled(seed, folder.Root)).ToList();

        Parallel.For(0, 4, _ => sets.ForEach(cells => cells.Series.ForEach(CheckEachRow)));
    }

    [Fact]
    public void Thousands_of_series_may_take_rows_in_turn()
    {
        const int Count = 600;
        using var folder = new TempFolder();
        var store = new CellStore(budget: 0, folder.Root);
        var series = Enumerable.Range(0, Count).Select(_ => new CellPages(store)).ToList();
        var rows = Enumerable.Range(0, Count * 300);

        rows.All(row => series[row % Count].TryAdd(new Slot(row / Count), Packed.Of(row, 2), new RowId(row)) is null)
            .ShouldBeTrue();

        rows.All(row => series[row % Count].PackedAt(new Slot(row / Count)) == Packed.Of(row, 2)).ShouldBeTrue();
        rows.All(row => series[row % Count].OriginAt(new Slot(row / Count)) == new RowId(row)).ShouldBeTrue();
    }

    [Fact]
    public void The_temporary_file_has_no_name_to_leave_behind()
    {
        using var folder = new TempFolder();

        var cells = Spilled(seed: 1, folder.Root);

        cells.Store.Log.HasSpilled.ShouldBeTrue();
        Directory.GetFiles(folder.Root).Length.ShouldBe(OperatingSystem.IsWindows() ? 1 : 0);
    }

    [Fact]
    public void A_missing_temporary_folder_stops_only_data_that_needs_it()
    {
        using var folder = new TempFolder();
        var missing = Path.Combine(folder.Root, "gone");
        var store = new CellStore(budget: 0, missing);

        FillSegments(new CellStore(folder: missing), 2);
        var refusal = Should.Throw<TariffException>(() => FillSegments(store, 2));

        refusal.Diagnostics.Single().ToString().ShouldSay("error TD0309", missing, "there is no such folder");
        Should.Throw<TariffException>(store.Log.RefuseIfBroken);
    }

    [Fact]
    public void Rows_past_the_limit_are_refused_before_their_numbers_wrap()
    {
        var origins = new Origins();
        origins.Reserve("a.csv", 1, 1_999_999_999);
        var last = origins.Reserve("b.csv", 1, 1);

        var refusal = Should.Throw<TariffException>(() => origins.Reserve("b.csv", 2, int.MaxValue));

        origins.Locate(last).ToString().ShouldBe("b.csv:1");
        refusal.Diagnostics.Single().ToString().ShouldSay("b.csv:2: error TD0306", "2,000,000,000 rows");
    }

    private static MadeUpCells Spilled(int seed, string folder)
    {
        var cells = new MadeUpCells(seed, RowOrdering.ByTime, new CellStore(budget: 0, folder));
        FillSegments(cells.Store, 1);
        return cells;
    }

    // Pushes what came before out of the log's buffer.
    private static void FillSegments(CellStore store, int count)
    {
        for (var page = 0; page <= count * (128 << 10) / CellLog.PageBytes; page++)
        {
            store.Log.Append(CellLog.PageBytes, out _);
        }
    }

    private static void Check(Twin twin, MadeUpCells cells)
    {
        CheckEachRow(twin);
        var all = new SlotRange(twin.Plain.Keys.Min(), twin.Plain.Keys.Max());
        twin.Pages.UnbrokenRun().ShouldBe(all.Count == twin.Plain.Count ? all : null);
        twin.Pages.Runs().SelectMany(Twin.Each).SequenceEqual(twin.Plain.Keys.Order()).ShouldBeTrue();
        twin.Pages.FirstRow().ShouldBe(all.First);
        twin.Pages.HasValues.ShouldBe(twin.Plain.Values.Any(row => row.Packed != 0));
        for (var i = 0; i < 12; i++)
        {
            var slots = i == 0 ? all : cells.AnySlots();
            CheckQuestions(twin, slots, cells.Store);
            CheckRuns(twin, slots);
            CheckDigits(twin, slots);
        }
    }

    private static void CheckEachRow(Twin twin)
    {
        var slots = Twin.Each(new SlotRange(twin.Pages.First - 3, twin.Pages.Last + 3));
        slots.All(slot => twin.Pages.PackedAt(slot) == twin.Plain.GetValueOrDefault(slot).Packed).ShouldBeTrue();
        slots
            .All(slot => twin.Pages.OriginAt(slot) == (twin.Plain.TryGetValue(slot, out var row) ? row.Origin : null))
            .ShouldBeTrue();
    }

    private static void CheckQuestions(Twin twin, SlotRange slots, CellStore store)
    {
        var rows = twin.RowsIn(slots);
        twin.Pages.FirstRow(slots).ShouldBe(rows.Min(row => (Slot?)row.Slot));
        twin.Pages.Covers(slots).ShouldBe(rows.Count == slots.Count);
        twin.Pages.HasValuesIn(slots).ShouldBe(rows.Exists(row => row.Packed != 0));

        // Thirds are rounded as they are added, so their order shows in the last digits.
        var hasWide = rows.Exists(row => Packed.Scale(row.Packed) == Packed.Wide);
        twin.Pages.Sum(slots).ShouldBe(rows.Sum(row => store.Unpack(row.Packed)), hasWide ? 1e-20m : 0);

        foreach (var (least, most) in new[] { (0m, 1e20m), (0.001m, 7.5m), (-399.5m, 990m) })
        {
            var range = new ValueRange(new Bound(least, ""), new Bound(most, ""));
            var outside = rows.Where(row => !range.Holds(store.Unpack(row.Packed)));
            twin.Pages.FirstOutside(new PackedRange(range), slots).ShouldBe(outside.Min(row => (Slot?)row.Slot));
        }
    }

    private static void CheckRuns(Twin twin, SlotRange slots)
    {
        var read = new List<SlotCell>();
        var room = new SlotCell[Chunk.Size];
        var rest = slots;
        while (twin.Pages.ReadNextRows(ref rest, room) is > 0 and var count)
        {
            read.AddRange(room[..count]);
        }

        read.SequenceEqual(twin.RowsIn(slots)).ShouldBeTrue();
    }

    private static void CheckDigits(Twin twin, SlotRange slots)
    {
        var packed = Twin.Each(slots).Select(slot => twin.Plain.GetValueOrDefault(slot).Packed).ToList();
        var scale = packed.Max(Packed.Scale);
        var expected = packed.ConvertAll(cell => Packed.Digits(cell) * BigInteger.Pow(10, scale - Packed.Scale(cell)));
        var fits = scale <= ScaledDigits.MostScale && expected.Max(BigInteger.Abs) <= ScaledDigits.Most;
        var digits = Enumerable.Repeat(-1L, slots.Count).ToArray();

        var form = twin.Pages.TryRead(slots, digits);

        (form?.Scale).ShouldBe(fits ? scale : null);
        (!fits || expected.Max(BigInteger.Abs) <= form!.Value.Bound).ShouldBeTrue();
        (!fits || digits.Select(cell => (BigInteger)cell).SequenceEqual(expected)).ShouldBeTrue();
    }
}

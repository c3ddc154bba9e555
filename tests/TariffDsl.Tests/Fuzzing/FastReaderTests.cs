using System.Globalization;
using System.Text;
using TariffDsl.Data.Bulk;
using TariffDsl.Tables;
using TariffDsl.Tests.Data;
using Xunit.Abstractions;

namespace TariffDsl.Tests.Fuzzing;

/// <summary>
/// What a load comes to never depends on which CSV reader took a row. The public API cannot choose the reader.
/// </summary>
public sealed class FastReaderTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData(1, 40_000, 0)]
    [InlineData(2, 40_000, 12)]
    [InlineData(3, 30_000, 0)]
    [InlineData(4, 30_000, 3)]
    public void The_fast_reader_agrees_with_the_general_one_on_long_files(int seed, int rows, int faults) =>
        ShouldAgree(new Random(seed), rows, faults);

    [Fact]
    public void The_fast_reader_agrees_with_the_general_one_on_damaged_files()
    {
        Fuzz.Run(output, "CSV by both readers", 10, trial => ShouldAgree(trial.Random, 1_200, trial.Random.Next(8)));
    }

    [Fact]
    public void Rows_repeated_within_one_members_run_are_each_reported_once_and_in_order()
    {
        var lines = Enumerable
            .Range(0, 2_000)
            .Select(hour =>
                string.Create(CultureInfo.InvariantCulture, $"A,{new DateTime(2012, 1, 1).AddHours(hour):s}Z,1,2")
            )
            .Prepend("customer,hour,Load,Exports")
            .ToList();
        lines[1_500] = lines[7];
        lines[1_510] = lines[3];

        var messages = Loads.Csv(string.Join('\n', lines)).Messages;

        messages.Length.ShouldBe(2);
        messages[0].ShouldSay("a.csv:1501", "a.csv:8");
        messages[1].ShouldSay("a.csv:1511", "a.csv:4");
    }

    [Fact]
    public void Plain_numbers_pack_to_what_the_framework_reads()
    {
        var random = new Random(6);
        var store = new CellStore();
        var numbers = new PlainNumber();
        var batch = new RowBatch();
        batch.Clear(width: 1);
        batch.Add(rows: 1);
        for (var i = 0; i < 200_000; i++)
        {
            var text = random.GetString("01234567890123456789..-/:é", random.Next(1, i % 2 == 0 ? 9 : 18));
            var bytes = Encoding.UTF8.GetBytes(text + ",1.2345678");
            var isNumber =
                !text.AsSpan(1).Contains('-')
                & decimal.TryParse(
                    text,
                    NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
                    CultureInfo.InvariantCulture,
                    out var value
                );
            batch.Keys[0] = 0;
            numbers.PackAll(new Fields(bytes, [0], [bytes.Length - 9]), (byte)'.', batch, firstRow: 0, column: 0);
            var isPacked = batch.Keys[0] != RowBatch.NotPlain;
            var packed = batch.Values[0];
            if (isPacked != isNumber || (isNumber && packed != store.Pack(value)))
            {
                Assert.Fail($"'{text}' packs to {store.Unpack(packed)}");
            }
        }
    }

    private static void ShouldAgree(Random random, int rows, int faults)
    {
        string[] names = ["A", "\"Mill, Inc.\"", " B", "\"C\"", "Müller", "6\" main", "D"];
        string[] values =
        [
            "0",
            "1.5",
            "-82.397",
            "",
            "\"7\"",
            "\"1,234.50\"",
            "12345678901234567.891",
            "1e3",
            "123456.78",
        ];
        var text = new StringBuilder("Title\ncustomer,Load,note,hour,Exports (kWh)\n");
        var end = random.GetItems(["\n", "\r\n", "\r"], 1)[0];
        for (var row = 0; row < rows; row++)
        {
            var hour = new DateTime(2012, 10, 1)
                .AddHours(row / names.Length)
                .ToString("yyyy-MM-ddTHH:mmZ", CultureInfo.InvariantCulture);
            var note = random.Next(100) == 0 ? "\"two\nA,1,,2012-10-01T00:00Z,1\nlines\"" : "";
            var load = values[random.Next(values.Length)];
            var exports = values[random.Next(4)];
            text.Append(
                CultureInfo.InvariantCulture,
                $"{names[row % names.Length]},{load},{note},{hour},{exports}{end}"
            );
        }

        TestFile file = ("a.csv", Damage.ToBytes(random, Encoding.UTF8.GetBytes(text.ToString()), faults));
        var general = Loads.Files(Loads.Pack, cores: 0, file);
        (faults > 0 || general.Cells.Length > rows).ShouldBeTrue();
        foreach (var fast in new[] { Loads.Files(Loads.Pack, cores: 1, file), Loads.Files(Loads.Pack, cores: 3, file) })
        {
            Assert.Equal(general.Messages, fast.Messages);
            Assert.Equal(general.Cells, fast.Cells);
            Assert.Equal(RowsBehind(general), RowsBehind(fast));
        }
    }

    private static int[] RowsBehind(Loaded loaded) =>
        loaded.Data is not { } data
            ? []
            :
            [
                .. data.Of(data.Pack.Find("Load")!)
                    .OrderBy(entry => entry.Key)
                    .SelectMany(entry => entry.Value.Rows(Extent.Always))
                    .Select(row => row.Origin)
                    .Where((_, i) => i % 50 == 0)
                    .Select(origin => data.Origins.Locate(origin).Line),
            ];
}

using System.Globalization;
using System.IO.Compression;
using System.Text;
using TariffDsl.Data.Csv;
using TariffDsl.Tables;

namespace TariffDsl.Tests.Data;

/// <summary>Seeded damage to made-up files. A load may succeed or be refused, but never crash, and never depend on which reader took a row.</summary>
public sealed class DataFuzzTests
{
    private const string Sources = """
        - files: "*.csv"
          columns: { Usage: { as: Load, unit: kWh, times: 2 }, Name: [customer] }
          other_columns: { as: Exports, header_is: customer }
          constants: { utc_offset: EST }
          null: zero
        """;

    private static readonly string[] Tables =
    [
        "customer,hour,Load,Exports\nA,2012-11-04T01:00-05:00,1.5,0\nB,11/4/2012 1:00 AM,\"$1,234.50\",(3)\nB,11/4/2012 1:00 AM,1E+3,\n",
        "sep=;\nTitle\nDate;Hour Ending;Cost (cents)\n04.11.2012;2;1.234,5\n04.11.2012;25;2\n2012-03-11;24;3\n",
        "year\tquarter\tmonth\tweek\tPrice\n2012\tQ4\tNov-12\t2012-11-03..2012-11-09\t5\n",
        "site,zone,customer,joined,class\nMill,North,A,\"March 1, 2010\",x\n",
        "Name,start,end,Usage\nA,41216,20121109,null\n",
    ];

    private static readonly string[] Splices =
        [",", ";", "\t", "\"", "\n", "\r", "\r\n", " ", "-", ".", ":", "(", ")", "%", "E", "0", "9", "99999999999999999999", "1900-01-01", "2199-12-31", "Total", "\0", "é", "[", "{", "*", "Z", "+14"];

    [Fact]
    public void Damaged_text_and_sources_never_crash()
    {
        var random = new Random(1);
        for (var i = 0; i < 2000; i++)
        {
            TestFile table = ("a.csv", Damage(random, Encoding.UTF8.GetBytes(Tables[i % Tables.Length]), random.Next(1, 4)));
            ShouldEndWell(i % 4 == 0 ? Loads.Files(table, ("sources.yaml", Damage(random, Encoding.UTF8.GetBytes(Sources), random.Next(2)))) : Loads.Files(table));
        }
    }

    [Fact]
    public void Damaged_archives_workbooks_and_Parquet_never_crash()
    {
        var random = new Random(2);
        byte[][] files = [Loads.Zip(("a.csv", Tables[0]), ("sources.yaml", Sources)), BinaryFormTests.Workbook(), ParquetTests.Readings()];
        for (var i = 0; i < 600; i++)
        {
            var bytes = files[i % files.Length].ToArray();
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            ShouldEndWell(Loads.Files(("a.zip", bytes)));
        }

        using var book = new ZipArchive(new MemoryStream(files[1]));
        var parts = book.Entries.Select(entry => new TestFile(entry.FullName, new BinaryReader(entry.Open()).ReadBytes((int)entry.Length))).ToArray();
        for (var i = 0; i < 200; i++)
        {
            var damaged = random.Next(parts.Length);
            ShouldEndWell(Loads.Files(("a.xlsx", Loads.Zip([.. parts.Select((part, at) => at == damaged ? part with { Bytes = Damage(random, part.Bytes, 1) } : part)]))));
        }
    }

    [Theory]
    [InlineData(1, 40_000, 0)]
    [InlineData(2, 40_000, 12)]
    [InlineData(3, 30_000, 0)]
    [InlineData(4, 30_000, 3)]
    public void The_fast_reader_agrees_with_the_general_one_on_long_files(int seed, int rows, int faults) => ShouldAgree(new Random(seed), rows, faults);

    [Fact]
    public void The_fast_reader_agrees_with_the_general_one_on_damaged_files()
    {
        var random = new Random(5);
        for (var i = 0; i < 40; i++)
        {
            ShouldAgree(random, 1_200, i % 8);
        }
    }

    [Fact]
    public void Plain_numbers_pack_to_what_the_framework_reads()
    {
        var (random, store) = (new Random(6), new CellStore());
        for (var i = 0; i < 200_000; i++)
        {
            var text = random.GetString("01234567890123456789..-/:é", random.Next(1, i % 2 == 0 ? 9 : 18));
            var bytes = Encoding.UTF8.GetBytes(text + ",1.2345678");
            var isNumber = !text.AsSpan(1).Contains('-') & decimal.TryParse(text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value);
            if (PlainNumber.TryPack(bytes, 0, bytes.Length - 10, (byte)'.', out var packed) != isNumber || (isNumber && packed != store.Pack(value)))
            {
                Assert.Fail($"'{text}' packs to {store.Unpack(packed)}");
            }
        }
    }

    private static void ShouldEndWell(Loaded loaded) => (loaded.Data is not null || loaded.Messages.Any(message => message.Contains("error TD", StringComparison.Ordinal))).ShouldBeTrue();

    private static void ShouldAgree(Random random, int rows, int faults)
    {
        string[] names = ["A", "\"Mill, Inc.\"", " B", "\"C\"", "Müller", "6\" main", "D"];
        string[] values = ["0", "1.5", "-82.397", "", "\"7\"", "\"1,234.50\"", "12345678901234567.891", "1e3", "123456.78"];
        var (text, end) = (new StringBuilder("Title\ncustomer,Load,note,hour,Exports (kWh)\n"), random.GetItems(["\n", "\r\n", "\r"], 1)[0]);
        for (var row = 0; row < rows; row++)
        {
            var hour = new DateTime(2012, 10, 1).AddHours(row / names.Length).ToString("yyyy-MM-ddTHH:mmZ", CultureInfo.InvariantCulture);
            var note = random.Next(100) == 0 ? "\"two\nA,1,,2012-10-01T00:00Z,1\nlines\"" : "";
            text.Append(CultureInfo.InvariantCulture, $"{names[row % names.Length]},{values[random.Next(values.Length)]},{note},{hour},{values[random.Next(4)]}{end}");
        }

        TestFile file = ("a.csv", Damage(random, Encoding.UTF8.GetBytes(text.ToString()), faults));
        var general = Loads.Files(Loads.Pack, cores: 0, file);
        (faults > 0 || general.Cells.Length > rows).ShouldBeTrue();
        foreach (var fast in new[] { Loads.Files(Loads.Pack, cores: 1, file), Loads.Files(Loads.Pack, cores: 3, file) })
        {
            Assert.Equal(general.Messages, fast.Messages);
            Assert.Equal(general.Cells, fast.Cells);
            Assert.Equal(RowsBehind(general), RowsBehind(fast));
        }
    }

    private static int[] RowsBehind(Loaded loaded) => loaded.Data is not { } data ? [] :
        [.. data.Of(data.Pack.Find("Load")!).OrderBy(entry => entry.Key).SelectMany(entry => entry.Value.Rows(Extent.Always)).Select(row => row.Origin).Where((_, i) => i % 50 == 0).Select(origin => data.Origins.Locate(origin).Line)];

    private static byte[] Damage(Random random, byte[] bytes, int times)
    {
        for (; times > 0; times--)
        {
            var at = random.Next(bytes.Length);
            var splice = random.Next(4) == 0 ? [] : Encoding.UTF8.GetBytes(Splices[random.Next(Splices.Length)]);
            bytes = [.. bytes.AsSpan(0, at), .. splice, .. bytes.AsSpan(Math.Min(bytes.Length, at + random.Next(3)))];
        }

        return bytes;
    }
}

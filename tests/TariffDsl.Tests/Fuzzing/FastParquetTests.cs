using System.Globalization;
using ParquetSharp;
using TariffDsl.Data.Bulk;
using TariffDsl.Data.Files.Parquet;
using TariffDsl.Tables;
using TariffDsl.Tests.Data;

namespace TariffDsl.Tests.Fuzzing;

/// <summary>What a load comes to never depends on which Parquet reader took a row. All data is made up.</summary>
public sealed class FastParquetTests
{
    private const int Rows = 1_500;
    private const long October2012 = 1_349_049_600;

    // Joined without their lengths, the first two pairs would be one.
    private static readonly string[] Customers = ["A", "AB", "Müller"];
    private static readonly string[] Sites = ["BC", "C", "C"];

    [Theory]
    [InlineData("double", 21_000)]
    [InlineData("double", Rows)]
    [InlineData("float", Rows)]
    [InlineData("int32", Rows)]
    [InlineData("unsigned", Rows)]
    [InlineData("decimal", Rows)]
    [InlineData("bytes", Rows)]
    [InlineData("text", Rows)]
    public void Numbers_of_every_type_are_read_alike(string type, int rows)
    {
        var random = new Random(rows);
        long[] digits = [.. Enumerable.Range(0, rows).Select(_ => random.NextInt64(-9, 9) * Size(random))];
        var file = Indexes(rows);
        _ = type switch
        {
            "double" => file.Optional("SiteLoad", [.. digits.Select(n => n % 7 == 1 ? null : (double?)n / 1000)]),
            "float" => file.Column(
                "SiteLoad",
                LogicalType.None(),
                PhysicalType.Float,
                [.. digits.Select(n => n / 100f)]
            ),
            "int32" => file.Int32("SiteLoad", LogicalType.None(), [.. digits.Select(n => (int)n)]),
            "unsigned" => file.Int64("SiteLoad", LogicalType.Int(64, isSigned: false), digits),
            "decimal" => file.Int64("SiteLoad (kWh)", LogicalType.Decimal(18, 3), digits),
            "bytes" => file.Bytes("SiteLoad", LogicalType.Decimal(30, 4), [.. digits.Select(BigEndian)]),
            _ => file.Text("SiteLoad", [.. digits.Select(n => n % 5 == 1 ? "" : $"{n / 100m}")]),
        };

        ShouldAgree(("a.parquet", file.Build())).Cells.Length.ShouldBeGreaterThan(rows / 2);
    }

    [Fact]
    public void Faults_far_down_a_file_are_reported_alike()
    {
        var values = Enumerable.Repeat(1.5, Rows).ToArray();
        values[1_300] = double.NaN;
        values[1_400] = double.PositiveInfinity;

        var loaded = ShouldAgree(("a.parquet", Indexes(Rows).Doubles("SiteLoad", values).Build()));

        loaded.Messages.Length.ShouldBe(2);
        loaded.Messages[0].ShouldStartWith("a.parquet:1301");
    }

    [Fact]
    public void The_same_stored_times_may_mean_others_in_the_next_file()
    {
        long[] counts = [.. Enumerable.Range(0, Rows).Select(hour => (October2012 + (hour * 3600L)) * 1000)];
        byte[] FileOf(LogicalType time) =>
            new ParquetBuilder().Int64("hour", time, counts).Doubles("Load", new double[Rows]).Build();

        var loaded = ShouldAgree(
            ("customer=A/a.parquet", FileOf(LogicalType.Timestamp(isAdjustedToUtc: true, TimeUnit.Millis))),
            ("customer=B/a.parquet", FileOf(LogicalType.Timestamp(isAdjustedToUtc: false, TimeUnit.Millis)))
        );

        // On the clock, the hour that is repeated in November has only one row.
        loaded.Refusal.ShouldStartWith("customer=B/a.parquet:818");
    }

    [Fact]
    public void A_double_packs_to_the_shortest_decimal_that_stands_for_it()
    {
        var random = new Random(3);
        var store = new CellStore();
        var stored = new StoredValues();
        var batch = new RowBatch();
        for (var i = 0; i < 50_000; i++)
        {
            double[] pair = [Next(), Next()];
            stored.Clear(StoredType.Of<double>(NumberCells.Of, NumberForm.Double), pair.Length, null!);
            Array.ForEach(pair, stored.Add);
            batch.Clear(width: 1);
            batch.Add(pair.Length);
            batch.Keys[1] = 0;
            StoredNumbers.PackAll(stored, (byte)'.', batch, column: 0);

            var text = pair[1].ToString(CultureInfo.InvariantCulture);
            var expected = store.Pack(decimal.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture));
            var isRight = batch.Keys[1] == RowBatch.NotPlain ? text.Contains('E') : batch.Values[1] == expected;
            Assert.True(isRight, text);
        }

        double Next() => random.NextInt64(-9, 9) * Size(random) / Math.Pow(10, random.Next(12));
    }

    private static long Size(Random random) => random.NextInt64((long)Math.Pow(10, random.Next(1, 18)));

    private static byte[] BigEndian(long digits) =>
        new System.Numerics.BigInteger(digits).ToByteArray(isBigEndian: true);

    private static ParquetBuilder Indexes(int rows)
    {
        var numbers = Enumerable.Range(0, rows);
        return new ParquetBuilder()
            .Text("customer", [.. numbers.Select(row => Customers[row % 3])])
            .Int64(
                "hour",
                LogicalType.Timestamp(isAdjustedToUtc: true, TimeUnit.Millis),
                [.. numbers.Select(row => (October2012 + (row / 3 * 3600L)) * 1000)]
            )
            .Text("site", [.. numbers.Select(row => Sites[row % 3])]);
    }

    private static Loaded ShouldAgree(params TestFile[] files)
    {
        var general = Loads.Files(Loads.Pack, cores: 0, files);
        var fast = Loads.Files(Loads.Pack, cores: 3, files);
        Assert.Equal(general.Messages, fast.Messages);
        Assert.Equal(general.Cells, fast.Cells);
        return fast;
    }
}

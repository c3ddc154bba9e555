using System.Globalization;
using System.Numerics;
using ParquetSharp;

namespace TariffDsl.Tests.Data;

/// <summary>Made-up files in each encoding and type that Parquet's writers use.</summary>
public sealed class ParquetTypeTests
{
    /// <summary>2012-11-05T06:00 in seconds since 1970, which is day 15,649 and six hours.</summary>
    private const long SixOClock = (15_649L * 86_400) + (6 * 3_600);

    [Theory]
    [InlineData(Compression.Uncompressed, ParquetDataPageVersion.V1, Encoding.DeltaByteArray)]
    [InlineData(Compression.Snappy, ParquetDataPageVersion.V2, Encoding.DeltaLengthByteArray)]
    [InlineData(Compression.Gzip, ParquetDataPageVersion.V2, Encoding.DeltaByteArray)]
    [InlineData(Compression.Brotli, ParquetDataPageVersion.V1, Encoding.DeltaLengthByteArray)]
    [InlineData(Compression.Zstd, ParquetDataPageVersion.V2, Encoding.Plain)]
    [InlineData(Compression.Lz4, ParquetDataPageVersion.V2, Encoding.DeltaByteArray)]
    [InlineData(Compression.Lz4Hadoop, ParquetDataPageVersion.V1, Encoding.Plain)]
    public void Every_codec_and_encoding_gives_what_CSV_gives(
        Compression codec,
        ParquetDataPageVersion pages,
        Encoding text
    )
    {
        var rows = Enumerable.Range(0, 5_000).ToArray();
        var file = new ParquetBuilder()
            .Text("customer", [.. rows.Select(row => $"C{row % 10}")])
            .Int64(
                "hour",
                LogicalType.Timestamp(true, TimeUnit.Millis),
                [.. rows.Select(row => (SixOClock + (row / 10 * 3_600)) * 1_000)]
            )
            .Optional("Load", [.. rows.Select(row => row % 7 == 0 ? default(double?) : row / 8.0)])
            .Build(writer =>
                writer
                    .Compression(codec)
                    .DataPageVersion(pages)
                    .DisableDictionary()
                    .DataPagesize(1_000)
                    .EnablePageChecksum()
                    .Encoding("customer", text)
                    .Encoding("hour", Encoding.DeltaBinaryPacked)
                    .Encoding("Load", Encoding.ByteStreamSplit)
            );
        var start = new DateTime(2012, 11, 5, 6, 0, 0);
        var lines = rows.Where(row => row % 7 != 0)
            .Select(row => FormattableString.Invariant($"C{row % 10},{start.AddHours(row / 10):s}Z,{row / 8m}"));

        Loads
            .Files(("a.parquet", file))
            .Cells.Order()
            .ShouldBe(Loads.Csv("customer,hour,Load\n" + string.Join('\n', lines)).Clean.Order());
    }

    [Theory]
    [InlineData(TimeUnit.Millis, 1_000, true, "01:00")]
    [InlineData(TimeUnit.Micros, 1_000_000, true, "01:00")]
    [InlineData(TimeUnit.Nanos, 1_000_000_000, true, "01:00")]
    [InlineData(TimeUnit.Millis, 1_000, false, "06:00")]
    [InlineData(TimeUnit.Micros, 1_000_000, false, "06:00")]
    [InlineData(TimeUnit.Nanos, 1_000_000_000, false, "06:00")]
    public void A_time_stamp_is_an_instant_or_is_local_as_its_column_says(
        TimeUnit unit,
        long perSecond,
        bool isInstant,
        string local
    ) =>
        Read(OneLoad().Int64("hour", LogicalType.Timestamp(isInstant, unit), SixOClock * perSecond))
            .Clean.ShouldBe([$"Load[A] 2012-11-05T{local}-05:00 = 1"]);

    [Fact]
    public void An_INT96_is_an_instant()
    {
        const long nanoseconds = 6 * 3_600 * 1_000_000_000L;
        var stamp = new Int96(unchecked((int)nanoseconds), (int)(nanoseconds >> 32), 2_456_237);

        Read(OneLoad().Column("hour", LogicalType.None(), PhysicalType.Int96, [stamp]))
            .Clean.ShouldBe(["Load[A] 2012-11-05T01:00-05:00 = 1"]);
    }

    [Fact]
    public void A_date_and_a_time_of_day_make_an_hour() =>
        Read(
            OneLoad()
                .Int32("date", LogicalType.Date(), 15_649)
                .Int32("hour", LogicalType.Time(true, TimeUnit.Millis), 13 * 3_600_000)
        )
            .Clean.ShouldBe(["Load[A] 2012-11-05T13:00-05:00 = 1"]);

    [Fact]
    public void An_infinite_time_is_refused_with_its_row() =>
        Read(OneLoad().Int64("hour", LogicalType.Timestamp(true, TimeUnit.Micros), long.MaxValue))
            .Refusal.ShouldSay("a.parquet:1: error TD0368", "9999");

    [Fact]
    public void Every_form_of_number_is_exact()
    {
        var wide = BigInteger
            .Parse("123456789012500000000000000000", CultureInfo.InvariantCulture)
            .ToByteArray(isBigEndian: true);

        CostOf(file => file.Int32("Cost", LogicalType.Decimal(9, 3), -5)).ShouldBe("-0.005");
        CostOf(file => file.Int64("Cost", LogicalType.Decimal(18, 2), 999_999_999_999_999_999))
            .ShouldBe("9999999999999999.99");
        CostOf(file => file.Bytes("Cost", LogicalType.Decimal(4, 2), [0xFF, 0x85])).ShouldBe("-1.23");
        CostOf(file => file.Fixed("Cost", LogicalType.Decimal(38, 18), [.. new byte[16 - wide.Length], .. wide]))
            .ShouldBe("123456789012.5");
        CostOf(file => file.Int32("Cost", LogicalType.Int(32, isSigned: false), -1)).ShouldBe("4294967295");
        CostOf(file => file.Int64("Cost", LogicalType.Int(64, isSigned: false), -1)).ShouldBe("18446744073709551615");
        CostOf(file => file.Column("Cost", LogicalType.None(), PhysicalType.Float, [0.1f])).ShouldBe("0.1");
        CostOf(file => file.Fixed("Cost", LogicalType.Float16(), BitConverter.GetBytes((Half)0.1))).ShouldBe("0.1");
    }

    [Fact]
    public void A_member_may_be_of_any_simple_type()
    {
        MemberOf(file => file.Bytes("customer", LogicalType.None(), "Müller"u8.ToArray())).ShouldBe("Müller");
        MemberOf(file => file.Bytes("customer", LogicalType.Enum(), "Mill"u8.ToArray())).ShouldBe("Mill");
        MemberOf(file => file.Column("customer", LogicalType.None(), PhysicalType.Boolean, [true])).ShouldBe("TRUE");
        MemberOf(file =>
                file.Fixed("customer", LogicalType.Uuid(), Convert.FromHexString("00112233445566778899aabbccddeeff"))
            )
            .ShouldBe("00112233-4455-6677-8899-aabbccddeeff");
    }

    [Fact]
    public void Empty_tables_and_columns_of_nulls_give_no_cells()
    {
        Read(new ParquetBuilder().Text("month").Doubles("Cost")).Clean.ShouldBeEmpty();
        Read(new ParquetBuilder().Text("month", "2012-11").Optional("Cost", [null])).Clean.ShouldBeEmpty();
    }

    [Fact]
    public void The_row_numbers_of_pandas_are_passed_over() =>
        CostOf(file => file.Doubles("Cost", 2).Int64("__index_level_0__", LogicalType.None(), 17)).ShouldBe("2");

    [Theory]
    [InlineData("month", "M", 514, "2012-11")]
    [InlineData("quarter", "Q-DEC", 171, "2012-Q4")]
    [InlineData("year", "Y-DEC", 42, "2012")]
    [InlineData("day", "D", 15_649, "2012-11-05")]
    public void A_period_of_pandas_is_a_time(string column, string frequency, long count, string time)
    {
        var file = new ParquetBuilder().Int64(column, LogicalType.None(), count).Doubles("Price", 3);
        file.Notes["pandas"] =
            $$"""{ "columns": [{ "field_name": "{{column}}", "numpy_type": "period[{{frequency}}]" }] }""";

        var expected = Loads.Csv($"{column},Price\n{time},3");
        Read(file).Cells.ShouldBe(expected.Cells);
        expected.Cells.ShouldHaveSingleItem();
    }

    [Fact]
    public void A_list_is_refused_only_where_it_is_used()
    {
        Read(OneMonth().Lists("Cost", 1)).Refusal.ShouldSay("a.parquet:1: error TD0368", "a list");
        Read(OneMonth().Doubles("Cost", 2).Lists("Tags", 1)).Cells.ShouldBe(["Cost[] 2012-11 = 2"]);
    }

    [Fact]
    public void A_page_with_a_wrong_checksum_is_refused_only_where_it_is_used()
    {
        var file = OneMonth()
            .Doubles("Cost", 2)
            .Doubles("Price", 123.456)
            .Build(writer =>
                writer
                    .Compression(Compression.Uncompressed)
                    .DisableDictionary()
                    .DisableStatistics()
                    .EnablePageChecksum()
            );
        file[file.AsSpan().IndexOf(BitConverter.GetBytes(123.456)) + 6] ^= 1;

        Loads.Files(("a.parquet", file)).Refusal.ShouldSay("a.parquet:1: error TD0390", "'Price'", "integrity");
        Loads
            .Files(("a.parquet", file), ("sources.yaml", "- { files: a.parquet, ignore: [Price] }"))
            .Clean.ShouldBe(["Cost[] 2012-11 = 2"]);
    }

    [Fact]
    public void Damage_to_any_byte_ends_in_a_result_or_a_refusal_that_names_the_file()
    {
        var whole = OneLoad()
            .Int64("hour", LogicalType.Timestamp(true, TimeUnit.Millis), SixOClock * 1_000)
            .Optional("Exports", 2)
            .Build(writer =>
                writer
                    .DataPageVersion(ParquetDataPageVersion.V2)
                    .DisableDictionary("hour")
                    .Encoding("hour", Encoding.DeltaBinaryPacked)
            );
        var random = new Random(1);
        for (var at = 0; at < whole.Length; at++)
        {
            var damaged = whole.ToArray();
            damaged[at] = (byte)random.Next(256);
            var loaded = Loads.Files(("a.parquet", damaged));
            (
                loaded.Data is not null || loaded.Messages[0].StartsWith("a.parquet", StringComparison.Ordinal)
            ).ShouldBeTrue();
        }
    }

    private static ParquetBuilder OneLoad() => new ParquetBuilder().Text("customer", "A").Doubles("Load", 1);

    private static ParquetBuilder OneMonth() => new ParquetBuilder().Text("month", "2012-11");

    private static Loaded Read(ParquetBuilder file) => Loads.Files(("a.parquet", file.Build()));

    private static string CostOf(Func<ParquetBuilder, ParquetBuilder> add) =>
        Read(add(OneMonth())).Clean.ShouldHaveSingleItem().Split(" = ")[1];

    private static string MemberOf(Func<ParquetBuilder, ParquetBuilder> add) =>
        Read(add(new ParquetBuilder().Text("hour", "2012-11-05T06:00Z").Doubles("Load", 1)))
            .Clean.ShouldHaveSingleItem()
            .Split('[', ']')[1];
}

using ParquetSharp;
using TariffDsl.Data;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Data;

/// <summary>Made-up Parquet files in folders that hold a column, such as <c>customer=C0</c>.</summary>
public sealed class ParquetFolderTests
{
    private static byte[] OneHour => Hour().Build();

    private static byte[] OnePrice => new ParquetBuilder().Doubles("Price", 3).Build();

    [Theory]
    [InlineData("customer=C0", "C0")]
    [InlineData("Customer=M%C3%BCller%2FSons+Co", "Müller/Sons+Co")]
    [InlineData("batch=7/zone=North/customer=C0", "C0")]
    [InlineData("year=2012/month=12/day=1/customer=C0", "C0")]
    public void A_folder_gives_the_member_and_nothing_that_is_not_needed(string folder, string member)
    {
        string[] cells = [$"Load[{member}] 2012-11-30T21:00-05:00 = 1"];

        Loads.Files(($"{folder}/a.parquet", OneHour)).Clean.ShouldBe(cells);
        Loads.Files(("a.zip", Loads.Zip(($"{folder}/a.parquet", OneHour)))).Clean.ShouldBe(cells);
    }

    [Fact]
    public void Folders_give_the_time_that_a_file_lacks()
    {
        var hour = new ParquetBuilder()
            .Text("customer", "A")
            .Int32("hour_beginning", LogicalType.None(), 13)
            .Doubles("Load", 1)
            .Build();

        Loads.Files(("year=2030/month=6/a.parquet", OnePrice)).Clean.ShouldBe(["Price[] 2030-06 = 3"]);
        Loads.Files(("date=2030-06-02/a.parquet", hour)).Clean.ShouldBe(["Load[A] 2030-06-02T13:00-04:00 = 1"]);
        Loads
            .Files(("year=2030/month=06/day=2/a.parquet", hour))
            .Clean.ShouldBe(["Load[A] 2030-06-02T13:00-04:00 = 1"]);
    }

    [Fact]
    public void A_null_folder_is_a_blank() =>
        Loads
            .Files(("customer=__HIVE_DEFAULT_PARTITION__/a.parquet", OneHour))
            .Refusal.ShouldContain("a.parquet:1: error TD0369");

    [Fact]
    public void A_column_in_both_the_folder_and_the_file_must_agree()
    {
        var file = Hour().Text("customer", "C0").Build();

        Loads.Files(("customer=C0/a.parquet", file)).Clean.ShouldBe(["Load[C0] 2012-11-30T21:00-05:00 = 1"]);
        Loads
            .Files(("customer=C1/a.parquet", file))
            .Refusal.ShouldSay("customer=C1/a.parquet:1: error TD0391", "'C0'", "'C1'");
    }

    [Theory]
    [InlineData("account=C0", "columns: { account: customer }", "C0")]
    [InlineData("customer=C0", "constants: { customer: Mill }", "Mill")]
    public void Sources_may_rename_or_overrule_a_folder(string folder, string setting, string member) =>
        Loads
            .Files(($"{folder}/a.parquet", OneHour), ("sources.yaml", $"- files: '*.parquet'\n  {setting}"))
            .Clean.ShouldBe([$"Load[{member}] 2012-11-30T21:00-05:00 = 1"]);

    [Theory]
    [InlineData("year=2030", "Price[] 2030 = 3")]
    [InlineData("year=2030/data", "Price[] all time = 3")]
    [InlineData("year=2030/data/a.parquet", "Price[] all time = 3")]
    public void A_folder_above_the_named_path_says_nothing(string named, string cell)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder.Write("year=2030/data/a.parquet", ""), OnePrice);

        Loads.CellsOf(DataLoader.Load(Loads.Pack, [Path.Combine(folder.Root, named)])).ShouldBe([cell]);
    }

    private static ParquetBuilder Hour() => new ParquetBuilder().Text("hour", "2012-12-01T02:00Z").Doubles("Load", 1);
}

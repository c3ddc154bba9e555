using System.Text.Json.Nodes;
using ClosedXML.Excel;
using TariffDsl.Reports;
using TariffDsl.Tests.Data;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Library;

/// <summary>Surveys, quoted rows, and statements piece by piece, on made-up data.</summary>
public sealed class InspectionTests : IDisposable
{
    private readonly SmallPack _small = new();
    private readonly RulePack _pack;

    public InspectionTests() => _pack = RulePack.Load(_small.Rules);

    public void Dispose() => _small.Dispose();

    [Theory]
    [InlineData("2030-06", "2030-06-01T00:00", "2030-06-30T23:00")]
    [InlineData("2030-06", "2030-05-31T23:00", "2030-07-01T00:00")]
    [InlineData("2030-06-03..2030-06-09", "2030-06-03T00:00", "2030-06-09T23:00")]
    [InlineData("2030", "2030-01-01T00:00", "2030-12-31T23:00")]
    [InlineData("2031-01", "2030-01-01T00:00", "2031-01-31T23:00")]
    [InlineData("2030-06", "2030-06-01", "2030-06-30")]
    [InlineData("2030-06", "2030-02", "2030-06")]
    public void The_finest_rows_suggest_a_period(string expected, string first, string last)
    {
        var data = _pack.NewData().Add("Levy", "2029", 1).Add("Use", first, 1, "Ash").Add("Use", last, 1, "Elm");

        data.Build().Survey().SuggestedPeriod.ShouldBe(expected);
    }

    [Fact]
    public void No_data_suggests_no_period() => _pack.NewData().Build().Survey().SuggestedPeriod.ShouldBeNull();

    [Fact]
    public void A_bad_row_is_quoted_from_text_in_an_archive()
    {
        var zip = _small.Folder.PathOf("data/more.zip");
        File.WriteAllBytes(
            zip,
            Loads.Zip(("a.csv", "Made-up title\r\n\r\naccount;day;Use\r\nOak;2030-06-02;lots\r\n"))
        );
        var problem = Should.Throw<TariffException>(() => _pack.ReadData(_small.Data)).Diagnostics.Single();

        var row = _pack.QuoteRows([_small.Data], [problem.Location!]).Single();

        row.Location.LineText.ShouldBe("Oak;2030-06-02;lots");
        row.Header.ShouldBe(["account", "day", "Use"]);
        row.Cells.ShouldBe(["Oak", "2030-06-02", "lots"]);
    }

    [Fact]
    public void A_bad_row_is_quoted_from_a_workbook()
    {
        using var book = new XLWorkbook();
        string[][] rows =
        [
            ["account", "day", "Use"],
            ["Oak", "2030-06-01", "1"],
            ["Oak", "2030-06-02", "lots"],
        ];
        book.AddWorksheet("June").Cell(2, 1).InsertData(rows);
        book.SaveAs(_small.Folder.PathOf("data/more.xlsx"));
        var problem = Should.Throw<TariffException>(() => _pack.ReadData(_small.Data)).Diagnostics.Single();

        _pack.QuoteRows([_small.Data], [problem.Location!]).Single().Cells.ShouldBe(rows[2]);
    }

    [Fact]
    public void No_row_is_quoted_from_outside_the_data()
    {
        var outside = _small.Folder.Write("other.csv", "month,Levy\n2030-06,1");
        SourceLocation[] places = [new(outside, 2), new($"{_small.Data}/../other.csv", 2)];

        _pack.QuoteRows([_small.Data], places).ShouldBeEmpty();
    }

    [Fact]
    public void An_overview_has_each_partys_total_as_text()
    {
        using var stream = new MemoryStream();
        Report.WriteOverview(_pack.Settle(_pack.ReadData(_small.Data), new RunOptions("2030-06")), stream);

        // Ash pays 10 * 5 + 10 * 6 and a quarter of the levy, and Elm 60 * 6 and the rest.
        var overview = JsonNode.Parse(stream.ToArray())!;
        overview["parties"]!
            .AsArray()
            .Select(party => (string)party!["net"]!)
            .ShouldBe(["3,086,529.73", "9,259,619.18"]);
        ((string)overview["net"]!).ShouldBe("12,346,148.91");
    }
}

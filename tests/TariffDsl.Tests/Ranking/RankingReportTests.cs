using System.Text.Json;
using ClosedXML.Excel;
using TariffDsl.Reports;
using static TariffDsl.Tests.Support.MadeUpComparison;

namespace TariffDsl.Tests.Ranking;

public sealed class RankingReportTests
{
    private static readonly TariffComparison Three = Of(
        Settled(1, -5.00m, 0.00m) with
        {
            BrokenLimits = ["The peak is above 50 kW"],
        },
        Settled(2, 1000.10m, 200.00m) with
        {
            Notes = [new Diagnostic(Severity.Note, "TD0821", "Riders are not billed")],
        },
        Unsettled("bad", "It has no rates")
    );

    [Fact]
    public void Csv_has_a_row_for_each_bill_and_none_for_a_tariff_that_was_not_settled() =>
        Three
            .Written(ReportFormat.Csv)
            .ShouldBe(
                """
                tariff,account,start,end,amount
                t1,Shop,2030-01-01,2030-01-31,-5.00
                t1,Shop,2030-02-01,2030-02-28,0.00
                t2,Shop,2030-01-01,2030-01-31,1000.10
                t2,Shop,2030-02-01,2030-02-28,200.00

                """.ReplaceLineEndings("\n")
            );

    [Fact]
    public void Csv_keeps_each_tariff_s_places_and_disarms_a_formula()
    {
        var csv = Of(Settled(1, 1.2345m) with { Id = "=1,2" }, Settled(2, 700m)).Written(ReportFormat.Csv);

        csv.ShouldContain("\"'=1,2\",Shop,2030-01-01,2030-01-31,1.2345\n");
        csv.ShouldContain("t2,Shop,2030-01-01,2030-01-31,700\n");
    }

    [Fact]
    public void The_table_ranks_marks_and_gives_reasons() =>
        Three
            .Written(ReportFormat.Text)
            .ShouldBe(
                """
                For 2030: 2 tariffs ranked, 1 not settled.

                Rank  Total (USD)  Tariff  Name       Utility        Remarks
                ----  -----------  ------  ---------  -------------  ------------------
                   1        -5.00  t1      Service 1  Made-up Power  outside its limits
                   2     1,200.10  t2      Service 2  Made-up Power  1 note

                Remarks
                  t1
                    The peak is above 50 kW
                  t2
                    Riders are not billed

                Not settled
                  bad
                    TD0820: It has no rates (bad.json)
                    mend the record

                """.ReplaceLineEndings("\n")
            );

    [Fact]
    public void A_long_table_is_cut_but_keeps_the_cheapest_within_its_limits()
    {
        var ranked = Many(1100).Select(tariff => tariff with { BrokenLimits = tariff.Rank < 70 ? ["Too large"] : [] });
        var unsettled = Enumerable.Range(1, 50).Select(n => Unsettled($"bad{n}", "It has no rates"));

        var text = Of(ranked.Concat(unsettled)).Written(ReportFormat.Text);

        text.ShouldMatch(@"\n  70 +1,639\.50  t70 .*\n… and 1,079 more, up to 13,999\.50\. For all of them, use");
        text.ShouldContain("… and 40 more. For all the reasons, use");
        text.Count(letter => letter == '\n').ShouldBeLessThan(80);
    }

    [Fact]
    public void Each_currency_has_a_table_of_its_own() =>
        Of(Settled(1, 9.00m) with { Id = "euro", Currency = "EUR" }, Settled(1, 5.00m))
            .Written(ReportFormat.Text)
            .ShouldMatch(@"(?s)Total \(EUR\).* 9\.00  euro.*Total \(USD\).* 5\.00  t1");

    [Fact]
    public void A_record_s_text_cannot_move_the_cursor() =>
        Of(Settled(1, 1.00m) with { Name = "\e[2J", BrokenLimits = ["\e[2J"] }, Unsettled("\e[2J", "\e[2J"))
            .Written(ReportFormat.Text)
            .ShouldNotContain('\e');

    [Fact]
    public void Json_has_every_tariff_and_no_total_for_one_that_was_not_settled()
    {
        using var json = JsonDocument.Parse(Three.Written(ReportFormat.Json));
        var tariffs = json.RootElement.GetProperty("tariffs");

        tariffs[0].GetProperty("broken_limits")[0].GetString().ShouldBe("The peak is above 50 kW");
        tariffs[1].GetProperty("total").GetRawText().ShouldBe("1200.10");
        tariffs[1].GetProperty("months")[1].GetProperty("month").GetString().ShouldBe("2030-02");
        tariffs[1].GetProperty("charges")[1].GetProperty("amount").GetRawText().ShouldBe("1080.10");
        tariffs[2].GetProperty("total").ValueKind.ShouldBe(JsonValueKind.Null);
        tariffs[2].GetProperty("problems")[0].GetProperty("message").GetString().ShouldBe("It has no rates");
    }

    [Fact]
    public void The_workbook_has_the_bills_the_ranking_and_the_reasons()
    {
        using var stream = new MemoryStream();
        Report.Write(Three, ReportFormat.Xlsx, stream);
        using var book = new XLWorkbook(stream);

        book.Worksheet(1).Cell("E4").GetDouble().ShouldBe(1000.10);
        book.Worksheet("Ranking").Cell("I3").GetDouble().ShouldBe(1200.10);
        book.Worksheet("Not settled").Cell("D2").GetString().ShouldContain("It has no rates");
    }

    [Fact]
    public void The_page_s_markup_has_only_the_top_of_the_ranking()
    {
        var html = Of(Many(1000)).Written(ReportFormat.Html);

        html.ShouldContain("<b>Service 25</b>");
        html.ShouldNotContain("<b>Service 26</b>");
        html.ShouldContain("the other 975");
        html.Length.ShouldBeLessThan(250_000);
    }

    [Fact]
    public void A_record_s_text_is_not_markup_on_the_page()
    {
        var tariff = Settled(1, 1.00m) with { Name = Markup, Utility = Markup, BrokenLimits = [] };

        var html = Of(tariff, Unsettled(Markup, Markup)).Written(ReportFormat.Html);

        html.ShouldNotContain("<script>alert");
        html.ShouldNotContain("<!--");
        html.Split("</script>").Length.ShouldBe(3);
    }

    [Theory]
    [InlineData(ReportFormat.Text)]
    [InlineData(ReportFormat.Json)]
    [InlineData(ReportFormat.Html)]
    public void With_nothing_settled_the_reasons_are_still_given(ReportFormat format) =>
        Of(Unsettled("bad", "It has no rates")).Written(format).ShouldContain("It has no rates");
}

using ClosedXML.Excel;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Cli;

public sealed class WorkbookTests : IDisposable
{
    private readonly SmallPack _pack = new();

    private string Book => _pack.Folder.PathOf("book.xlsx");

    public void Dispose() => _pack.Dispose();

    [Fact]
    public void A_statement_has_real_numbers_and_dates_and_its_text_stays_text()
    {
        _pack.Folder.Write("data/use.csv", "account,hour,Use\n=1+1,2030-06-20T08:00,60");

        _pack.InJune("run", _pack.Data, "--out", Book).Succeeded();

        using var book = new XLWorkbook(Book);
        var row = book.Worksheet("Statement").Row(2);
        row.Cell(1).Value.GetDateTime().ShouldBe(new DateTime(2030, 6, 16));
        (row.Cell(3).HasFormula, row.Cell(3).Value.GetText()).ShouldBe((false, "=1+1"));
        row.Cell(4).Value.GetText().ShouldBe("1.1");
        row.Cell(7).Value.GetNumber().ShouldBe(360);
        book.Worksheet("Totals").Cell("B2").Value.GetNumber().ShouldBe(12346038.91);
    }

    [Fact]
    public void A_template_has_a_table_for_each_shape_of_input_and_settles_once_filled_in()
    {
        var folder = _pack.Folder.PathOf("empty");

        _pack.InJune("template", "--only", "1", "--out", folder).Succeeded();

        File.ReadAllText(Path.Combine(folder, "README.md")).ShouldContain("| Levy | INR | required |");
        File.AppendAllText(Path.Combine(folder, "by-account-hour.csv"), "Elm,2030-06-20T08:00,60\n");
        File.AppendAllText(Path.Combine(folder, "by-month.csv"), "2030-06,7\n");
        Amounts(_pack.InJune("run", folder, "--format", "csv")).ShouldBe(["360.00", "7.00"]);
    }

    [Fact]
    public void A_template_workbook_settles_once_filled_in_and_is_never_overwritten()
    {
        _pack.InJune("template", "--out", Book).Succeeded();
        using (var book = new XLWorkbook(Book))
        {
            book.Worksheet("by-account-hour").Cell("A2").InsertData(new object[][] { ["Elm", "2030-06-20T08:00", 60] });
            book.Worksheet("by-month").Cell("A2").InsertData(new object[][] { ["2030-06", 7] });
            book.Save();
        }

        _pack.InJune("template", "--out", Book).Refusal().ShouldContain("TD0557");
        var run = _pack.InJune("run", Book, "--format", "csv");
        Amounts(run).ShouldBe(["360.00", "7.00"]);
        run.Error.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("Levy[M] * Use[c,M] / TotalUse[M]", 750, 1500)]
    [InlineData("if Levy[M] > 1500 then 1 INR else -(Levy[M] - (5 - 2)) / (2 * 5)", -99.7, 1)]
    [InlineData("round(clamp(Levy[M] / 3, 0, 500), 1)", 333.3, 500)]
    [InlineData("sum(Levy[M] for d in M where day_of_month(d) <= 10 and Levy[M] < 1500)", 10_000, 0)]
    [InlineData("floor(Levy[M] / 7) + ceiling(Levy[M] / 7) + abs(-Levy[M]) * pow(2, 2)", 4285, 8571)]
    [InlineData("if sum(Levy[M] / 30 for d in M) == Levy[M] then 1 INR else 2 INR", 1, 1)]
    [InlineData("round(sum(Levy[M] / 30 for d in M) + 0.005 INR, 2)", 1000.01, 2000.01)]
    [InlineData("max(Use[c,d] for d in M) * Levy[M] / 1 kWh", 60_000, 120_000)]
    public void An_export_recalculates_when_an_input_is_changed(string formula, double before, double after)
    {
        _pack.Edit("Levy[M] * Use[c,M] / TotalUse[M]", formula);
        _pack.Folder.Write("data/levy.csv", "month,Levy\n2030-06,1000");

        _pack
            .InJune("export", "LevyShare", _pack.Data, "--where", "account=Elm", "--out", Book)
            .Succeeded()
            .Error.ShouldNotContain("warning");

        using var book = new XLWorkbook(Book);
        ValueCell(book, "Results", "LevyShare").Value.GetNumber().ShouldBe(before, 1e-9);
        ValueCell(book, "Inputs", "Levy").Value = 2000;
        book.RecalculateAllFormulas();
        ValueCell(book, "Results", "LevyShare").Value.GetNumber().ShouldBe(after, 1e-9);
    }

    [Theory]
    [InlineData("sum(Levy[M] / 30 for d in M)", "0.000000123457", 1e-18)]
    [InlineData("sum(Levy[M] / 30 for d in M)", "412345678.91", 0.001)]
    [InlineData("sum(Levy[M] / 30 for d in M)", "98765432109876.54", 10)]
    [InlineData("sum(Levy[M] / 30 for d in M) - 412345678.91 INR", "412345678.91", 0.001)]
    public void An_export_shows_no_change_until_there_is_one(string formula, string levy, double step)
    {
        _pack.Edit("Levy[M] * Use[c,M] / TotalUse[M]", formula);
        _pack.Folder.Write("data/levy.csv", $"month,Levy\n2030-06,{levy}");

        _pack
            .InJune("export", "LevyShare", _pack.Data, "--where", "account=Elm", "--out", Book)
            .Succeeded()
            .Error.ShouldNotContain("TD0555");

        using var book = new XLWorkbook(Book);
        var change = ValueCell(book, "Results", "LevyShare").CellRight(5);
        change.CachedValue.GetNumber().ShouldBe(0);
        var input = ValueCell(book, "Inputs", "Levy");
        input.Value = input.GetDouble() + step;
        book.RecalculateAllFormulas();
        change.Value.GetNumber().ShouldBe(step, step / 10);
    }

    [Theory]
    [InlineData("Levy[M - floor(Use[c,M] / 100 kWh)]", "TD0553")]
    [InlineData("sum(Levy[M] * hour_of_day(h) for h in month(Y - 7, 1) .. M)", "TD0551")]
    public void What_a_spreadsheet_cannot_hold_is_refused_with_the_reason(string formula, string code)
    {
        _pack.Edit("Levy[M] * Use[c,M] / TotalUse[M]", formula);

        _pack.InJune("export", "LevyShare", _pack.Data, "--out", Book).Refusal().ShouldContain(code);

        File.Exists(Book).ShouldBeFalse();
    }

    private static IXLCell ValueCell(XLWorkbook book, string sheet, string name) =>
        book.Worksheet(sheet).Column(1).CellsUsed().Single(cell => cell.GetString() == name).CellRight(2);

    private static IEnumerable<string> Amounts(ToolResult run) =>
        run.Succeeded().Lines.Skip(1).Select(line => line.Split(',')[6]);
}

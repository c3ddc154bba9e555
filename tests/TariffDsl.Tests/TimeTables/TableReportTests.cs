using ClosedXML.Excel;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.TimeTables;

// The made-up tariff, with 10 kWh at the peak's 4 USD and 100 kWh on a holiday, at the shoulder's 2 USD.
public sealed class TableReportTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public TableReportTests()
    {
        var daily = "formulas:\n  Bill[a,P]: sum(Cost[a,h] * (if Holiday[h] then 3 else 1) for h in P)";
        _folder.Write("rules/pack.yaml", TablePacks.Manifest());
        _folder.Write("rules/1.yaml", TablePacks.Section(TablePacks.Edited("formulas:", daily)));
        _folder.Write("use.csv", "account,hour,Use\nMill,2030-07-03T15:00,10\nMill,2030-07-04T15:00,100\n");
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_workbook_keeps_the_rate_of_each_band_live()
    {
        var path = _folder.PathOf("live.xlsx");
        Run("export", "Bill", _folder.PathOf("use.csv"), "--period", "2030-07-03..2030-07-04", "--out", path);
        using var book = new XLWorkbook(path);
        var bill = book.Worksheet("Results").Column(1).CellsUsed().Single(cell => cell.GetString() == "Bill");
        book.RecalculateAllFormulas();
        bill.CellRight(2).GetDouble().ShouldBe((10 * 4) + (100 * 2 * 3));

        book.Worksheet("Parameters").Column(3).CellsUsed().Single(cell => cell.GetString() == "4").Value = 5;
        book.RecalculateAllFormulas();

        bill.CellRight(2).GetDouble().ShouldBe((10 * 5) + (100 * 2 * 3));
    }

    [Fact]
    public void The_book_shows_a_table_without_its_empty_columns()
    {
        Run("docs", "--out", _folder.PathOf("book"));

        var page = File.ReadAllText(_folder.PathOf("book/index.html"));

        page.ShouldContain("<td>Peak</td><td>Summer</td><td>Mon-Fri</td><td>Holiday</td><td>14:00-19:00</td>");
        page.ShouldContain("<td>Spring Fair</td><td>last Monday of May</td>");
    }

    private void Run(params string[] arguments) =>
        Tool.Run([.. arguments, "--rules", _folder.PathOf("rules")]).Succeeded();
}

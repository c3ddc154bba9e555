using ClosedXML.Excel;

namespace TariffDsl.Tests.Data;

public sealed class BinaryFormTests
{
    /// <summary>A made-up workbook with a title row and two tables.</summary>
    internal static byte[] Workbook(Action<IXLWorksheet>? edit = null)
    {
        using var book = new XLWorkbook();
        var loads = book.AddWorksheet("Loads");
        loads.Cell("A1").Value = "Made-up meter readings";
        loads
            .Cell("B3")
            .InsertData(
                new object[][]
                {
                    ["Customer", "Date", "Hour", "Load"],
                    [7, new DateTime(2012, 11, 3), TimeSpan.FromHours(13), 0.1 + 0.2],
                }
            );
        var costs = book.AddWorksheet("Costs");
        costs
            .Cell("A1")
            .InsertData(
                new object[][] { ["month", "Cost"], [new DateTime(2012, 11, 1), 12345678.91], ["Dec-12", "$1,234.50"] }
            );
        edit?.Invoke(costs);
        var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return bytes.ToArray();
    }

    [Fact]
    public void A_workbook_has_a_table_to_a_sheet_and_the_decimals_that_were_typed()
    {
        string[] cells =
        [
            "Load[7] 2012-11-03T13:00-04:00 = 0.3",
            "Cost[] 2012-11 = 12345678.91",
            "Cost[] 2012-12 = 1234.5",
        ];

        Loads.Files(("a.xlsx", Workbook())).Clean.ShouldBe(cells);
        Loads.Files(("a.zip", Loads.Zip(("misnamed.csv", Workbook())))).Clean.ShouldBe(cells);
        Loads
            .Files(("a.xlsx", Workbook()), ("sources.yaml", "- { files: a.xlsx, sheets: cost*, skip: true }"))
            .Clean.ShouldBe(cells[..1]);
    }

    [Theory]
    [InlineData("Share", 0.6215, "0.0%")]
    [InlineData("Share (%)", 0.6215, "0%")]
    [InlineData("Share (%)", 62.15, "General")]
    [InlineData("Share (%)", 62.15, "0.00\"%\"")]
    [InlineData("Share (%)", 62.15, "0.00\\%")]
    public void A_percentage_is_read_as_its_cell_shows_it(string header, double held, string format) =>
        Loads
            .Files(
                (
                    "a.xlsx",
                    Workbook(sheet =>
                    {
                        sheet.Clear();
                        sheet.Cell("A1").InsertData(new object[][] { ["zone", header], ["North", held] });
                        sheet.Cell("B2").Style.NumberFormat.Format = format;
                    })
                )
            )
            .Clean.ShouldContain("Share[North] all time = 0.6215");

    [Fact]
    public void A_cost_that_shows_as_a_percentage_is_refused() =>
        Loads
            .Files(("a.xlsx", Workbook(sheet => sheet.Cell("B2").SetValue(0.05).Style.NumberFormat.NumberFormatId = 9)))
            .Refusal.ShouldSay("a.xlsx[Costs]:2: error TD0364", "5%");

    [Fact]
    public void An_error_cell_is_refused() =>
        Loads
            .Files(("a.xlsx", Workbook(sheet => sheet.Cell("B3").Value = XLError.DivisionByZero)))
            .Refusal.ShouldSay("a.xlsx[Costs]:3: error TD0368", "#DIV/0!");

    [Fact]
    public void A_formula_with_no_saved_value_is_refused() =>
        Loads
            .Files(("a.xlsx", Workbook(sheet => sheet.Cell("B4").SetFormulaA1("B2*2").CellLeft().Value = "2013-01")))
            .Refusal.ShouldSay("a.xlsx[Costs]:4: error TD0368", "not saved");

    [Fact]
    public void A_sheet_of_vast_extent_is_refused() =>
        Loads
            .Files(("a.xlsx", Workbook(sheet => sheet.Cell(1_000_000, 5_000).Value = 1)))
            .Refusal.ShouldSay("a.xlsx[Costs]: error TD0313");

    [Fact]
    public void A_file_cut_short_is_refused()
    {
        Loads.Files(("a.xlsx", Workbook()[..2000])).Refusal.ShouldSay("a.xlsx: error TD0311");
        Loads.Files(("a.xlsx", "")).Refusal.ShouldSay("a.xlsx: error TD0311");
    }
}

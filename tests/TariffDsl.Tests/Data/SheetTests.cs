using System.Globalization;
using ClosedXML.Excel;

namespace TariffDsl.Tests.Data;

/// <summary>Made-up workbooks, some written part by part as other programs write them.</summary>
public sealed class SheetTests
{
    private const string Usual = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Strict = "http://purl.oclc.org/ooxml/spreadsheetml/main";
    private const int DateStyle = 1;
    private const int ClockStyle = 2;
    private const int DurationStyle = 3;
    private const int PaddedStyle = 4;

    // 1 June 2025, counted from 1900 and from 1904.
    private const int June1 = 45809;
    private const int June1From1904 = 44347;

    [Theory]
    [InlineData("1", DateStyle)]
    [InlineData("true", DateStyle)]
    [InlineData("true", 0)]
    public void Days_may_be_counted_from_1904_while_accounts_and_amounts_stay_as_they_are(string flag, int style)
    {
        var row =
            Number(June1From1904) + Number(June1From1904, style) + Number(0.5, ClockStyle) + Number(June1From1904);

        Load([Header("hour"), row], properties: $"date1904='{flag}'")
            .Clean.ShouldBe(["Load[44347] 2025-06-01T12:00-04:00 = 44347"]);
    }

    [Theory]
    [InlineData("13:00:00")]
    [InlineData("12:59:59.9999999")]
    [InlineData("1899-12-31T13:00:00")]
    public void Strict_Open_XML_is_read_with_its_ISO_dates(string time)
    {
        var row = Text("A") + $"<c t='d' s='1'><v>2025-06-01</v></c><c t='d' s='2'><v>{time}</v></c>" + Number(5);

        Load([Header("hour"), row], space: Strict).Clean.ShouldBe(["Load[A] 2025-06-01T13:00-04:00 = 5"]);
    }

    [Theory]
    [InlineData("hour_beginning", 0, 0)]
    [InlineData("hour_ending", 1, 0)]
    [InlineData("hour_ending", 1, 1)]
    public void Times_dragged_past_midnight_are_read_as_they_show(string header, int firstTime, int dateLead)
    {
        var hours = Enumerable.Range(0, 72).ToList();
        var rows = hours.Select(hour =>
            Text("A")
            + Number(June1 + ((hour + dateLead) / 24), DateStyle)
            + Number((hour + firstTime) / 24.0, ClockStyle)
            + Number(hour + 1)
        );

        Load([Header(header), .. rows])
            .Clean.ShouldBe(
                hours.Select(hour => $"Load[A] 2025-06-0{1 + (hour / 24)}T{hour % 24:00}:00-04:00 = {hour + 1}")
            );
    }

    [Fact]
    public void A_duration_past_the_end_of_its_day_is_refused()
    {
        var row = Text("A") + Number(June1, DateStyle) + Number(26 / 24.0, DurationStyle) + Number(5);

        Load([Header("hour_ending"), row]).Refusal.ShouldSay("a.xlsx[S]:2: error", "26:00");
    }

    [Fact]
    public void Only_a_name_that_shows_with_leading_zeros_gets_a_warning()
    {
        var row = Number(123, PaddedStyle) + Number(June1, DateStyle) + Number(0, ClockStyle) + Number(5, PaddedStyle);
        var loaded = Load([Header("hour"), row]);

        loaded.Cells.ShouldBe(["Load[123] 2025-06-01T00:00-04:00 = 5"]);
        loaded.Messages.ShouldHaveSingleItem().ShouldSay("a.xlsx[S]:2: warning TD0386", "'000123'");
    }

    [Fact]
    public void Runs_of_text_are_joined_without_their_pronunciation()
    {
        var name = "<c t='inlineStr'><is><r><t>A_x0020_</t></r> <r><t>B</t></r><rPh><t>ay</t></rPh></is></c>";

        Load([Header("hour"), name + Number(June1, DateStyle) + Number(0, ClockStyle) + Number(5)])
            .Clean.ShouldBe(["Load[A B] 2025-06-01T00:00-04:00 = 5"]);
    }

    [Fact]
    public void What_is_hidden_is_read_with_a_note()
    {
        var loaded = Loads.Files(("a.xlsx", BinaryFormTests.Workbook(HideAll)));

        loaded.Cells.ShouldContain("Cost[] 2012-12 = 1234.5");
        loaded.Messages.Length.ShouldBe(3);
        loaded.Messages.ShouldContain(message => message.StartsWith("a.xlsx[Costs]: note TD0384"));
        loaded.Messages.ShouldContain(message => message.StartsWith("a.xlsx[Costs]:3: note TD0385"));
        loaded.Messages.ShouldContain(message => message.Contains("column 'Cost' is hidden"));

        static void HideAll(IXLWorksheet sheet)
        {
            sheet.Visibility = XLWorksheetVisibility.VeryHidden;
            sheet.Row(3).Hide();
            sheet.Column(2).Hide();
        }
    }

    [Fact]
    public void An_empty_sheet_gets_a_note() =>
        Load([]).Messages.ShouldHaveSingleItem().ShouldSay("a.xlsx[S]: note TD0387");

    private static string Text(string text) => $"<c t='inlineStr'><is><t>{text}</t></is></c>";

    private static string Number(double number, int style = 0) =>
        $"<c s='{style}'><v>{number.ToString(CultureInfo.InvariantCulture)}</v></c>";

    private static string Header(string hour) => Text("customer") + Text("date") + Text(hour) + Text("Load");

    private static Loaded Load(string[] rows, string space = Usual, string properties = "")
    {
        var workbook =
            $"<workbook xmlns='{space}' xmlns:r='urn:links'><workbookPr {properties}/>"
            + "<sheets><sheet name='S' r:id='a'/></sheets></workbook>";
        var links = "<Relationships><Relationship Id='a' Type='worksheet' Target='s.xml'/></Relationships>";
        var styles = $"""
            <styleSheet xmlns='{space}'>
              <numFmts><numFmt numFmtId='164' formatCode='000000'/></numFmts>
              <cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='20'/><xf numFmtId='46'/><xf numFmtId='164'/></cellXfs>
            </styleSheet>
            """;
        var sheetData = string.Concat(rows.Select(row => $"<row>{row}</row>"));
        var sheet = $"<worksheet xmlns='{space}'><sheetData>{sheetData}</sheetData></worksheet>";
        var book = Loads.Zip(
            ("xl/workbook.xml", workbook),
            ("xl/_rels/workbook.xml.rels", links),
            ("xl/styles.xml", styles),
            ("xl/s.xml", sheet)
        );
        return Loads.Files(("a.xlsx", book));
    }
}

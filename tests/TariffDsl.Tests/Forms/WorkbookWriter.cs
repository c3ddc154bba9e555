using System.Text;
using System.Xml.Linq;

namespace TariffDsl.Tests.Forms;

/// <summary>
/// Writes a sheet as the least workbook that the format allows, with days and local times as serial numbers.
/// </summary>
internal static class WorkbookWriter
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string ContentType = "application/vnd.openxmlformats-officedocument.spreadsheetml";
    private const int DayStyle = 1;
    private const int TimeStyle = 2;

    private const string Types = $"""
        <Types xmlns="{Package}/content-types">
          <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
          <Override PartName="/xl/workbook.xml" ContentType="{ContentType}.sheet.main+xml"/>
          <Override PartName="/xl/styles.xml" ContentType="{ContentType}.styles+xml"/>
          <Override PartName="/xl/worksheets/sheet1.xml" ContentType="{ContentType}.worksheet+xml"/>
        </Types>
        """;

    private const string RootLinks = $"""
        <Relationships xmlns="{Package}/relationships">
          <Relationship Id="rId1" Type="{Relations}/officeDocument" Target="xl/workbook.xml"/>
        </Relationships>
        """;

    private const string BookLinks = $"""
        <Relationships xmlns="{Package}/relationships">
          <Relationship Id="rId1" Type="{Relations}/worksheet" Target="worksheets/sheet1.xml"/>
          <Relationship Id="rId2" Type="{Relations}/styles" Target="styles.xml"/>
        </Relationships>
        """;

    private const string Styles = $"""
        <styleSheet xmlns="{Main}">
          <cellXfs count="3"><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="22"/></cellXfs>
        </styleSheet>
        """;

    public static byte[] Write(Sheet sheet, bool from1904)
    {
        var book = $"""
            <workbook xmlns="{Main}" xmlns:r="{Relations}">
              <workbookPr date1904="{(from1904 ? 1 : 0)}"/>
              <sheets><sheet name="Use" sheetId="1" r:id="rId1"/></sheets>
            </workbook>
            """;
        var dayZero = from1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 30);
        var rows = sheet.Rows.Prepend([.. sheet.Headers]).Select((cells, index) => Row(cells, index + 1, dayZero));
        return Archives.Zip(
            Part("[Content_Types].xml", Types),
            Part("_rels/.rels", RootLinks),
            Part("xl/workbook.xml", book),
            Part("xl/_rels/workbook.xml.rels", BookLinks),
            Part("xl/styles.xml", Styles),
            Part(
                "xl/worksheets/sheet1.xml",
                $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(rows)}</sheetData></worksheet>"
            )
        );
    }

    private static DataFile Part(string name, string xml) => new(name, Encoding.UTF8.GetBytes(xml));

    private static string Row(object?[] cells, int number, DateTime dayZero)
    {
        var written = cells.Select((cell, column) => Cell($"{Letters(column)}{number}", cell, dayZero));
        return $"<row r='{number}'>{string.Concat(written)}</row>";
    }

    private static string Letters(int column) => column < 26 ? $"{(char)('A' + column)}" : $"A{Letters(column - 26)}";

    private static string Cell(string address, object? cell, DateTime dayZero) =>
        cell switch
        {
            null => "",
            int or decimal => Number(address, cell, style: 0),
            DateOnly day => Number(address, (day.ToDateTime(TimeOnly.MinValue) - dayZero).TotalDays, DayStyle),
            DateTime local => Number(address, (local - dayZero).TotalDays, TimeStyle),
            _ => $"<c r='{address}' t='inlineStr'><is><t>{new XText(Sheet.TextOf(cell))}</t></is></c>",
        };

    private static string Number(string address, object value, int style) =>
        $"<c r='{address}' s='{style}'><v>{Sheet.TextOf(value)}</v></c>";
}

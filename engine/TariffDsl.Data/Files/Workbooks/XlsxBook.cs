using System.Xml;

namespace TariffDsl.Data.Files.Workbooks;

/// <summary>
/// Lists the sheets of an .xlsx. The Excel library is not used for this form: it reads errors and unsaved formulas as
/// blanks, misses one spelling of 1904 dates, and finds no sheets in Strict Open XML.
/// </summary>
internal static class XlsxBook
{
    public static IEnumerable<Sheet> Sheets(string file, XlsxPackage package, string workbookPart)
    {
        var links = package.LinksOf(workbookPart);
        var strings = ReadStrings(package, links.Find(link => link.Type == "sharedStrings"));
        var formats = ReadFormats(package, links.Find(link => link.Type == "styles"));
        var uses1904 = package
            .Elements(workbookPart)
            .Any(element => element.LocalName == "workbookPr" && XlsxPackage.IsSet(element, "date1904"));

        foreach (var element in package.Elements(workbookPart).Where(element => element.LocalName == "sheet"))
        {
            var name = element.GetAttribute("name") ?? "";
            var isHidden = element.GetAttribute("state") is "hidden" or "veryHidden";
            var id = LinkIdOf(element);
            var link = links.Find(link => link.Id == id)
                ?? throw new InvalidDataException($"its sheet {DataProblems.Quote(name)} is missing");
            var reader = new XlsxSheet(Sheet.TableName(file, name), strings, formats);
            yield return new Sheet(name, isHidden, reader.Rows(package.Elements(link.Part)))
            {
                Uses1904 = uses1904,
                HidesColumn = reader.HidesColumn,
            };
        }
    }

    private static string? LinkIdOf(XmlReader sheet)
    {
        while (sheet.MoveToNextAttribute())
        {
            if (sheet.LocalName == "id")
            {
                return sheet.Value;
            }
        }

        return null;
    }

    private static List<Cell> ReadStrings(XlsxPackage package, PartLink? link)
    {
        var items = PartOf(package, link, "xl/sharedStrings.xml").Where(element => element.LocalName == "si");
        return [.. items.Select(item => Cell.OfStored(XlsxContent.Read(item).Text ?? ""))];
    }

    /// <summary>The number format of each style, in order.</summary>
    private static List<CellFormat> ReadFormats(XlsxPackage package, PartLink? link)
    {
        var declared = new Dictionary<int, CellFormat>();
        var styles = new List<int>();
        var section = "";
        foreach (var element in PartOf(package, link, "xl/styles.xml"))
        {
            var id = XlsxPackage.Whole(element, "numFmtId") ?? 0;
            if (element.Depth == 1)
            {
                section = element.LocalName;
            }
            else if (section == "numFmts" && element.LocalName == "numFmt")
            {
                declared[id] = new CellFormat(element.GetAttribute("formatCode") ?? "General");
            }
            else if (section == "cellXfs" && element.LocalName == "xf")
            {
                styles.Add(id);
            }
        }

        return styles.ConvertAll(id => declared.GetValueOrDefault(id) ?? CellFormat.BuiltIn(id));
    }

    /// <summary>Some programs link a part that they do not write, or write one that they do not link.</summary>
    private static IEnumerable<XmlReader> PartOf(XlsxPackage package, PartLink? link, string usualPart)
    {
        var part = link?.Part ?? usualPart;
        return package.Has(part) ? package.Elements(part) : [];
    }
}

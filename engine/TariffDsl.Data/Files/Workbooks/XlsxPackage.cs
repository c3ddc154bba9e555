using System.IO.Compression;
using System.Xml;

namespace TariffDsl.Data.Files.Workbooks;

/// <summary>A link from one part of a package to another.</summary>
internal sealed record PartLink(string Id, string Type, string Part);

/// <summary>
/// The XML parts of an .xlsx. Names are matched without their namespaces, which differ in Strict Open XML.
/// </summary>
internal sealed class XlsxPackage(ZipArchive archive)
{
    private const string UsualWorkbookPart = "xl/workbook.xml";

    /// <summary>The part that lists the sheets; null if the zip is no workbook.</summary>
    public string? FindWorkbook()
    {
        if (Has(UsualWorkbookPart))
        {
            return UsualWorkbookPart;
        }

        var main = LinksOf("").Find(link => link.Type == "officeDocument")?.Part;
        var isXml = main is not null && main.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);
        return isXml && Elements(main!).Any(element => element.LocalName == "workbook") ? main : null;
    }

    public bool Has(string part) => Find(part) is not null;

    public List<PartLink> LinksOf(string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        var list = $"{folder}_rels/{part[folder.Length..]}.rels";
        if (!Has(list))
        {
            return [];
        }

        var links = Elements(list).Where(element => element.LocalName == "Relationship");
        return [.. links.Select(link => ReadLink(link, folder))];
    }

    /// <summary>Stops a reader at the start of each element in turn.</summary>
    public IEnumerable<XmlReader> Elements(string part)
    {
        var entry = Find(part) ?? throw new InvalidDataException($"its part {DataProblems.Quote(part)} is missing");
        using var xml = XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    public static bool IsSet(XmlReader element, string flag) => element.GetAttribute(flag)?.Trim() is "1" or "true";

    public static int? Whole(XmlReader element, string attribute) =>
        int.TryParse(element.GetAttribute(attribute), out var number) ? number : null;

    private static PartLink ReadLink(XmlReader link, string folder)
    {
        var type = link.GetAttribute("Type") ?? "";
        var target = new Uri(new Uri($"part://package/{folder}"), link.GetAttribute("Target")?.Replace('\\', '/'));
        var part = Uri.UnescapeDataString(target.AbsolutePath).TrimStart('/');
        return new PartLink(link.GetAttribute("Id") ?? "", type[(type.LastIndexOf('/') + 1)..], part);
    }

    private ZipArchiveEntry? Find(string part) =>
        archive.GetEntry(part)
        ?? archive.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase)
        );
}

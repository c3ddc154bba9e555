using System.Xml.Linq;
using TariffDsl.Binding;

namespace TariffDsl.Reports.Html;

/// <summary>Shows a table of tiers as the rules state it.</summary>
internal static class TierTable
{
    public static XElement Of(BoundTiers table)
    {
        string[] headings = ["tier", $"{FormulaPrinter.Print(table.Quantity)} up to", "price"];
        var rows = table.Rows.Select((row, at) => Row("td", CellsOf(row, at)));
        return new XElement("table", new XAttribute("class", "cells"), Row("th", headings), rows);
    }

    private static string[] CellsOf(BoundTier row, int at) =>
        [row.Name ?? $"{at + 1}", row.UpToText ?? "no limit", FormulaPrinter.Print(row.Price)];

    private static XElement Row(string tag, string[] cells) => new("tr", cells.Select(cell => new XElement(tag, cell)));
}

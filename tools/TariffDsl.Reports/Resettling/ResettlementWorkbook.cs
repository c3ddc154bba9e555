using ClosedXML.Excel;
using TariffDsl.Reports.Excel;

namespace TariffDsl.Reports.Resettling;

/// <summary>A resettlement as a workbook. The first sheet has the same rows and columns as the CSV.</summary>
internal static class ResettlementWorkbook
{
    public static void Write(ResettlementFacts facts, Stream stream)
    {
        var grids = new ResettlementGrids(facts);
        using var book = new XLWorkbook();
        TableWorkbooks.AddTable(book, "Resettlement", grids.Lines());
        TableWorkbooks.AddTable(book, "Totals", grids.Parties());
        TableWorkbooks.AddTable(book, "Sections", grids.Sections());
        if (!facts.Corrections.IsEmpty)
        {
            TableWorkbooks.AddTable(book, "Corrections", facts.Corrections.All());
        }

        var (notes, row) = book.AddCover("Notes", facts.Tariff, [facts.Summary(), facts.Signs, .. facts.Terms()]);
        TableWorkbooks.AddNotices(notes, row, facts.Result.Notices);
        book.WriteTo(stream);
    }
}

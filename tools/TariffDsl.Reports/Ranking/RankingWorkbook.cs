using ClosedXML.Excel;
using TariffDsl.Reports.Excel;

namespace TariffDsl.Reports.Ranking;

/// <summary>A comparison of tariffs as a workbook. The first sheet has the same rows and columns as the CSV.</summary>
internal static class RankingWorkbook
{
    public static void Write(TariffComparison comparison, Stream stream)
    {
        using var book = new XLWorkbook();
        TableWorkbooks.AddTable(book, "Bills", RankingGrids.Bills(comparison));
        TableWorkbooks.AddTable(book, "Ranking", RankingGrids.Ranking(comparison));
        TableWorkbooks.AddTable(book, "Charges", RankingGrids.Charges(comparison));
        if (comparison.Unsettled().Count > 0)
        {
            TableWorkbooks.AddTable(book, "Not settled", RankingGrids.Unsettled(comparison));
        }

        var title = $"Tariffs compared for {comparison.Options.Period}";
        var about = comparison.Options.Conditions().Prepend(comparison.Tally()).Select(line => line + ".");
        var (notes, row) = book.AddCover("Notes", title, about);
        TableWorkbooks.AddNotices(notes, row, comparison.Notices);
        book.WriteTo(stream);
    }
}

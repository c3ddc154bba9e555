using TariffDsl.Data.Files;
using TariffDsl.Data.Files.Workbooks;
using TariffDsl.Data.Mapping;
using TariffDsl.Data.Quoting;

namespace TariffDsl;

/// <summary>A row of a data file, as the file has it.</summary>
/// <param name="Location">Its table and row. For delimited text, it has the line's text.</param>
/// <param name="Header">The table's header; empty if none was found.</param>
/// <param name="Cells">Its cells; empty if it cannot be split into cells.</param>
public sealed record QuotedRow(SourceLocation Location, IReadOnlyList<string> Header, IReadOnlyList<string> Cells);

/// <summary>Shows the rows that problems and explanations point to.</summary>
public static class DataRows
{
    /// <summary>
    /// Finds some rows again, in files of any form. Only what <see cref="DataFiles"/> would read under the paths is
    /// opened, so a place that lies elsewhere is left out, as is one that has no row.
    /// </summary>
    /// <param name="pack">The pack, whose names tell which row is a header.</param>
    /// <param name="paths">The folders and files, spelt as when the data was read.</param>
    /// <param name="places">The places, from diagnostics or explanations.</param>
    /// <param name="cancellation">Stops the search.</param>
    public static IReadOnlyList<QuotedRow> QuoteRows(
        this RulePack pack,
        IReadOnlyList<string> paths,
        IReadOnlyList<SourceLocation> places,
        CancellationToken cancellation = default
    )
    {
        var loader = new TableLoader(new LoadContext(pack.Bound), cores: 0, paths);
        var quoter = new RowQuoter(places, loader.Vocabulary);
        var walker = new FileWalker(quoter, progress: null, cancellation)
        {
            Contents = ColumnContents.Of(pack.Bound),
            Opens = quoter.MayLieIn,
        };
        walker.Read(paths);
        return quoter.Found;
    }
}

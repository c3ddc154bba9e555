using TariffDsl.Reports.Excel.Workable;
using TariffDsl.Reports.Template;

namespace TariffDsl.Reports;

/// <summary>The jobs whose result is something to fill in or to change in a spreadsheet.</summary>
public static class SpreadsheetJobs
{
    /// <summary>Lays out the empty tables that some sections need in some period.</summary>
    /// <exception cref="TariffException">The options do not fit the pack.</exception>
    public static EmptyTables Template(this RulePack pack, RunOptions options) =>
        new(DataTemplate.For(pack.Bound, options));

    /// <summary>Traces the values of some names back to their inputs, for a workbook of live formulas.</summary>
    /// <exception cref="TariffException">A value cannot be worked out, or they would not fit a workbook.</exception>
    public static LiveWorkbook Export(
        this RulePack pack,
        IReadOnlyList<string> names,
        PeriodData data,
        RunOptions options
    ) => new(WorkModel.Of(names, pack.TablesOf(data), options));
}

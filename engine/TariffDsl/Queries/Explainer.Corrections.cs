using TariffDsl.Diagnostics;
using TariffDsl.Tables;
using TariffDsl.Tables.Correcting;

namespace TariffDsl.Queries;

// What an explanation says of rows that are corrections.
internal sealed partial class Explainer
{
    private static string? Joined(string? remark, string? other) =>
        remark is null || other is null ? remark ?? other : $"{remark}; {other}";

    private static CorrectedRow? CorrectionOf(DataSeries series, FileRow row)
    {
        if (series.Corrections.Count == 0)
        {
            return null;
        }

        var start = row.Short?.Start ?? RowTimes.StartOf(row.Step, series.Calendar);
        return CorrectedRow.Holding(start, series.Corrections);
    }

    private static string? RemarkOnCorrections(DataSeries? series, List<FileRow> rows)
    {
        var count = series is null ? 0 : rows.Count(row => CorrectionOf(series, row) is not null);
        return count == 0 ? null : $"with {Numbers.Count(count, "corrected row")}";
    }

    private string? RemarkOnCorrection(DataSeries series, FileRow row) =>
        CorrectionOf(series, row) is { } corrected
            ? CorrectionProblems.Remark(corrected.Describe(series, Data.Origins))
            : null;

    private string? RemarkOnCorrection(Spelt attribute) =>
        attribute.Replaced is { } old ? CorrectionProblems.Remark(old.Text, Data.Origins.Locate(old.Origin)) : null;
}

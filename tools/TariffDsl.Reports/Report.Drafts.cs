using TariffDsl.Reports.Drafting;

namespace TariffDsl.Reports;

public static partial class Report
{
    /// <summary>Writes what can be amended in a section, and the fingerprint of the rule files, as JSON.</summary>
    public static void Write(AmendableSection section, string fingerprint, ReportFormat format, Stream stream)
    {
        Require(ReportFormat.Json, format);
        AmendableJson.Write(section, fingerprint, stream);
    }

    /// <summary>Writes a draft's problems, its redline and the lines that it would save, as JSON.</summary>
    public static void Write(DraftReview review, ReportFormat format, Stream stream)
    {
        Require(ReportFormat.Json, format);
        ReviewJson.Write(review, stream);
    }

    /// <summary>
    /// Writes a draft's impact as JSON or a workbook, with totals by party and by line. The other formats are those of
    /// its comparison.
    /// </summary>
    public static void Write(DraftImpact impact, ReportFormat format, Stream stream)
    {
        switch (format)
        {
            case ReportFormat.Json:
                new DraftImpactReport(impact).WriteJson(stream);
                break;
            case ReportFormat.Xlsx:
                new DraftImpactReport(impact).WriteWorkbook(stream);
                break;
            default:
                Write(impact.Comparison, format, stream);
                break;
        }
    }

    /// <summary>Writes how each golden case fares under two sets of rules, as JSON.</summary>
    public static void Write(GoldenComparison comparison, ReportFormat format, Stream stream)
    {
        Require(ReportFormat.Json, format);
        CasesJson.Write(comparison, stream);
    }

    /// <summary>Writes what was kept as a golden case, as JSON.</summary>
    public static void Write(KeptCase kept, ReportFormat format, Stream stream)
    {
        Require(ReportFormat.Json, format);
        CasesJson.Write(kept, stream);
    }
}

using TariffDsl.Reports.Audit;

namespace TariffDsl.Reports;

public static partial class Report
{
    /// <summary>Writes what came of verifying a record, as text or JSON.</summary>
    public static void Write(Verification verification, ReportFormat format, Stream stream)
    {
        if (format == ReportFormat.Json)
        {
            VerificationReport.WriteJson(verification, stream);
            return;
        }

        Require(ReportFormat.Text, format);
        WriteText(stream, writer => VerificationReport.WriteText(verification, writer));
    }
}

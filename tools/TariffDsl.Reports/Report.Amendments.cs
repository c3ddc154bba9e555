using NodaTime.Text;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports;

public static partial class Report
{
    /// <summary>Writes each value that a draft amendment changes, with its old and new text, as text.</summary>
    public static void Write(AmendmentDraft draft, ReportFormat format, Stream stream)
    {
        Require(ReportFormat.Text, format);
        var amendment = draft.Amendment;
        var date = LocalDatePattern.Iso.Format(amendment.Effective);
        WriteText(stream, writer =>
        {
            writer.WriteLine(TextTable.Printable($"Section {amendment.Section} from {date}, by {amendment.Source}"));
            foreach (var value in draft.Values)
            {
                writer.WriteLine(TextTable.Printable($"  {value.Name}: {Shown(value.Before)} -> {Shown(value.After)}"));
            }
        });

        static string Shown(string text) => text == "" ? "(none)" : text;
    }
}

using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Drafting;

/// <summary>Golden cases, as a draft changes them and as they are added.</summary>
internal static class CasesJson
{
    public static void Write(GoldenComparison comparison, Stream stream) =>
        JsonReport.Write(stream, json => json.WriteObjects("cases", comparison.Cases, compared =>
            {
                var after = compared.After;
                json.WriteString("name", after.Name);
                json.WriteBoolean("changes", compared.Changes);
                json.WriteBoolean("passed_before", compared.Before.Passed);
                json.WriteBoolean("passed_after", after.Passed);
                json.WriteString("failure", after.Passed ? null : string.Join('\n', after.Failures));
            }));

    public static void Write(KeptCase kept, Stream stream) => JsonReport.Write(stream, json =>
        {
            json.WriteString("name", kept.Name);
            json.WriteNumber("lines", kept.Lines);
            json.WriteTexts("files", kept.Files);
        });
}

using TariffDsl.Diagnostics;

namespace TariffDsl.Rules.Layout;

/// <summary>The wording of every reason, other than a syntax error, why a file keeps its layout (TD1040).</summary>
internal static class LayoutProblems
{
    public static Diagnostic WouldChangeMeaning(SourceSpan at) =>
        new(
            Severity.Error,
            "TD1040",
            "this file is left as it is, since its new layout would not say exactly the same",
            at.Location,
            "mend what 'tariff check' reports, and write this part as plain 'key: value' lines"
        );

    public static Diagnostic WouldBeTooLarge(string shownAs) =>
        new(
            Severity.Error,
            "TD1040",
            $"this file is left as it is, since its new layout would take more than {Limits.YamlBytes >> 20} MiB",
            new SourceLocation(shownAs),
            "split it into several sections"
        );
}

using TariffDsl.Diagnostics;

namespace TariffDsl.Rules;

/// <summary>
/// The wording of the problems with characters that editors do not all show alike (TD0115 to TD0117).
/// </summary>
internal static class HiddenCharacterProblems
{
    public static Diagnostic Separator(SourceSpan at) =>
        Error(
                "TD0115",
                at,
                $"{CodeAt(at)} is here, which only some editors show as a line end",
                "replace it with a space or an ordinary line end; pasted text often brings these"
            )
            .FixedBy(Fix.Replace(at, " ", "Change to a space"));

    public static Diagnostic LoneReturn(SourceSpan at) =>
        Error(
            "TD0116",
            at,
            "a lone carriage return ends this comment, so a diff shows the next line as part of it",
            "replace it with an ordinary line end, or with a space if the comment goes on"
        );

    public static Diagnostic Reordering(SourceSpan at) =>
        Error("TD0117", at, $"{CodeAt(at)} is here, which hides or reorders the text that is shown", "delete it")
            .FixedBy(Fix.Replace(at, "", $"Delete {CodeAt(at)}"));

    private static string CodeAt(SourceSpan at) => $"U+{(int)at.File.Text[at.Start]:X4}";

    private static Diagnostic Error(string code, SourceSpan at, string message, string remedy) =>
        new(Severity.Error, code, message, at.Location, remedy);
}

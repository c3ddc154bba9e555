using TariffDsl.Diagnostics;

namespace TariffDsl.Auditing;

/// <summary>The wording of problems with golden cases and with reconciling.</summary>
internal static class AuditProblems
{
    public static Diagnostic CannotWrite(string path, Exception failure) =>
        new(
            Severity.Error,
            "TD0504",
            $"cannot write '{path}': {failure.Message}",
            Remedy: "whatever was there before is unchanged"
        );

    public static Diagnostic NotOnInvoice(int parties, string partyName) =>
        new(
            Severity.Note,
            "TD0507",
            $"not compared, being nowhere on the invoice: {Numbers.Count(parties, $"other {partyName}")}"
        );

    public static Diagnostic NoCases(string folder, string? filter) =>
        new(
            Severity.Error,
            "TD0508",
            $"there are no golden cases{(filter is null ? "" : $" that match '{filter}'")} in {folder}",
            Remedy: "a case is a folder with a case.yaml"
        );
}

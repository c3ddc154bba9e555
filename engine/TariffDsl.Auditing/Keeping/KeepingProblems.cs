using TariffDsl.Diagnostics;

namespace TariffDsl.Auditing.Keeping;

/// <summary>The wording of problems with copying a pack and with keeping a golden case (TD105x).</summary>
internal static class KeepingProblems
{
    private const decimal BytesInMiB = 1 << 20;

    public static Diagnostic NotPlain(string name, int longest) =>
        new(
            Severity.Error,
            "TD1050",
            name.Length == 0 ? "the new folder needs a name" : $"'{name}' cannot be the name of a new folder",
            Remedy: $"use up to {longest} letters, digits, dashes and dots, as in rates-2030; Windows keeps a few names, such as aux"
        );

    public static Diagnostic Taken(string name, string parent) =>
        new(Severity.Error, "TD1051", $"there is already a '{name}' in {parent}", Remedy: "choose another name");

    public static Diagnostic TooMuchData(long bytes) =>
        new(
            Severity.Error,
            "TD1052",
            $"the data has {MiB(bytes)} MiB, and a golden case takes at most {MiB(CaseToKeep.MostDataBytes)} MiB",
            Remedy: "keep a case of a few days or a few parties, from files that hold only those"
        );

    public static Diagnostic DoesNotPass(IReadOnlyList<string> failures) =>
        new(
            Severity.Error,
            "TD1053",
            "the copy of the data does not give the same statement, so no case was kept",
            Remedy: "put the data in one folder, and leave it unchanged while it is copied"
        )
        {
            Details = failures,
        };

    private static string MiB(long bytes) => Numbers.Readable(Math.Ceiling(bytes / BytesInMiB));
}

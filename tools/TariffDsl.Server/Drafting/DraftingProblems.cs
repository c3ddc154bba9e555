using static Microsoft.AspNetCore.Http.StatusCodes;

namespace TariffDsl.Server.Drafting;

/// <summary>Why the server does not write to its pack.</summary>
internal static class DraftingProblems
{
    public const string ChangedOnDiskCode = "TD1033";

    public static RefusedRequestException ChangedOnDisk() =>
        Conflict(
            new Diagnostic(
                Severity.Error,
                ChangedOnDiskCode,
                "a rule file changed on disk after the draft was started, so nothing was written",
                Remedy: "check the draft again, and save it with the fingerprint that comes back"
            )
        );

    public static RefusedRequestException Conflict(Diagnostic problem) => new(Status409Conflict, problem);

    public static TariffException BuiltIn(string remedy) =>
        new(new Diagnostic(Severity.Error, "TD1032", "the pack is built in, and is never changed", Remedy: remedy));

    public static TariffException NotBuiltIn(string pack) =>
        new(
            new Diagnostic(
                Severity.Error,
                "TD1054",
                $"only a built-in pack is copied, and {pack} is none",
                Remedy: "save into the pack itself; if the page asked for a copy, load it again"
            )
        );

    public static TariffException CopyAmongData(string data) =>
        new(
            new Diagnostic(
                Severity.Error,
                "TD1056",
                $"the copy would lie in the data folder '{data}', where its golden cases would be read as data",
                Remedy: "start the workbench from a folder outside the data, with the same --port to keep your draft"
            )
        );

    public static TariffException CorrectionsInCase() =>
        new(
            new Diagnostic(
                Severity.Error,
                "TD1055",
                "a golden case cannot hold corrections",
                Remedy: "keep the case without them, or load data that has the corrected rows"
            )
        );
}

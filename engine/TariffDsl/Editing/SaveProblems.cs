namespace TariffDsl.Editing;

/// <summary>Why a sound draft was not saved.</summary>
internal static class SaveProblems
{
    public static Diagnostic BuiltIn(string pack) =>
        Error("TD1032", $"{pack} is built in, and is never changed", "save the amendment as a copy, in a new folder");

    public static Diagnostic ChangedOnDisk(List<string> files)
    {
        var what = files.Count == 0 ? "a rule file" : string.Join(", ", files);
        return Error(
            "TD1033",
            $"{what} changed on disk after the draft was started, so nothing was written",
            "look at the rules as they are now, and draft the amendment again"
        );
    }

    public static Diagnostic CannotWrite(string path, string reason) =>
        Error("TD1034", $"cannot write {path}: {reason}", "nothing was changed; mend that, and save again");

    public static Diagnostic FolderInUse(string folder) =>
        Error("TD1034", $"cannot write a copy to {folder}: it is in use", "name a new or empty folder");

    public static Diagnostic CopyInsidePack(string folder, string manifest) =>
        Error(
            "TD1034",
            $"cannot write a copy to {folder}: its files would be read as part of the pack",
            $"name a folder outside the one that holds {manifest}"
        );

    private static Diagnostic Error(string code, string message, string remedy) =>
        new(Severity.Error, code, message, Remedy: remedy);
}

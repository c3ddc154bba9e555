namespace TariffDsl.Data.Cycles;

/// <summary>The wording of what is wrong with a file of reading cycles as a whole (TD0470).</summary>
internal static class CycleFileProblems
{
    public static Diagnostic NoColumn(SourceLocation at, string missing, string party) =>
        new(
            Severity.Error,
            "TD0470",
            $"these are not reading cycles: there is no column '{missing}'",
            at,
            $"give the columns {party}, start and end, or map the file's own in a sources.yaml beside it"
        );

    public static Diagnostic NoRows(SourceLocation at) =>
        new(Severity.Error, "TD0470", "there are no reading cycles here", at, "give a row for each cycle");
}

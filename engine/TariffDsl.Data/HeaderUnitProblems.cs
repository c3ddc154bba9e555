using static TariffDsl.Data.DataProblems;

namespace TariffDsl.Data;

/// <summary>The wording of the problems with a column that is given more than one unit.</summary>
internal static class HeaderUnitProblems
{
    public static Diagnostic TwoUnits(SourceLocation at, string header, string one, string other) =>
        new(
            Severity.Error,
            "TD0332",
            $"column {Quote(header)} has two units, {Quote(one)} and {Quote(other)}",
            at,
            "give the column its 'unit' in sources.yaml"
        );

    public static Diagnostic Overruled(SourceLocation at, string header, string written, string stated) =>
        new(
            Severity.Note,
            "TD0333",
            $"column {Quote(header)} is read in {Quote(stated)}, though its file says {Quote(written)}",
            at
        );
}

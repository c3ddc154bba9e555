namespace TariffDsl.Server.Figures;

/// <summary>The wording of problems that only these routes meet.</summary>
internal static class FigureProblems
{
    /// <summary>It goes in a header, which cannot hold every name that a pack may use.</summary>
    public const string Drifts =
        "A spreadsheet works some of these formulas out differently. The workbook shows the change beside each result.";

    public static TariffException DamagedZip(string name, string detail) =>
        new(
            new Diagnostic(
                Severity.Error,
                "TD0311",
                $"this file is damaged, or is not what its name says ({detail.TrimEnd('.')})",
                new SourceLocation(name),
                "fetch it again, or zip its folder again"
            )
        );
}

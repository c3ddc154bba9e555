namespace TariffDsl.Server.Figures;

/// <summary>The wording of problems that only these routes meet.</summary>
internal static class FigureProblems
{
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

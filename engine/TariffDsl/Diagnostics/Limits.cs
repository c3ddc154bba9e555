namespace TariffDsl.Diagnostics;

/// <summary>The sizes past which the engine refuses at once. <c>docs/limits.md</c> states them for users.</summary>
internal static class Limits
{
    public const int YamlBytes = 2 * 1024 * 1024;
    public const int YamlDepth = 32;
    public const int YamlAliasedNodes = 10_000;
    public const int YamlNodes = 100_000;
    public const int RuleFiles = 5_000;
    public const int SectionVersions = 1_000;
    public const int ParameterCells = 1_000_000;
    public const int RuleErrors = 200;
    public const int FormulaLength = 10_000;
    public const int FormulaNesting = 64;
    public const int FormulaTreeDepth = 256;
    public const int PeriodYears = 50;
    public const int FirstYear = 1900;
    public const int LastYear = 2199;
    public const int DataRows = 2_000_000_000;
    public const long DataIndexBytes = 8L << 30;
    public const int CellBytesInMemory = 8 << 20;
    public const int MemberCombinations = 2_000_000;
    public const long ComputedCells = 100_000_000;
    public const long LoopSteps = 100_000_000;
    public const long LoopStepsOnTrust = 10_000_000;
    public const int ListedValues = 5_000_000;
    public const int EvaluationDepth = 50_000;
}

namespace TariffDsl.Cli;

internal static class ExitStatus
{
    public const int Done = 0;

    /// <summary>A test failed, or a comparison found a difference.</summary>
    public const int Differs = 1;

    /// <summary>Bad usage, rules or data.</summary>
    public const int Refused = 2;
}

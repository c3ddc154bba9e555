namespace TariffDsl.Tests.Reference;

/// <summary>
/// Where the engine is known to depart from the manual. The generators keep out of each until it is mended.
/// </summary>
internal static class KnownFaults
{
    /// <summary>
    /// <c>min</c>, <c>max</c> and <c>avg</c> of no terms must stop the run. For a member with no rows in the days that
    /// they read, the engine takes them for zero.
    /// </summary>
    public static bool NoTermsPassAsZero => true;
}

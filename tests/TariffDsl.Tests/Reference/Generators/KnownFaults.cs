namespace TariffDsl.Tests.Reference;

/// <summary>
/// Where the engine is known to depart from the manual. The generators keep out of each until it is mended.
/// </summary>
internal static class KnownFaults
{
    /// <summary>
    /// <c>min</c>, <c>max</c> and <c>avg</c> of no terms are zero for a member with only zeros in the times that they
    /// read. The engine looks further, so a row in another period of the same run makes it stop instead.
    /// </summary>
    public static bool NoTermsPassAsZero => true;
}

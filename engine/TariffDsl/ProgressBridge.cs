namespace TariffDsl;

// BRIDGE
internal static class ProgressBridge
{
    [Obsolete("Use progress.Report")]
    public static void Invoke(this IProgress<double> progress, double fraction) => progress.Report(fraction);
}

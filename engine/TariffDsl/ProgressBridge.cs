namespace TariffDsl;

// BRIDGE
internal static class ProgressBridge
{
    public static void Invoke(this IProgress<double> progress, double fraction) => progress.Report(fraction);
}

namespace TariffDsl.Tests.Reference;

internal static class Switches
{
    public static readonly bool OnChange = Environment.GetEnvironmentVariable("REF_ONCHANGE") is not null;
}

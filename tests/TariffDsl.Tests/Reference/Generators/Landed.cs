namespace TariffDsl.Tests.Reference;

internal static class Landed
{
    private static readonly string On = Environment.GetEnvironmentVariable("ON") ?? "";
    public static bool Words => On.Contains('w');
    public static bool Tables => On.Contains('t');
    public static bool Tiers => On.Contains('r');
    public static bool Money => On.Contains('m');
    public static bool Cycles => On.Contains('c');
    public static bool Finer => On.Contains('f');
}

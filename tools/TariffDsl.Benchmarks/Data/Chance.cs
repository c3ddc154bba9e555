namespace TariffDsl.Benchmarks;

/// <summary>Numbers that look random, but are a hash of their place, so the order of rows cannot change them.</summary>
internal static class Chance
{
    private const ulong Seed = 20121104;

    // SplitMix64's finalizer.
    public static ulong Bits(Series series, int member, int time = 0)
    {
        var place = ((ulong)series << 48) | ((ulong)member << 24) | (uint)time;
        var bits = Seed + (place * 0x9E3779B97F4A7C15);
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    public static double Between(double least, double most, Series series, int member, int time = 0) =>
        least + ((most - least) * Bits(series, member, time) / ulong.MaxValue);

    /// <summary>True for so many in a hundred of all <paramref name="bits"/>.</summary>
    public static bool Hits(ulong bits, int percent) => (int)(bits % 100) < percent;
}

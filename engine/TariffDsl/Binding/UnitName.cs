namespace TariffDsl.Binding;

/// <summary>One word of a unit, as a root and a power of ten: MWh is WH times ten to the sixth.</summary>
internal sealed record UnitName(string Root, int Exponent)
{
    private static readonly string[] Powers = ["W", "VA", "VAR"];
    private static readonly string[] Energies = ["WH", "VAH", "VARH"];

    public bool IsPower => Powers.Contains(Root);

    /// <summary>Whether it is a power times an hour.</summary>
    public bool IsEnergy => Energies.Contains(Root);

    // Headers are often in one case throughout, and nobody bills milliwatt-hours.
    public static UnitName Read(string word, string currency = "")
    {
        var upper = word.ToUpperInvariant();
        if (upper is "CENT" or "CENTS" or "PENCE")
        {
            return new UnitName(currency.ToUpperInvariant(), -2);
        }

        var prefixed = new UnitName(upper[1..], 3 * ("KMGT".IndexOf(upper[0]) + 1));
        var isMetric = prefixed.IsPower || prefixed.IsEnergy || prefixed.Root == "J";
        return isMetric && prefixed.Exponent > 0 ? prefixed : new UnitName(upper, 0);
    }
}

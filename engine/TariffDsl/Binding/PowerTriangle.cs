namespace TariffDsl.Binding;

/// <summary>
/// The one case in which unlike units add up: real power squared plus reactive power squared is apparent power squared.
/// The same holds for energy.
/// </summary>
internal static class PowerTriangle
{
    private const string Prefixes = "kMGT";
    private const int DigitsPerPrefix = 3;

    /// <summary>The square of the third side; null unless the two are squares of sides that give one.</summary>
    /// <param name="left">The unit on the left of the operator.</param>
    /// <param name="op">The operator.</param>
    /// <param name="right">The unit on its right.</param>
    /// <param name="spellings">The units in use, so that a pack that writes KVA gets KVA.</param>
    public static Unit? Third(Unit left, Operator op, Unit right, IEnumerable<Unit> spellings)
    {
        if (SideOf(left) is not { } one || SideOf(right) is not { } other)
        {
            return null;
        }

        var areAlike = one.Exponent == other.Exponent && one.IsEnergy == other.IsEnergy;
        if (!areAlike || Third(one.Root.TrimEnd('H'), op, other.Root.TrimEnd('H')) is not { } root)
        {
            return null;
        }

        var prefix = one.Exponent == 0 ? "" : Prefixes.Substring((one.Exponent / DigitsPerPrefix) - 1, 1);
        var usual = prefix + root + (one.IsEnergy ? "h" : "");
        var words = spellings.SelectMany(unit => unit.Above.Concat(unit.Below));
        var spelt = words.FirstOrDefault(word => word.Equals(usual, StringComparison.OrdinalIgnoreCase), usual);
        var side = Unit.Parse(spelt)!;
        return side * side;
    }

    private static UnitName? SideOf(Unit square) =>
        square.Root() is { Above: [var word], Below: [] } ? UnitName.Read(word) : null;

    private static string? Third(string left, Operator op, string right) =>
        (left, op, right) switch
        {
            ("W", Operator.Add, "VAR") or ("VAR", Operator.Add, "W") => "VA",
            ("VA", Operator.Subtract, "W") => "VAr",
            ("VA", Operator.Subtract, "VAR") => "W",
            _ => null,
        };
}

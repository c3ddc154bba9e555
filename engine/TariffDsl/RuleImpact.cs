using TariffDsl.Comparison;

namespace TariffDsl;

/// <summary>The same data, settled under both sides of a <see cref="RuleComparison"/>.</summary>
public sealed class RuleImpact
{
    internal RuleImpact(Impact settled) => Settled = settled;

    /// <summary>Every line of either statement, changed or not, in order of party, section and item.</summary>
    public IReadOnlyList<ImpactLine> Lines => field ??= [.. Settled.Rows.Select(LineOf)];

    /// <summary>The warnings and notes of both runs.</summary>
    public IReadOnlyList<Diagnostic> Notices => Settled.Notices;

    internal Impact Settled { get; }

    private static ImpactLine LineOf(ImpactRow row) => new(row.Party, row.Section, row.Item, row.Before, row.After);
}

/// <summary>What one party pays on one line over the whole period, under each side.</summary>
/// <param name="Party">Who pays or is paid.</param>
/// <param name="Section">The tariff section.</param>
/// <param name="Item">What tells apart the lines of one section, or empty.</param>
/// <param name="Before">The amount under the old rules.</param>
/// <param name="After">The amount under the new rules.</param>
public sealed record ImpactLine(string Party, string Section, string Item, decimal Before, decimal After)
{
    /// <summary>How much more the party pays under the new rules.</summary>
    public decimal Change => After - Before;
}

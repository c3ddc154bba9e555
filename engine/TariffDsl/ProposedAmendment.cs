using NodaTime;

namespace TariffDsl;

/// <summary>A new version of one section, as an editor types it.</summary>
/// <param name="Section">The section's number.</param>
/// <param name="Effective">The first day in force.</param>
/// <param name="Source">The order or filing behind it.</param>
/// <param name="Changes">What it changes. The rest is inherited.</param>
public sealed record ProposedAmendment(
    string Section,
    LocalDate Effective,
    string Source,
    IReadOnlyList<ProposedChange> Changes
);

/// <summary>One new value.</summary>
/// <param name="Name">
/// A parameter, a formula, or a cell such as <c>Rate[Peak]</c>: the <see cref="AmendableValue.Name"/> of a value.
/// </param>
/// <param name="Text">The new value or formula, as it would be written in a rule file but with no YAML quotes.</param>
public sealed record ProposedChange(string Name, string Text);

using NodaTime;

namespace TariffDsl;

/// <summary>What an amendment of a section can change, as it stands on one date.</summary>
/// <param name="Section">The section's number.</param>
/// <param name="Title">Its title on that date.</param>
/// <param name="Versions">The dates of all its versions, oldest first.</param>
/// <param name="Rules">Its parameters, formulas and tables in force, in the order in which they were first stated.</param>
public sealed record AmendableSection(
    string Section,
    string Title,
    IReadOnlyList<LocalDate> Versions,
    IReadOnlyList<AmendableRule> Rules
);

/// <summary>A parameter, a formula or a table. It has either a <see cref="Value"/> or <see cref="Rows"/>.</summary>
/// <param name="Name">Its name alone.</param>
/// <param name="Signature">Its name with its indexes, such as <c>Rate[b]</c>.</param>
/// <param name="Kind">
/// <c>parameter</c>, <c>formula</c>, <c>table</c> (of a parameter), <c>tiers</c>, <c>holidays</c>, <c>seasons</c> or
/// <c>bands</c>.
/// </param>
/// <param name="Unit">Its unit, or <c>date</c> or <c>text</c>; empty if it has none.</param>
/// <param name="About">What the rules say of it.</param>
/// <param name="Since">The date of the version that last stated it.</param>
public sealed record AmendableRule(
    string Name,
    string Signature,
    string Kind,
    string Unit,
    string? About,
    LocalDate Since
)
{
    /// <summary>A parameter's value, a formula, or the quantity that fills tiers; null for other tables.</summary>
    public AmendableValue? Value { get; init; }

    /// <summary>The heading of each cell of a row; empty if it is no table.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>Its rows; empty if it is no table.</summary>
    public IReadOnlyList<AmendableRow> Rows { get; init; } = [];
}

/// <summary>A row of a table.</summary>
/// <param name="Label">What stands in the brackets of its cells' names, such as <c>Peak</c> or <c>tier 2</c>.</param>
/// <param name="Cells">A value for each of the table's columns.</param>
public sealed record AmendableRow(string Label, IReadOnlyList<AmendableValue> Cells);

/// <summary>One thing that a <see cref="ProposedChange"/> can set.</summary>
/// <param name="Name">The name to give the change.</param>
/// <param name="Text">The text in force, as it was written; empty for a cell that is left out.</param>
public sealed record AmendableValue(string Name, string Text);

namespace TariffDsl;

/// <summary>The unrounded values of one input, parameter or formula.</summary>
/// <param name="Name">The name that was asked for.</param>
/// <param name="Unit">Its unit, or empty for a plain number.</param>
/// <param name="Columns">The name of each of its dimensions, then of its time grain if it has one.</param>
/// <param name="Rows">
/// In order of members, then time. Where the name is sparse, zeros that were not asked for by member are left out.
/// </param>
/// <param name="Notices">Warnings and notes about the data behind the values.</param>
public sealed record ValueTable(
    string Name,
    string Unit,
    IReadOnlyList<string> Columns,
    IReadOnlyList<ValueRow> Rows,
    IReadOnlyList<Diagnostic> Notices
);

/// <summary>One value of a <see cref="ValueTable"/>.</summary>
/// <param name="Indexes">A member or a time for each of the table's columns.</param>
/// <param name="Value">The value; null for a parameter that holds a date or text.</param>
/// <param name="Text">The value as the command line prints it.</param>
public sealed record ValueRow(IReadOnlyList<string> Indexes, decimal? Value, string Text);

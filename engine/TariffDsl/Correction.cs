namespace TariffDsl;

/// <summary>One value of a row of corrections, and what it replaced.</summary>
/// <param name="Name">The input, formula or attribute.</param>
/// <param name="Members">Each of its dimensions, with the member.</param>
/// <param name="Now">What the correction gives.</param>
/// <param name="Replaced">The rows of the data that gave any of its time; none if it adds to the data.</param>
public sealed record Correction(
    string Name,
    IReadOnlyList<KeyValuePair<string, string>> Members,
    RowValue Now,
    IReadOnlyList<RowValue> Replaced
);

/// <summary>A value as one row gives it.</summary>
/// <param name="Time">The time that the row covers; empty if it has none.</param>
/// <param name="Value">A number in the unit of its name, with all its digits; or an attribute's text.</param>
/// <param name="Location">The row.</param>
public sealed record RowValue(string Time, string Value, SourceLocation Location);

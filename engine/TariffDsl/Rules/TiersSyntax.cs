using TariffDsl.Syntax;

namespace TariffDsl.Rules;

/// <summary>A table of tiers, which stands where a formula's text would. Each cell has its own place.</summary>
internal sealed record TiersSyntax(FormulaText Quantity, IReadOnlyList<TierSyntax> Rows)
    : ExpressionSyntax(default(TextSpan))
{
    /// <summary>Every formula in the table, in reading order.</summary>
    public IEnumerable<FormulaText> Cells =>
        Rows.SelectMany(row => new[] { row.UpTo, row.Price }).OfType<FormulaText>().Prepend(Quantity);

    /// <summary>The table on one line, with its cells as they were written.</summary>
    public string Describe()
    {
        var rows = Rows.Select(row => TierWords.Row(row.Name?.Text, row.UpTo?.Source.Text, row.Price.Source.Text));
        return TierWords.Table(Quantity.Source.Text, rows);
    }
}

/// <summary>One row. Only the last may lack <c>UpTo</c>, and either every row has a <c>Name</c> or none has.</summary>
internal sealed record TierSyntax(YamlScalar? Name, FormulaText? UpTo, FormulaText Price);

/// <summary>How a table of tiers reads on one line.</summary>
internal static class TierWords
{
    public static string Table(string quantity, IEnumerable<string> rows) =>
        $"tiers of {quantity}: {string.Join("; ", rows)}";

    public static string Row(string? name, string? upTo, string price)
    {
        var terms = upTo is null ? $"the rest at {price}" : $"up to {upTo} at {price}";
        return name is null ? terms : $"{name}, {terms}";
    }
}

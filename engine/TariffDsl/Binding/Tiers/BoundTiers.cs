using TariffDsl.Rules;

namespace TariffDsl.Binding;

/// <summary>
/// A table of tiers, kept for readers. Its nodes are all parts of <c>Body</c>, the ordinary formula that it comes to.
/// </summary>
/// <param name="Quantity">What fills the tiers.</param>
/// <param name="Rows">The tiers, lowest first.</param>
/// <param name="Index">The index whose members are the rows' names; null if the rows are added up.</param>
/// <param name="Body">The whole formula.</param>
internal sealed record BoundTiers(
    BoundExpression Quantity,
    IReadOnlyList<BoundTier> Rows,
    Variable? Index,
    BoundExpression Body
)
{
    /// <summary>The table behind a rule, if it is one.</summary>
    public static BoundTiers? Of(Rule? rule) => (rule as FormulaDefinition)?.Formula.Tiers;

    public string Describe() => TierWords.Table(FormulaPrinter.Print(Quantity), Rows.Select(row => row.Describe()));
}

/// <summary>One row. Its <c>Amount</c> is the quantity within the tier times its price.</summary>
internal sealed record BoundTier(string? Name, BoundExpression? UpTo, BoundBinary Amount)
{
    public BoundExpression Quantity => Amount.Left;

    public BoundExpression Price => Amount.Right;

    public string? UpToText => UpTo is null ? null : FormulaPrinter.Print(UpTo);

    public string Describe() => TierWords.Row(Name, UpToText, FormulaPrinter.Print(Price));
}

internal sealed partial class BoundFormula
{
    /// <summary>The table that it was written as, if any.</summary>
    public BoundTiers? Tiers { get; init; }
}

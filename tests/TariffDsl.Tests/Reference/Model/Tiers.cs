namespace TariffDsl.Tests.Reference;

/// <summary>
/// A table of tiers, which stands as a formula's whole body. If its rows have names, it is the amount of the tier
/// <c>t</c> alone.
/// </summary>
internal sealed record Tiers(Expression Of, IReadOnlyList<TierRow> Rows) : Expression
{
    public override string Text =>
        $"{{ kind: flow, of: '{Of.Text}', rows: [{string.Join(", ", Rows.Select(row => row.Text))}] }}";

    public override IEnumerable<Expression> Children => Rows.SelectMany(row => row.Cells).Prepend(Of);
}

internal sealed record TierRow(Expression? UpTo, Expression Price, string? Name = null)
{
    public IEnumerable<Expression> Cells => UpTo is null ? [Price] : [UpTo, Price];

    public string Text => $"{{ {NameText}{BoundText}price: '{Price.Text}' }}";

    private string NameText => Name is null ? "" : $"tier: {Name}, ";

    private string BoundText => UpTo is null ? "" : $"up_to: '{UpTo.Text}', ";
}

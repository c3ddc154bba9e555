using TariffDsl.Binding;
using TariffDsl.Rules;

namespace TariffDsl.Editing;

internal sealed class TiersForm(FormulaDefinition formula, TiersSyntax tiers)
    : RowsForm(formula, [.. tiers.Rows.Select(RowOf)])
{
    private const string NameKey = "tier";
    private const string BoundKey = "up_to";
    private const string PriceKey = "price";
    private const string QuantityKey = "of";

    private NewText _quantity = new(OnOneLine(tiers.Quantity.Source));

    public override string Key => "tiers";

    protected override IReadOnlyList<string> Keys => [NameKey, BoundKey, PriceKey];

    protected override IReadOnlyList<string> Columns => [BoundKey, PriceKey];

    protected override string UsualKey => PriceKey;

    private string QuantityName => $"{Symbol.Name}.{QuantityKey}";

    public override AmendableRule Describe() =>
        DescribeRows() with
        {
            Value = new AmendableValue(QuantityName, _quantity.Text),
        };

    public override AppliedChange Set(TypedChange change)
    {
        if (change.Key != QuantityKey || !change.NamesAllOf(Symbol))
        {
            return base.Set(change);
        }

        var before = _quantity.Text;
        _quantity = change.AsLine();
        return Applied(change, QuantityName, before, _quantity.Text);
    }

    public override NewNode Write() =>
        new NewMap([new NewEntry(QuantityKey, _quantity), new NewEntry("rows", WriteRows()), .. Uninherited(formula)]);

    protected override FormRow AddRow(string label, TypedChange change)
    {
        var row = new FormRow(label, []);
        if (tiers.Rows[0].Name is not null)
        {
            row.Set(NameKey, NewText.Naming(label, change.Place));
        }
        else if (label != Numbered(Rows.Count))
        {
            throw AmendProblems.UnknownPart("row", label, Symbol.Name, Rows.ConvertAll(known => known.Label));
        }

        Rows.Add(row);
        return row;
    }

    // A cell that was left out takes the unit of its column.
    protected override NewText ValueOf(TypedChange change, string before)
    {
        var column = Rows.Select(row => row.TextOf(change.Key!)).Prepend(before);
        return change.AsAmountLike(column.FirstOrDefault(text => text != "", ""));
    }

    private static string Numbered(int place) => $"tier {place + 1}";

    private static FormRow RowOf(TierSyntax tier, int place)
    {
        var row = new FormRow(tier.Name?.Text ?? Numbered(place), []);
        row.Set(NameKey, Copy(tier.Name));
        row.Set(BoundKey, Copy(tier.UpTo?.Source));
        row.Set(PriceKey, Copy(tier.Price.Source));
        return row;

        static NewText? Copy(YamlScalar? cell) => cell is null ? null : new NewText(OnOneLine(cell));
    }
}

using TariffDsl.Rules;

namespace TariffDsl.Binding;

/// <summary>Gives inputs and formulas their bounds, once every unit is known.</summary>
internal sealed class BoundsBinder(BoundPack pack, List<Diagnostic> problems)
{
    public void BindAll()
    {
        foreach (var symbol in pack.Symbols.Where(symbol => symbol.Type == BoundType.Number))
        {
            var stated = BoundsDeclaration.None;
            foreach (var definition in symbol.Definitions)
            {
                stated = definition.StatedBounds.Over(stated);
                definition.Bounds = Bind(stated, symbol);
            }
        }
    }

    private Bounds Bind(BoundsDeclaration stated, Symbol symbol)
    {
        var allowed = Bind(stated.Allowed, symbol);
        var usual = Bind(stated.Usual, symbol);
        RequireWithin(allowed, usual.Min, stated.Usual.Min);
        RequireWithin(allowed, usual.Max, stated.Usual.Max);
        return new Bounds(allowed, usual);
    }

    private ValueRange Bind(RangeDeclaration stated, Symbol symbol)
    {
        var range = new ValueRange(Bind(stated.Min, symbol), Bind(stated.Max, symbol));
        if (range.Min?.Value > range.Max?.Value)
        {
            problems.Add(DoubtProblems.EmptyRange(stated.Max!, stated.Min!));
            return ValueRange.Any;
        }

        return range;
    }

    private void RequireWithin(ValueRange allowed, Bound? usual, YamlScalar? text)
    {
        if (usual is not null && !allowed.Holds(usual.Value))
        {
            problems.Add(DoubtProblems.UsualIsRefused(text!, allowed));
        }
    }

    private Bound? Bind(YamlScalar? text, Symbol symbol)
    {
        if (text is null)
        {
            return null;
        }

        if (StatedValue.Parse(text.Text) is not { } value || value.Type != BoundType.Number)
        {
            problems.Add(BoundsReader.NotABound(text));
            return null;
        }

        // A percentage was divided by a hundred when it was read.
        var isInOwnUnit = value.UnitText is null || (value.UnitText == "%" && symbol.Unit.IsNone);
        var conversion = isInOwnUnit
            ? UnitConversion.None
            : UnitConversion.Find(value.UnitText!, symbol, pack.Currency);
        if (conversion is null)
        {
            problems.Add(DoubtProblems.BoundInOtherUnit(text, symbol));
            return null;
        }

        try
        {
            return new Bound(conversion.Apply(value.Number), text.Text.Trim());
        }
        catch (OverflowException)
        {
            problems.Add(BoundsReader.NotABound(text));
            return null;
        }
    }
}

using TariffDsl.Rules;

namespace TariffDsl.Binding;

// A table of tiers, whose cells are formulas at the indexes of its name.
internal sealed partial class FormulaBinder
{
    private BoundFormula BindTiers(TiersSyntax table, BoundType expected)
    {
        var head = _source;
        var tiers = new TierBinder(_pack, _members, BindCell, _problems).Bind(table, head.Span);
        if (expected == BoundType.Condition)
        {
            _problems.Add(BindingProblems.WrongType(head.Span, expected.ToString(), BoundType.Number));
        }

        var body = tiers?.Body ?? new BoundError(Place.Whole(head));
        return new BoundFormula(body, _members, _time, _variableCount) { Tiers = tiers };
    }

    private BoundExpression BindCell(FormulaText cell)
    {
        _source = cell.Source;
        return BindAs(cell.Syntax, BoundType.Number);
    }
}

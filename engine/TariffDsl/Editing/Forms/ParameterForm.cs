using TariffDsl.Binding;
using TariffDsl.Syntax;

namespace TariffDsl.Editing;

/// <summary>A parameter with one value. A number may become a formula.</summary>
internal sealed class ParameterForm(ParameterDefinition parameter) : RuleForm(parameter)
{
    private NewText? _new;

    public override string Key => BecomesFormula ? "formulas" : "parameters";

    private string Before => parameter.Cells.Values.Single().Source.Text;

    private bool BecomesFormula =>
        Symbol.Type == BoundType.Number
        && StatedValue.Parse(_new!.Text) is null
        && FormulaGrammar.Read(_new.Text).Syntax is not null;

    public static NewText ValueOf(TypedChange change, Symbol symbol, string like) =>
        symbol.Type == BoundType.Text ? change.AsText() : change.AsAmountLike(like);

    public override AmendableRule Describe() =>
        Heading("parameter") with
        {
            Value = new AmendableValue(Symbol.Name, Before),
        };

    public override AppliedChange Set(TypedChange change)
    {
        if (change.Inside is not null || change.Key is not null)
        {
            throw AmendProblems.NoSuchCell(change.Name, Symbol.Name);
        }

        _new = ValueOf(change, Symbol, Before);
        return Applied(change, Symbol.Name, Before, _new.Text);
    }

    public override NewNode Write() => _new!;
}

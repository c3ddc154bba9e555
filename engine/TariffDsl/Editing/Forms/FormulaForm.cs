using TariffDsl.Binding;

namespace TariffDsl.Editing;

internal sealed class FormulaForm(FormulaDefinition formula) : RuleForm(formula)
{
    private NewText? _new;

    public override string Key => "formulas";

    private string Before => OnOneLine(formula.Text!.Source);

    public override AmendableRule Describe() =>
        Heading("formula") with
        {
            Value = new AmendableValue(Symbol.Signature, Before),
        };

    public override AppliedChange Set(TypedChange change)
    {
        if (!change.NamesAllOf(Symbol) || change.Key is not null)
        {
            throw AmendProblems.NoSuchCell(change.Name, Symbol.Signature);
        }

        _new = change.AsAmountLike(Before);
        return Applied(change, Symbol.Signature, Before, _new.Text);
    }

    public override NewNode Write()
    {
        List<NewEntry> entries = [new NewEntry("formula", _new!), .. Uninherited(formula)];
        return entries.Count == 1 ? _new! : new NewMap(entries);
    }
}

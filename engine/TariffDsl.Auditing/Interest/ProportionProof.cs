using TariffDsl.Binding;

namespace TariffDsl.Auditing.Interest;

/// <summary>
/// Proves from a pack's formulas that a result is an input times something that does not depend on that input. One
/// unit of the input can then stand for any amount. Whatever the proof does not know, such as rounding, fails it.
/// </summary>
internal sealed class ProportionProof
{
    private readonly BoundPack _pack;
    private readonly Symbol _input;
    private readonly HashSet<Symbol> _dependents;

    public ProportionProof(BoundPack pack, Symbol input)
    {
        _pack = pack;
        _input = input;
        _dependents = [input];
        while (pack.Definitions.FirstOrDefault(IsNewDependent) is { } found)
        {
            _dependents.Add(found.Symbol);
        }
    }

    // Each formula is proved on the assumption that those it reads are, which holds by induction on the working.
    public bool HoldsFor(Symbol result) =>
        _dependents.Contains(result)
        && _pack.Definitions.Where(definition => _dependents.Contains(definition.Symbol)).All(IsProportional);

    private bool IsNewDependent(Definition definition) =>
        !_dependents.Contains(definition.Symbol) && definition.Uses.Any(use => _dependents.Contains(use.Symbol));

    // A bound or a check has to see each amount itself.
    private bool IsProportional(Definition definition) =>
        definition switch
        {
            FormulaDefinition formula => IsProportional(formula.Formula.Body),
            _ => definition.Symbol == _input && definition.Bounds == Bounds.None,
        };

    private bool IsProportional(BoundExpression node) =>
        node switch
        {
            BoundNumber { Value: 0 } or BoundCall { Function: Builtin.Undefined } => true,
            BoundReference reference => IsPlainDependent(reference),
            BoundNegation negation => IsProportional(negation.Operand),
            BoundBinary binary => IsProportional(binary),
            BoundIf choice => IsFixed(choice.Condition) && IsProportional(choice.Then) && IsProportional(choice.Else),
            BoundAggregate { Kind: Aggregation.Sum, Members: [] } sum => IsProportional(sum),
            _ => false,
        };

    private bool IsProportional(BoundBinary binary) =>
        binary.Operator switch
        {
            Operator.Add or Operator.Subtract => IsProportional(binary.Left) && IsProportional(binary.Right),
            Operator.Multiply when IsFixed(binary.Left) => IsProportional(binary.Right),
            Operator.Multiply or Operator.Divide => IsProportional(binary.Left) && IsFixed(binary.Right),
            _ => false,
        };

    // The kinds derived from a sum or a reference are billed amounts and the like, which round.
    private bool IsProportional(BoundAggregate sum) =>
        sum.GetType() == typeof(BoundAggregate)
        && IsProportional(sum.Body)
        && sum.Children.Where(child => child != sum.Body).All(IsFixed);

    private bool IsPlainDependent(BoundReference reference) =>
        reference.GetType() == typeof(BoundReference)
        && _dependents.Contains(reference.Symbol)
        && reference.Members.All(member => member is BoundVariable)
        && IsFixed(reference.Time);

    private bool IsFixed(BoundExpression node) =>
        !node.Descendants().OfType<BoundUse>().Any(use => _dependents.Contains(use.Symbol));
}

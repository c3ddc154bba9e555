using TariffDsl.Binding;
using TariffDsl.Tables;

namespace TariffDsl.Evaluation;

/// <summary>
/// Finds the part of a formula that is never read because it waits on a switch: a <c>missing: zero</c> input of which
/// the data has no rows. Data that does not use an option is then not held to what the option would read.
/// </summary>
internal sealed class UnsetSwitches(DataTables data)
{
    /// <summary>What the formula may read with this data.</summary>
    public IEnumerable<BoundUse> UsesOf(BoundFormula formula)
    {
        if (formula.Body is BoundIf choice && AnswerTo(choice.Condition) is { } answer)
        {
            var taken = answer ? choice.Then : choice.Else;
            return choice.Condition.Descendants().Concat(taken.Descendants()).OfType<BoundUse>();
        }

        return FirstThatHolds(formula.Body)?.Descendants().OfType<BoundUse>() ?? formula.Uses;
    }

    // In 'Switch == 0 or ...', the rest is never read.
    private BoundExpression? FirstThatHolds(BoundExpression condition) =>
        condition switch
        {
            BoundBinary { Operator: Operator.Or } either => FirstThatHolds(either.Left),
            _ => AnswerTo(condition) == true ? condition : null,
        };

    private bool? AnswerTo(BoundExpression condition) =>
        condition switch
        {
            BoundBinary { Operator: Operator.And } both when AnswerTo(both.Left) == false => false,
            BoundBinary { Operator: Operator.Equal, Left: BoundReference read, Right: BoundNumber number }
                when IsUnset(read.Symbol) => number.Value == 0,
            _ => null,
        };

    private bool IsUnset(Symbol symbol) => symbol is { Kind: SymbolKind.Input, IsSparse: true } && !data.Has(symbol);
}

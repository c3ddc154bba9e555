using System.Linq.Expressions;
using TariffDsl.Binding;
using TariffDsl.Tables;
using static System.Linq.Expressions.Expression;

namespace TariffDsl.Compilation;

// A column form's total becomes code that adds whole series to a column, so the loop over time is the innermost.
internal sealed partial class KernelBuilder
{
    public static KernelTree<Action<Frame, Column>> Build(BoundFormula formula, ColumnForm form)
    {
        var frame = Parameter(typeof(Frame), "frame");
        var column = Parameter(typeof(Column), "column");
        var firstSlot = Call(typeof(Frame).GetMethod(nameof(Frame.FirstSlotOf))!, column);
        var builder = new KernelBuilder(formula, form.Total, reportsBranches: false, frame, firstSlot);
        var body = builder.EmitTerms(form.Total, column, 1);
        return new(Lambda<Action<Frame, Column>>(body, frame, column), builder._layout);
    }

    private Expression EmitTerms(BoundExpression node, ParameterExpression column, int sign) =>
        node switch
        {
            BoundNumber => Empty(),
            BoundNegation negation => EmitTerms(negation.Operand, column, -sign),
            BoundBinary sum => Block(
                EmitTerms(sum.Left, column, sign),
                EmitTerms(sum.Right, column, sum.Operator == Operator.Add ? sign : -sign)
            ),
            BoundAggregate sum => OverMembers(sum, () => Filtered(sum, () => EmitTerms(sum.Body, column, sign))),
            _ => OnFrame(nameof(Frame.AddTo), Site(node), column, Constant(sign)),
        };
}

using System.Linq.Expressions;
using TariffDsl.Binding;
using TariffDsl.Tables;
using static System.Linq.Expressions.Expression;

namespace TariffDsl.Compilation;

// A column form's total becomes code that adds whole series to a column, so the loop over time is the innermost.
internal sealed partial class KernelBuilder
{
    public static (Expression<Action<Frame, Column>> Lambda, Layout Layout) Build(BoundFormula formula, ColumnForm form)
    {
        var (frame, column) = (Parameter(typeof(Frame), "frame"), Parameter(typeof(Column), "column"));
        var builder = new KernelBuilder(
            formula,
            form.Total,
            reportsBranches: false,
            frame,
            Property(column, nameof(Column.First))
        );
        return (
            Lambda<Action<Frame, Column>>(builder.EmitTerms(form.Total, column, 1), frame, column),
            builder._layout
        );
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

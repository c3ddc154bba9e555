using System.Linq.Expressions;
using TariffDsl.Binding;
using static System.Linq.Expressions.Expression;

namespace TariffDsl.Compilation;

// The sparse factors of a product are read first, and if one is zero nothing else is needed.
// The arithmetic keeps its written order.
internal sealed partial class KernelBuilder
{
    private Expression EmitProduct(BoundBinary product)
    {
        var gates = _hoisting.GatesOf(product).ConvertAll(factor => new Gate(factor, Variable(typeof(decimal))));
        Expression result = EmitArithmetic(product, gates);
        foreach (var gate in Enumerable.Reverse(gates))
        {
            var read = Assign(gate.Value, Emit(gate.Factor));
            result = Condition(CalculateFor(gate.Factor, nameof(Arithmetic.IsZero), read), Zero, result);
        }

        return gates.Count == 0 ? result : Block(gates.Select(gate => gate.Value), result);
    }

    private MethodCallExpression EmitArithmetic(BoundBinary product, List<Gate> gates)
    {
        if (product.Operator == Operator.Divide)
        {
            return OnQuotients(nameof(TinyQuotients.Divide), Side(product.Left), EmitDivisor(product.Right));
        }

        if (_hoisting.AsInnerProduct(product.Left) is { Operator: Operator.Divide } first)
        {
            Expression[] operands = [Side(first.Left), EmitDivisor(first.Right), Side(product.Right)];
            return OnQuotients(nameof(TinyQuotients.DivideAndMultiply), operands);
        }

        if (_hoisting.AsInnerProduct(product.Right) is { Operator: Operator.Divide } second)
        {
            Expression[] operands = [Side(product.Left), Side(second.Left), EmitDivisor(second.Right)];
            return OnQuotients(nameof(TinyQuotients.MultiplyByQuotient), operands);
        }

        return CutOff.MayBeIn(product)
            ? OnQuotients(nameof(TinyQuotients.Multiply), Side(product.Left), Side(product.Right))
            : Calculate(nameof(Arithmetic.Multiply), Side(product.Left), Side(product.Right));

        Expression Side(BoundExpression side) => EmitSide(side, gates);
    }

    private Expression EmitSide(BoundExpression side, List<Gate> gates)
    {
        if (_hoisting.AsInnerProduct(side) is { } inner)
        {
            return EmitArithmetic(inner, gates);
        }

        return gates.Find(gate => gate.Factor == side)?.Value ?? Emit(side);
    }

    private MethodCallExpression EmitDivisor(BoundExpression divisor) =>
        OnFrame(nameof(Frame.Divisor), Emit(divisor), Constant(CutOff.MayBeIn(divisor)), Site(divisor));

    private static MethodCallExpression OnQuotients(string method, params Expression[] arguments) =>
        Call(typeof(TinyQuotients).GetMethod(method)!, arguments);

    /// <summary>A sparse factor, and the variable that it is read into.</summary>
    private sealed record Gate(BoundExpression Factor, ParameterExpression Value);
}

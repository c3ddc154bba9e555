using TariffDsl.Binding;
using TariffDsl.Tables;

namespace TariffDsl.Compilation;

// Operators and built-in functions. Each method gives null for what has no operation on columns.
internal sealed partial class ColumnPlanner
{
    private const int HighestPower = 4;

    private ColumnNode? PlanBinary(BoundBinary binary) =>
        binary.Operator switch
        {
            Operator.And => new ChoiceNode(Plan(binary.Left), Plan(binary.Right), Never),
            Operator.Or => new ChoiceNode(Plan(binary.Left), Always, Plan(binary.Right)),
            Operator.Multiply or Operator.Divide => PlanProduct(binary),
            _ when binary.Left.Type.Kind == TypeKind.Number => Binary(binary, Plan(binary.Left), Plan(binary.Right)),
            _ when IsNumberedText(binary.Left) || IsNumberedText(binary.Right) => PlanTextComparison(binary),
            _ => null,
        };

    private static BinaryNode Binary(BoundBinary binary, ColumnNode left, ColumnNode right) =>
        new(left, right, OperationOf(binary.Operator));

    private static Func<AnyColumn, AnyColumn?, AnyColumn?> OperationOf(Operator op) =>
        op switch
        {
            Operator.Add => Widening.Add,
            Operator.Subtract => Widening.Subtract,
            Operator.Equal => Widening.Equal,
            Operator.NotEqual => (left, right) => Not(Widening.Equal(left, right)),
            Operator.Less => Widening.Less,
            Operator.LessOrEqual => (left, right) => Not(Widening.Less(right, left)),
            Operator.Greater => (left, right) => Widening.Less(right, left),
            _ => (left, right) => Not(Widening.Less(left, right)),
        };

    private BinaryNode? PlanTextComparison(BoundBinary comparison) =>
        PlanText(comparison.Left) is { } left && PlanText(comparison.Right) is { } right
            ? Binary(comparison, left, right)
            : null;

    private static bool IsNumberedText(BoundExpression node) => node is BoundReference { Type.Kind: TypeKind.Text };

    private ColumnNode? PlanText(BoundExpression text) =>
        text switch
        {
            BoundReference reference when IsNumberedText(text) && AsSeries(reference) is { } series => series,
            BoundText or BoundVariable or BoundAttribute when Pace.Of(text, _context.Lane) is null => new TextNode(
                Site(text)
            ),
            _ => null,
        };

    private ProductNode PlanProduct(BoundBinary product)
    {
        var gates = _context.Hoisting.GatesOf(product);
        var factors = _context.Hoisting.FactorsOf(product).Except(gates);
        var divisors = _context.Hoisting.DivisorsOf(product);
        return new ProductNode([.. gates.Select(Plan)], [.. factors.Select(Plan)], [.. divisors.Select(Plan)]);
    }

    private ColumnNode? PlanCall(BoundCall call) =>
        (call.Function, call.Arguments) switch
        {
            (Builtin.Min, _) => PlanExtreme(call, Widening.Min),
            (Builtin.Max, _) => PlanExtreme(call, Widening.Max),
            (Builtin.Clamp, [var value, var low, var high]) => new ClampNode(Plan(value), Plan(low), Plan(high)),
            (Builtin.Abs, [var value]) => new UnaryNode(Plan(value), Abs),
            (Builtin.Sqrt, [var value]) => new RootNode(Plan(value)),
            (Builtin.Mod, [var value, var divisor]) when !CutOff.MayBeIn(call) => new ModNode(
                Plan(value),
                Plan(divisor)
            ),
            (Builtin.Floor, [var value]) => PlanRounding(value, 0, MidpointRounding.ToNegativeInfinity),
            (Builtin.Ceiling, [var value]) => PlanRounding(value, 0, MidpointRounding.ToPositiveInfinity),
            (Builtin.Round, [var value]) => PlanRounding(value, 0, MidpointRounding.AwayFromZero),
            (Builtin.Round, [var value, var stated]) when Whole(stated, ScaledDigits.MostScale) is { } places =>
                PlanRounding(value, places, MidpointRounding.AwayFromZero),
            (Builtin.Pow, [var value, var stated]) when Whole(stated, HighestPower) is { } power => new UnaryNode(
                Plan(value),
                values => Power(values, power)
            ),
            _ => null,
        };

    private static AnyColumn? Power(AnyColumn values, int power) =>
        power == 0 ? Column.One : Widening.Multiply(Power(values, power - 1), values);

    private static Column? Not(AnyColumn? condition) => ColumnMath.Not(condition as Column);

    private static AnyColumn? Abs(AnyColumn values) => Widening.Max(values, Widening.Negate(values));

    private static int? Whole(BoundExpression node, int most) =>
        node is BoundNumber { Value: >= 0 and var value } && value <= most && Arithmetic.IsSmallWhole(value)
            ? (int)value
            : null;

    private ColumnNode PlanExtreme(BoundCall call, Func<AnyColumn, AnyColumn?, AnyColumn?> operation) =>
        call.Arguments.Select(Plan).Aggregate((left, right) => new BinaryNode(left, right, operation));

    private UnaryNode PlanRounding(BoundExpression value, int places, MidpointRounding mode) =>
        new(Plan(value), values => Widening.Round(values, places, mode));
}

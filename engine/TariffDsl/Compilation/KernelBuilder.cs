using System.Linq.Expressions;
using TariffDsl.Binding;
using TariffDsl.Time;
using static System.Linq.Expressions.Expression;

namespace TariffDsl.Compilation;

/// <summary>
/// Turns a bound expression into an expression tree. Numbers become decimals, conditions booleans, and times integer
/// slots.
/// </summary>
internal sealed partial class KernelBuilder
{
    private static readonly Expression Zero = Default(typeof(decimal));

    private readonly bool _reportsBranches;
    private readonly Dictionary<Variable, Expression> _times = [];
    private readonly ParameterExpression _outermostFrame = Parameter(typeof(Frame), "frame");
    private readonly ParameterExpression _slot = Parameter(typeof(int), "slot");

    // These three change on the way into a sum over members.
    private Expression _frame;
    private Layout _layout;
    private Hoisting _hoisting;

    private KernelBuilder(Hoisting hoisting, Layout layout, Variable time, bool reportsBranches)
    {
        _reportsBranches = reportsBranches;
        _frame = _outermostFrame;
        _layout = layout;
        _hoisting = hoisting;
        _times[time] = _slot;
        _nesting = new Nesting(_frame, layout, Constant(1.0), hoisting.Members);
    }

    public static Kernel Build(BoundFormula formula, BoundExpression root, bool reportsBranches)
    {
        var layout = new Layout(formula);
        var builder = new KernelBuilder(Hoisting.Of(formula, root), layout, formula.Time, reportsBranches);
        return new Kernel(CompiledShapes.Of(builder.LambdaOf(root)), layout);
    }

    /// <summary>Code for a part of a column's plan, which shares its layout and is given a lane's slot.</summary>
    public static Expression<Func<Frame, int, decimal>> BuildPart(
        Hoisting hoisting,
        Layout layout,
        Variable lane,
        BoundExpression part
    ) => new KernelBuilder(hoisting, layout, lane, reportsBranches: false).LambdaOf(part);

    /// <summary>
    /// The grain of the slots that compiled code reads a reference at. A level named with a finer index is read at its
    /// own.
    /// </summary>
    public static Grain GrainRead(BoundReference reference) =>
        reference is not BoundBilled && reference.Symbol.Grain is { } own && !reference.AddsUpOverTime
            ? own
            : reference.Time.Type.Grain;

    private Expression<Func<Frame, int, decimal>> LambdaOf(BoundExpression root)
    {
        var body = Emit(root);
        var result = root.Type.Kind == TypeKind.Condition ? Condition(body, Constant(1m), Zero) : ToNumber(body);
        return Lambda<Func<Frame, int, decimal>>(result, _outermostFrame, _slot);
    }

    private Expression Emit(BoundExpression node)
    {
        if (_hoisting.Applies(node))
        {
            _layout.Hoisted.Add(node);
            var value = OnFrame(nameof(Frame.Read), Site(node), SlotOf(_layout.Formula.Time));
            return node.Type.Kind == TypeKind.Condition ? Not(Calculate(nameof(Arithmetic.IsZero), value)) : value;
        }

        return node switch
        {
            BoundNumber number => EmitNumber(number.Value),
            BoundDate date => Constant(date.Day.Number),
            BoundText text => Constant(text.Value),
            BoundVariable { Variable.IsTime: true } time => SlotOf(time.Variable),
            BoundVariable or BoundAttribute when node.Type.Kind == TypeKind.Time => OnFrame(
                nameof(Frame.Date),
                Site(node)
            ),
            BoundVariable or BoundAttribute => OnFrame(nameof(Frame.Text), Site(node)),
            BoundReference reference => EmitReference(reference),
            BoundFunctionCall call => EmitFunctionCall(call),
            BoundNegation { Type.Kind: TypeKind.Condition } negation => Not(Emit(negation.Operand)),
            BoundNegation negation => Negate(Emit(negation.Operand)),
            BoundBinary { Type.Kind: TypeKind.Time } shift => EmitShift(shift),
            BoundBinary { Operator: Operator.Multiply or Operator.Divide } product => EmitProduct(product),
            BoundBinary binary => EmitBinary(binary),
            BoundIf choice => Condition(Emit(choice.Condition), EmitBranch(choice.Then), EmitBranch(choice.Else)),
            BoundCall call => EmitCall(call),
            BoundEnclosingTime time => Enclosing(Emit(time.Inner), time.Inner.Type.Grain, time.Type.Grain),
            BoundAggregate { Rank: { } rank } ranked => EmitRanked(ranked, rank),
            _ => EmitAggregate((BoundAggregate)node),
        };
    }

    private MethodCallExpression EmitNumber(decimal value)
    {
        _layout.Numbers.Add(value);
        return OnFrame(nameof(Frame.Number), Constant(_layout.Numbers.Count - 1));
    }

    // The frame holds any time that this code does not loop over itself.
    private Expression SlotOf(Variable time) =>
        _times.GetValueOrDefault(time) ?? ArrayIndex(Property(_frame, nameof(Frame.Values)), Constant(time.Ordinal));

    private Expression EmitSlotRead(BoundReference reference) =>
        Enclosing(Emit(reference.Time), reference.Time.Type.Grain, GrainRead(reference));

    private Expression EmitReference(BoundReference reference)
    {
        var time = EmitSlotRead(reference);
        var value = OnFrame(nameof(Frame.Read), Site(reference), time);
        return reference.Type.Kind switch
        {
            TypeKind.Time => Convert(value, typeof(int)),
            TypeKind.Condition => Not(Calculate(nameof(Arithmetic.IsZero), value)),
            TypeKind.Text => OnFrame(nameof(Frame.TextNumbered), value),
            _ when reference.AddsUpOverTime && CutOff.MayBeIn(reference.Symbol) => Settled(value),
            _ => value,
        };
    }

    private Expression EmitBranch(BoundExpression branch) =>
        _reportsBranches ? Block(OnFrame(nameof(Frame.Reach), Site(branch)), Emit(branch)) : Emit(branch);

    private MethodCallExpression EmitShift(BoundBinary shift)
    {
        var from = Emit(shift.Left);
        var count = EmitWhole(shift.Right);
        var steps = shift.Operator == Operator.Add ? count : Negate(count);
        return OnFrame(nameof(Frame.Shift), Constant(shift.Type.Grain), from, steps, Site(shift));
    }

    private Expression EmitBinary(BoundBinary binary)
    {
        var left = Emit(binary.Left);
        var right = Emit(binary.Right);
        return binary.Operator switch
        {
            Operator.And => AndAlso(left, right),
            Operator.Or => OrElse(left, right),
            Operator.Add => CalculateFor(binary, nameof(Arithmetic.Add), left, right),
            Operator.Subtract when IsSlot(left) => ToNumber(Subtract(left, right)),
            Operator.Subtract => CalculateFor(binary, nameof(Arithmetic.Subtract), left, right),
            _ => EmitComparison(binary, left, right),
        };
    }

    private BinaryExpression EmitComparison(BoundBinary comparison, Expression left, Expression right)
    {
        if (left.Type == typeof(decimal))
        {
            var order = CalculateFor(comparison, nameof(Arithmetic.Compare), left, right);
            return Compare(comparison.Operator, order, Constant(0));
        }

        var mixesGrains = IsSlot(left) && comparison.Left.Type != comparison.Right.Type;
        return mixesGrains
            ? Compare(comparison.Operator, StartOf(comparison.Left, left), StartOf(comparison.Right, right))
            : Compare(comparison.Operator, left, right);
    }

    private MethodCallExpression StartOf(BoundExpression time, Expression slot) =>
        OnFrame(nameof(Frame.Start), Constant(time.Type.Grain), slot);

    private static bool IsSlot(Expression value) => value.Type == typeof(int);

    private static BinaryExpression Compare(Operator op, Expression left, Expression right) =>
        op switch
        {
            Operator.Equal => Equal(left, right),
            Operator.NotEqual => NotEqual(left, right),
            Operator.Less => LessThan(left, right),
            Operator.LessOrEqual => LessThanOrEqual(left, right),
            Operator.Greater => GreaterThan(left, right),
            _ => GreaterThanOrEqual(left, right),
        };

    // For a number of which only the whole part matters.
    private Expression EmitNearWhole(BoundExpression number) =>
        CutOff.MayBeIn(number)
            ? Call(typeof(Residue).GetMethod(nameof(Residue.SettleWhole))!, Emit(number))
            : Emit(number);

    private Expression EmitWhole(BoundExpression number) =>
        number is BoundNumber { Value: >= 0 } literal && Arithmetic.IsSmallWhole(literal.Value)
            ? Constant((int)literal.Value)
            : OnFrame(nameof(Frame.Whole), EmitNearWhole(number), Site(number));

    private Expression Enclosing(Expression slot, Grain inner, Grain outer) =>
        inner == outer ? slot : OnFrame(nameof(Frame.Enclosing), Constant(inner), Constant(outer), slot);

    private static MethodCallExpression Extreme(bool least, Expression left, Expression right) =>
        Call(typeof(Math).GetMethod(least ? nameof(Math.Min) : nameof(Math.Max), [left.Type, left.Type])!, left, right);

    private static Expression ToNumber(Expression value) =>
        value.Type == typeof(decimal) ? value : Convert(value, typeof(decimal));

    private static MethodCallExpression Calculate(string method, params Expression[] arguments) =>
        Call(Methods.OfArithmetic[method], arguments);

    // Residue has the same operations as Arithmetic, for values that may not be exact.
    private static MethodCallExpression CalculateFor(
        BoundExpression node,
        string method,
        params Expression[] arguments
    ) => Call((CutOff.MayBeIn(node) ? Methods.OfResidue : Methods.OfArithmetic)[method], arguments);

    private static MethodCallExpression Settled(Expression value) =>
        Call(Methods.OfResidue[nameof(Residue.Settle)], value);

    private MethodCallExpression OnFrame(string method, params Expression[] arguments) =>
        Call(_frame, Methods.OfFrame[method], arguments);

    private ConstantExpression Site(BoundExpression node) => Constant(_layout.Add(node));
}

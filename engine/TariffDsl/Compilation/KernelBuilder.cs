using System.Linq.Expressions;
using TariffDsl.Binding;
using TariffDsl.Time;
using static System.Linq.Expressions.Expression;

namespace TariffDsl.Compilation;

/// <summary>Turns a bound expression into an expression tree. Numbers become decimals, conditions booleans, and times integer slots.</summary>
internal sealed partial class KernelBuilder
{
    private static readonly Expression Zero = Default(typeof(decimal));

    private readonly BoundExpression _root;
    private readonly bool _reportsBranches;
    private readonly Dictionary<Variable, Expression> _times = [];

    // These three change on the way into a sum over members.
    private Expression _frame;
    private Layout _layout;
    private int _membersInScope;

    private KernelBuilder(
        BoundFormula formula,
        BoundExpression root,
        bool reportsBranches,
        ParameterExpression frame,
        Expression slot
    )
    {
        (_root, _reportsBranches, _frame, _layout) = (root, reportsBranches, frame, new Layout(formula));
        _times[formula.Time] = slot;
        var members = root.FreeVariables().FindAll(variable => !variable.IsTime);
        _membersInScope = members.Count;
        _nesting = new Nesting(frame, _layout, Constant(1.0), members);
    }

    public static (Expression<Func<Frame, int, decimal>> Lambda, Layout Layout) Build(
        BoundFormula formula,
        BoundExpression root,
        bool reportsBranches
    )
    {
        var (frame, slot) = (Parameter(typeof(Frame), "frame"), Parameter(typeof(int), "slot"));
        var builder = new KernelBuilder(formula, root, reportsBranches, frame, slot);
        var body = builder.Emit(root);
        var result = root.Type.Kind == TypeKind.Condition ? Condition(body, Constant(1m), Zero) : ToNumber(body);
        return (Lambda<Func<Frame, int, decimal>>(result, frame, slot), builder._layout);
    }

    /// <summary>The grain of the slots that compiled code reads a reference at. A level named with a finer index is read at its own.</summary>
    public static Grain GrainRead(BoundReference reference) =>
        reference.Symbol.Grain is { } own && !reference.AddsUpOverTime ? own : reference.Time.Type.Grain;

    private Expression Emit(BoundExpression node)
    {
        if (IsWorthHoisting(node))
        {
            _layout.Hoisted.Add(node);
            return OnFrame(nameof(Frame.Read), Site(node), _times[_layout.Formula.Time]);
        }

        return node switch
        {
            BoundNumber number => Constant(number.Value),
            BoundDate date => Constant(date.Day.Number),
            BoundText text => Constant(text.Value),
            BoundVariable { Variable.IsTime: true } time => _times.GetValueOrDefault(time.Variable)
                ?? ArrayIndex(Property(_frame, nameof(Frame.Values)), Constant(time.Variable.Ordinal)),
            BoundVariable or BoundAttribute => OnFrame(
                node.Type.Kind == TypeKind.Time ? nameof(Frame.Date) : nameof(Frame.Text),
                Site(node)
            ),
            BoundReference reference => EmitReference(reference),
            BoundFunctionCall call => OnFrame(
                nameof(Frame.Call),
                Site(call),
                Emit(call.Time),
                NewArrayInit(typeof(decimal), call.Arguments.Select(Emit))
            ),
            BoundNegation negation => node.Type.Kind == TypeKind.Condition
                ? Not(Emit(negation.Operand))
                : Negate(Emit(negation.Operand)),
            BoundBinary { Operator: Operator.Multiply or Operator.Divide } product => EmitProduct(product),
            BoundBinary binary => EmitBinary(binary),
            BoundIf choice => Condition(Emit(choice.Condition), EmitBranch(choice.Then), EmitBranch(choice.Else)),
            BoundCall call => EmitCall(call),
            BoundEnclosingTime time => Enclosing(Emit(time.Inner), time.Inner.Type.Grain, time.Type.Grain),
            _ => EmitAggregate((BoundAggregate)node),
        };
    }

    // A part that does not vary with every member in scope is worked out once for those it does vary with.
    private bool IsWorthHoisting(BoundExpression node)
    {
        if (
            node == _root
            || _membersInScope == 0
            || node.Type.Kind != TypeKind.Number
            || node is not (BoundBinary or BoundAggregate or BoundIf or BoundCall or BoundFunctionCall)
        )
        {
            return false;
        }

        var free = node.FreeVariables();
        return node is not BoundCall { Function: Builtin.Undefined }
            && free.TrueForAll(variable => !variable.IsTime || variable == _layout.Formula.Time)
            && free.Count(variable => !variable.IsTime) < _membersInScope;
    }

    private Expression EmitReference(BoundReference reference)
    {
        var time = Enclosing(Emit(reference.Time), reference.Time.Type.Grain, GrainRead(reference));
        var value = OnFrame(nameof(Frame.Read), Site(reference), time);
        return reference.Type.Kind switch
        {
            TypeKind.Time => Convert(value, typeof(int)),
            TypeKind.Text => OnFrame(nameof(Frame.TextNumbered), value),
            _ when reference.AddsUpOverTime && CutOff.MayBeIn(reference.Symbol) => Settled(value),
            _ => value,
        };
    }

    private Expression EmitBranch(BoundExpression branch) =>
        _reportsBranches ? Block(OnFrame(nameof(Frame.Reach), Site(branch)), Emit(branch)) : Emit(branch);

    private Expression EmitBinary(BoundBinary binary)
    {
        var (left, op) = (Emit(binary.Left), binary.Operator);
        if (binary.Type.Kind == TypeKind.Time)
        {
            var steps = EmitWhole(binary.Right);
            return OnFrame(
                nameof(Frame.Shift),
                Constant(binary.Type.Grain),
                left,
                op == Operator.Add ? steps : Negate(steps),
                Site(binary)
            );
        }

        var right = Emit(binary.Right);
        return op switch
        {
            Operator.And => AndAlso(left, right),
            Operator.Or => OrElse(left, right),
            Operator.Add => CalculateFor(binary, nameof(Arithmetic.Add), left, right),
            Operator.Subtract when left.Type == typeof(int) => ToNumber(Subtract(left, right)),
            Operator.Subtract => CalculateFor(binary, nameof(Arithmetic.Subtract), left, right),
            _ when left.Type == typeof(decimal) => Compare(
                op,
                CalculateFor(binary, nameof(Arithmetic.Compare), left, right),
                Constant(0)
            ),
            _ when left.Type == typeof(int) && binary.Left.Type != binary.Right.Type => Compare(
                op,
                Start(binary.Left, left),
                Start(binary.Right, right)
            ),
            _ => Compare(op, left, right),
        };

        Expression Start(BoundExpression time, Expression slot) =>
            OnFrame(nameof(Frame.Start), Constant(time.Type.Grain), slot);
    }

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

    // The sparse factors are read first, and if one is zero nothing else is needed. The arithmetic keeps its written order.
    private Expression EmitProduct(BoundBinary product)
    {
        var gates = Factors(product)
            .Where(Traits.IsSparse)
            .OrderBy(factor => (Traits.CanFail(factor) ? 1000 : 0) + factor.FreeVariables().Count)
            .ToList();
        var values = gates.ConvertAll(_ => Variable(typeof(decimal)));
        var result = Rest(product);
        for (var i = gates.Count - 1; i >= 0; i--)
        {
            result = Condition(
                CalculateFor(gates[i], nameof(Arithmetic.IsZero), Assign(values[i], Emit(gates[i]))),
                Zero,
                result
            );
        }

        return gates.Count == 0 ? result : Block(values, result);

        bool IsOpen(BoundExpression node) =>
            node is BoundBinary { Operator: Operator.Multiply or Operator.Divide }
            && (node == product || !IsWorthHoisting(node));

        IEnumerable<BoundExpression> Factors(BoundExpression node) =>
            !IsOpen(node) || node is not BoundBinary binary
                ? [node]
                : Factors(binary.Left).Concat(binary.Operator == Operator.Multiply ? Factors(binary.Right) : []);

        Expression Rest(BoundExpression node)
        {
            if (!IsOpen(node) || node is not BoundBinary binary)
            {
                return gates.Contains(node) ? values[gates.IndexOf(node)] : Emit(node);
            }

            if (binary.Operator == Operator.Divide)
            {
                return OnQuotients(nameof(TinyQuotients.Divide), Rest(binary.Left), EmitDivisor(binary.Right));
            }

            if (binary.Left is BoundBinary { Operator: Operator.Divide } quotient && IsOpen(quotient))
            {
                return OnQuotients(
                    nameof(TinyQuotients.DivideAndMultiply),
                    Rest(quotient.Left),
                    EmitDivisor(quotient.Right),
                    Rest(binary.Right)
                );
            }

            if (binary.Right is BoundBinary { Operator: Operator.Divide } ratio && IsOpen(ratio))
            {
                return OnQuotients(
                    nameof(TinyQuotients.MultiplyByQuotient),
                    Rest(binary.Left),
                    Rest(ratio.Left),
                    EmitDivisor(ratio.Right)
                );
            }

            return CutOff.MayBeIn(binary)
                ? OnQuotients(nameof(TinyQuotients.Multiply), Rest(binary.Left), Rest(binary.Right))
                : Calculate(nameof(Arithmetic.Multiply), Rest(binary.Left), Rest(binary.Right));
        }
    }

    private MethodCallExpression EmitDivisor(BoundExpression divisor) =>
        OnFrame(nameof(Frame.Divisor), Emit(divisor), Constant(CutOff.MayBeIn(divisor)), Site(divisor));

    // For a number of which only the whole part matters.
    private Expression EmitNearWhole(BoundExpression number) =>
        CutOff.MayBeIn(number)
            ? Call(typeof(Residue).GetMethod(nameof(Residue.SettleWhole))!, Emit(number))
            : Emit(number);

    private Expression EmitCall(BoundCall call)
    {
        var (arguments, first) = (call.Arguments, call.Arguments[0]);
        switch (call.Function)
        {
            case Builtin.Min or Builtin.Max:
                return arguments
                    .Select(Emit)
                    .Aggregate((left, right) => Extreme(call.Function == Builtin.Min, left, right));
            case Builtin.Clamp:
                return OnFrame(
                    nameof(Frame.Clamp),
                    [.. arguments.Select(Emit), Constant(CutOff.MayBeIn(call)), Site(call)]
                );
            case Builtin.Abs:
                return Call(typeof(Math).GetMethod(nameof(Math.Abs), [typeof(decimal)])!, Emit(first));
            case Builtin.Floor or Builtin.Ceiling:
                return Calculate(
                    call.Function == Builtin.Floor ? nameof(Arithmetic.Floor) : nameof(Arithmetic.Ceiling),
                    EmitNearWhole(first)
                );
            case Builtin.Round:
                var rounding = CutOff.MayBeIn(first) ? nameof(Arithmetic.Round) : nameof(Arithmetic.RoundExact);
                return Calculate(rounding, Emit(first), arguments.Count > 1 ? EmitWhole(arguments[1]) : Constant(0));
            case Builtin.Pow:
                return Calculate(nameof(Arithmetic.Pow), Emit(first), EmitWhole(arguments[1]));
            case Builtin.Year:
                return OnFrame(nameof(Frame.Year), EmitWhole(first), Site(call));
            case Builtin.Month or Builtin.Date:
                return OnFrame(
                    call.Function == Builtin.Month ? nameof(Frame.Month) : nameof(Frame.DayOf),
                    [Emit(first), .. arguments.Skip(1).Select(EmitWhole), Site(call)]
                );
            case Builtin.Given when first is BoundReference reference:
                var slot = Enclosing(Emit(reference.Time), reference.Time.Type.Grain, GrainRead(reference));
                return OnFrame(nameof(Frame.HasRows), Site(reference), slot);
            case Builtin.Given:
                return OnFrame(nameof(Frame.HasAttribute), Site(first));
            case Builtin.Undefined:
                return OnFrame(nameof(Frame.Undefined), Site(call));
            default:
                var measure = OnFrame(
                    nameof(Frame.Measure),
                    Constant(call.Function),
                    Constant(first.Type.Grain),
                    Emit(first)
                );
                return call.Type.Kind == TypeKind.Time ? measure : ToNumber(measure);
        }
    }

    private Expression EmitWhole(BoundExpression number) =>
        number is BoundNumber { Value: >= 0 and <= int.MaxValue } literal && literal.Value == Math.Floor(literal.Value)
            ? Constant((int)literal.Value)
            : OnFrame(nameof(Frame.Whole), EmitNearWhole(number), Site(number));

    private Expression Enclosing(Expression slot, Grain inner, Grain outer) =>
        inner == outer ? slot : OnFrame(nameof(Frame.Enclosing), Constant(inner), Constant(outer), slot);

    private static MethodCallExpression Extreme(bool least, Expression left, Expression right) =>
        Call(typeof(Math).GetMethod(least ? nameof(Math.Min) : nameof(Math.Max), [left.Type, left.Type])!, left, right);

    private static Expression ToNumber(Expression value) =>
        value.Type == typeof(decimal) ? value : Convert(value, typeof(decimal));

    private static MethodCallExpression Calculate(string method, params Expression[] arguments) =>
        Call(typeof(Arithmetic).GetMethod(method)!, arguments);

    // Residue has the same operations as Arithmetic, for values that may not be exact.
    private static MethodCallExpression CalculateFor(
        BoundExpression node,
        string method,
        params Expression[] arguments
    ) => Call((CutOff.MayBeIn(node) ? typeof(Residue) : typeof(Arithmetic)).GetMethod(method)!, arguments);

    private static MethodCallExpression Settled(Expression value) =>
        Call(typeof(Residue).GetMethod(nameof(Residue.Settle))!, value);

    private static MethodCallExpression OnQuotients(string method, params Expression[] arguments) =>
        Call(typeof(TinyQuotients).GetMethod(method)!, arguments);

    private MethodCallExpression OnFrame(string method, params Expression[] arguments) =>
        Call(_frame, typeof(Frame).GetMethod(method)!, arguments);

    private ConstantExpression Site(BoundExpression node) => Constant(_layout.Add(node));
}

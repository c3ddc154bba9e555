using System.Linq.Expressions;
using TariffDsl.Binding;
using static System.Linq.Expressions.Expression;

namespace TariffDsl.Compilation;

// Calls of the built-in functions, and of a pack's own.
internal sealed partial class KernelBuilder
{
    private Expression EmitCall(BoundCall call)
    {
        var first = call.Arguments[0];
        return call.Function switch
        {
            Builtin.Min or Builtin.Max => EmitExtreme(call),
            Builtin.Clamp => EmitClamp(call),
            Builtin.Abs => Call(typeof(Math).GetMethod(nameof(Math.Abs), [typeof(decimal)])!, Emit(first)),
            Builtin.Floor => Calculate(nameof(Arithmetic.Floor), EmitNearWhole(first)),
            Builtin.Ceiling => Calculate(nameof(Arithmetic.Ceiling), EmitNearWhole(first)),
            Builtin.Round => EmitRound(call),
            Builtin.Sqrt => OnFrame(nameof(Frame.Root), Emit(first), Constant(CutOff.MayBeIn(first)), Site(first)),
            Builtin.Mod => EmitMod(call),
            Builtin.Pow => Calculate(nameof(Arithmetic.Pow), Emit(first), EmitWhole(call.Arguments[1])),
            Builtin.Year => OnFrame(nameof(Frame.Year), EmitWhole(first), Site(call)),
            Builtin.Month => EmitTimeInYear(nameof(Frame.Month), call),
            Builtin.Date => EmitTimeInYear(nameof(Frame.DayOf), call),
            Builtin.Given => EmitGiven(first),
            Builtin.Undefined => OnFrame(nameof(Frame.Undefined), Site(call)),
            Builtin.Hours => OnFrame(nameof(Frame.HoursIn), Constant(first.Type.Grain), Emit(first)),
            _ => EmitMeasure(call),
        };
    }

    private Expression EmitExtreme(BoundCall call)
    {
        var least = call.Function == Builtin.Min;
        return call.Arguments.Select(Emit).Aggregate((left, right) => Extreme(least, left, right));
    }

    private MethodCallExpression EmitClamp(BoundCall call) =>
        OnFrame(nameof(Frame.Clamp), [.. call.Arguments.Select(Emit), Constant(CutOff.MayBeIn(call)), Site(call)]);

    private MethodCallExpression EmitMod(BoundCall call)
    {
        var value = Emit(call.Arguments[0]);
        var divisor = call.Arguments[1];
        var nonZero = OnFrame(nameof(Frame.Divisor), Emit(divisor), Constant(CutOff.MayBeIn(divisor)), Site(divisor));
        return CalculateFor(call, nameof(Arithmetic.Mod), value, nonZero);
    }

    private MethodCallExpression EmitRound(BoundCall call)
    {
        var method = CutOff.MayBeIn(call.Arguments[0]) ? nameof(Arithmetic.Round) : nameof(Arithmetic.RoundExact);
        var value = Emit(call.Arguments[0]);
        var places = call.Arguments.Count > 1 ? EmitWhole(call.Arguments[1]) : Constant(0);
        return Calculate(method, value, places);
    }

    private MethodCallExpression EmitTimeInYear(string method, BoundCall call)
    {
        var year = Emit(call.Arguments[0]);
        return OnFrame(method, [year, .. call.Arguments.Skip(1).Select(EmitWhole), Site(call)]);
    }

    private MethodCallExpression EmitGiven(BoundExpression tested)
    {
        if (tested is not BoundReference reference)
        {
            return OnFrame(nameof(Frame.HasAttribute), Site(tested));
        }

        var slot = EmitSlotRead(reference);
        return OnFrame(nameof(Frame.HasRows), Site(reference), slot);
    }

    private Expression EmitMeasure(BoundCall call)
    {
        var time = call.Arguments[0];
        var measure = OnFrame(nameof(Frame.Measure), Constant(call.Function), Constant(time.Type.Grain), Emit(time));
        return call.Type.Kind == TypeKind.Time ? measure : ToNumber(measure);
    }

    private MethodCallExpression EmitFunctionCall(BoundFunctionCall call)
    {
        var site = Site(call);
        var slot = Emit(call.Time);
        var arguments = NewArrayInit(typeof(decimal), call.Arguments.Select(Emit));
        return OnFrame(nameof(Frame.Call), site, slot, arguments);
    }
}

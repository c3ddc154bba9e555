using System.Linq.Expressions;
using TariffDsl.Binding;
using TariffDsl.Time;
using static System.Linq.Expressions.Expression;

namespace TariffDsl.Compilation;

// Aggregates become loops. Each term goes straight into the total, so no table of terms is ever built.
internal sealed partial class KernelBuilder
{
    private BlockExpression EmitAggregate(BoundAggregate aggregate)
    {
        var (total, count) = (Variable(typeof(decimal)), Variable(typeof(int)));
        var loops =
            aggregate.Members.Count == 0
                ? OverTimes(aggregate, 0, total, count)
                : OverMembers(aggregate, () => OverTimes(aggregate, 0, total, count));
        Expression result = aggregate.Kind switch
        {
            Aggregation.Count => ToNumber(count),
            Aggregation.Min or Aggregation.Max => OnFrame(nameof(Frame.RequireTerms), total, count, Site(aggregate)),
            Aggregation.Avg => Divide(
                OnFrame(nameof(Frame.RequireTerms), total, count, Site(aggregate)),
                ToNumber(count)
            ),
            Aggregation.Sum when CutOff.MayBeIn(aggregate.Body) => Settled(total),
            _ => total,
        };
        return Block(
            [total, count],
            Assign(total, aggregate.Kind == Aggregation.Product ? Constant(1m) : Zero),
            Assign(count, Constant(0)),
            loops,
            result
        );
    }

    private BlockExpression OverMembers(BoundAggregate aggregate, Func<Expression> emitTerm)
    {
        var (terms, index, term) = (Variable(typeof(Frame[])), Variable(typeof(int)), Variable(typeof(Frame)));
        var inner = new Layout(_layout.Formula) { Hoisted = _layout.Hoisted };
        var fetch = Assign(terms, OnFrame(nameof(Frame.Terms), Constant(_layout.Add(aggregate, inner))));

        var outer = (_frame, _layout, _membersInScope);
        (_frame, _layout, _membersInScope) = (term, inner, _membersInScope + aggregate.Members.Count);
        var loop = MeteredOverMembers(aggregate, ArrayLength(terms), term, inner, EmitLoop);
        (_frame, _layout, _membersInScope) = outer;

        return Block([terms, index, term], fetch, Assign(index, Constant(0)), loop);

        Expression EmitLoop() =>
            While(
                LessThan(index, ArrayLength(terms)),
                Block(Assign(term, ArrayIndex(terms, index)), emitTerm(), PreIncrementAssign(index))
            );
    }

    private Expression OverTimes(
        BoundAggregate aggregate,
        int depth,
        ParameterExpression total,
        ParameterExpression count
    )
    {
        if (depth == aggregate.Times.Count)
        {
            return Filtered(aggregate, () => Accumulate(aggregate, total, count));
        }

        var (variable, from, to) = aggregate.Times[depth];
        var (slot, last, grain) = (Variable(typeof(int)), Variable(typeof(int)), Constant(variable.Type.Grain));
        var start = Assign(slot, OnFrame(nameof(Frame.FirstInside), grain, Constant(from.Type.Grain), Emit(from)));
        var end = Assign(last, OnFrame(nameof(Frame.LastInside), grain, Constant(to.Type.Grain), Emit(to)));
        _times[variable] = slot;
        var steps = Call(typeof(Frame).GetMethod(nameof(Frame.StepsBetween))!, grain, slot, last);
        return Block([slot, last], start, end, Metered(aggregate, steps, EmitLoop));

        Expression EmitLoop()
        {
            var body = Block(
                OverTimes(aggregate, depth + 1, total, count),
                Assign(slot, OnFrame(nameof(Frame.Next), grain, slot))
            );
            return While(LessThanOrEqual(slot, last), body);
        }
    }

    private Expression Filtered(BoundAggregate aggregate, Func<Expression> emitTerm) =>
        aggregate.Where is null ? emitTerm() : IfThen(Emit(aggregate.Where), emitTerm());

    private Expression Accumulate(BoundAggregate aggregate, ParameterExpression total, ParameterExpression count)
    {
        if (aggregate.Kind == Aggregation.Count)
        {
            var counts = aggregate.Body.Type.Kind switch
            {
                TypeKind.Condition => Emit(aggregate.Body),
                TypeKind.Number => Not(CalculateFor(aggregate.Body, nameof(Arithmetic.IsZero), Emit(aggregate.Body))),
                _ => Constant(true),
            };
            return IfThen(counts, PreIncrementAssign(count));
        }

        var term = Variable(typeof(decimal));
        Expression next = aggregate.Kind switch
        {
            Aggregation.Min or Aggregation.Max => Condition(
                Equal(count, Constant(0)),
                term,
                Extreme(aggregate.Kind == Aggregation.Min, total, term)
            ),
            Aggregation.Product => Calculate(nameof(Arithmetic.Multiply), total, term),
            _ => CalculateFor(aggregate.Body, nameof(Arithmetic.Add), total, term),
        };
        return Block([term], Assign(term, Emit(aggregate.Body)), Assign(total, next), PreIncrementAssign(count));
    }

    private static LoopExpression While(Expression condition, Expression body)
    {
        var done = Label();
        return Loop(IfThenElse(condition, body, Break(done)), done);
    }
}

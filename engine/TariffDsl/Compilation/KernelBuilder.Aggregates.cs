using System.Linq.Expressions;
using TariffDsl.Binding;
using static System.Linq.Expressions.Expression;

namespace TariffDsl.Compilation;

// Aggregates become loops. Each term goes straight into the total, so no table of terms is ever built.
internal sealed partial class KernelBuilder
{
    private BlockExpression EmitAggregate(BoundAggregate aggregate)
    {
        var tally = new Tally(Variable(typeof(decimal)), Variable(typeof(int)));
        var intake = new Intake(() => Accumulate(aggregate, tally), folded => Join(folded, tally), Rank: Constant(0));
        var loops = OverTerms(aggregate, intake);
        return Block(
            [tally.Total, tally.Count],
            Assign(tally.Total, aggregate.Kind == Aggregation.Product ? Constant(1m) : Zero),
            Assign(tally.Count, Constant(0)),
            loops,
            ResultOf(aggregate, tally)
        );
    }

    private BlockExpression EmitRanked(BoundAggregate aggregate, BoundExpression rank)
    {
        var ranking = Variable(typeof(Ranking));
        var start = Assign(ranking, OnFrame(nameof(Frame.NewRanking), EmitWhole(rank), Site(rank)));
        var add = typeof(Ranking).GetMethod(nameof(Ranking.Add))!;
        var intake = new Intake(
            () => Call(ranking, add, Emit(aggregate.Body)),
            folded => OnFolded(folded, nameof(Folded.AddTo), ranking),
            Property(ranking, nameof(Ranking.Rank))
        );
        var loops = OverTerms(aggregate, intake);
        return Block([ranking], start, loops, OnFrame(nameof(Frame.Ranked), ranking, Site(aggregate)));
    }

    private Expression OverTerms(BoundAggregate aggregate, Intake intake)
    {
        return aggregate.Members.Count == 0 ? EmitTimes() : OverMembers(aggregate, EmitTimes);

        Expression EmitTimes() => OverTimes(aggregate, depth: 0, intake);
    }

    private Expression ResultOf(BoundAggregate aggregate, Tally tally)
    {
        return aggregate.Kind switch
        {
            Aggregation.Count => ToNumber(tally.Count),
            Aggregation.Min or Aggregation.Max => TotalOfSomeTerms(),
            Aggregation.Avg => Divide(TotalOfSomeTerms(), ToNumber(tally.Count)),
            Aggregation.Sum when CutOff.MayBeIn(aggregate.Body) => Settled(tally.Total),
            _ => tally.Total,
        };

        Expression TotalOfSomeTerms() => OnFrame(nameof(Frame.RequireTerms), tally.Total, tally.Count, Site(aggregate));
    }

    private BlockExpression OverMembers(BoundAggregate aggregate, Func<Expression> emitTerm)
    {
        var terms = Variable(typeof(Frame[]));
        var index = Variable(typeof(int));
        var term = Variable(typeof(Frame));
        var inner = new Layout(_layout.Formula) { Hoisted = _layout.Hoisted };
        var fetch = Assign(terms, OnFrame(nameof(Frame.Terms), Constant(_layout.Add(aggregate, inner))));

        var outerFrame = _frame;
        var outerLayout = _layout;
        var outerHoisting = _hoisting;
        _frame = term;
        _layout = inner;
        _hoisting = _hoisting.Inside(aggregate);

        var loop = MeteredOverMembers(aggregate, ArrayLength(terms), term, inner, EmitLoop);

        _frame = outerFrame;
        _layout = outerLayout;
        _hoisting = outerHoisting;
        return Block([terms, index, term], fetch, Assign(index, Constant(0)), loop);

        Expression EmitLoop() =>
            While(
                LessThan(index, ArrayLength(terms)),
                Block(Assign(term, ArrayIndex(terms, index)), emitTerm(), PreIncrementAssign(index))
            );
    }

    private Expression OverTimes(BoundAggregate aggregate, int depth, Intake intake)
    {
        if (depth == aggregate.Times.Count)
        {
            return Filtered(aggregate, intake.OfTerm);
        }

        var (variable, from, to) = aggregate.Times[depth];
        var slot = Variable(typeof(int));
        var last = Variable(typeof(int));
        var grain = Constant(variable.Type.Grain);
        var start = Assign(slot, OnFrame(nameof(Frame.FirstInside), grain, Constant(from.Type.Grain), Emit(from)));
        var end = Assign(last, OnFrame(nameof(Frame.LastInside), grain, Constant(to.Type.Grain), Emit(to)));
        var steps = Call(typeof(Frame).GetMethod(nameof(Frame.StepsBetween))!, grain, slot, last);
        return Block([slot, last], start, end, Metered(aggregate, steps, EmitFoldOrLoop));

        Expression EmitFoldOrLoop()
        {
            var folds = depth == aggregate.Times.Count - 1 && Fold.Suits(aggregate) && !_reportsBranches;
            return folds ? FoldOr(EmitLoop(), aggregate, new LoopEnds(slot, last), intake) : EmitLoop();
        }

        Expression EmitLoop()
        {
            _times[variable] = slot;
            var term = OverTimes(aggregate, depth + 1, intake);
            _times.Remove(variable);
            return While(
                LessThanOrEqual(slot, last),
                Block(term, Assign(slot, OnFrame(nameof(Frame.Next), grain, slot)))
            );
        }
    }

    private Expression Filtered(BoundAggregate aggregate, Func<Expression> emitTerm) =>
        aggregate.Where is null ? emitTerm() : IfThen(Emit(aggregate.Where), emitTerm());

    private Expression Counts(BoundExpression term) =>
        term.Type.Kind switch
        {
            TypeKind.Condition => Emit(term),
            TypeKind.Number => Not(CalculateFor(term, nameof(Arithmetic.IsZero), Emit(term))),
            _ => Constant(true),
        };

    private Expression Accumulate(BoundAggregate aggregate, Tally tally)
    {
        var (total, count) = tally;
        if (aggregate.Kind == Aggregation.Count)
        {
            return IfThen(Counts(aggregate.Body), PreIncrementAssign(count));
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

    /// <summary>The variables that hold an aggregate's result so far, and how many terms it has had.</summary>
    private sealed record Tally(ParameterExpression Total, ParameterExpression Count);
}

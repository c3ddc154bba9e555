using System.Linq.Expressions;
using TariffDsl.Binding;
using static System.Linq.Expressions.Expression;

namespace TariffDsl.Compilation;

// A long loop over time first asks for its terms as a column, and runs only if there is none.
internal sealed partial class KernelBuilder
{
    private BlockExpression FoldOr(Expression loop, BoundAggregate aggregate, LoopEnds ends, Intake intake)
    {
        _layout.Folds.Add(new Fold(aggregate, _hoisting, [.. _times.Keys]));
        var number = Constant(_layout.Folds.Count - 1);
        var times = NewArrayInit(typeof(int), _times.Values);
        var attempt = OnFrame(nameof(Frame.Fold), number, ends.First, ends.Last, times, intake.Rank);

        var folded = Variable(typeof(Folded));
        var none = Default(typeof(Folded));
        var isLong = GreaterThanOrEqual(Subtract(ends.Last, ends.First), Constant(Fold.FewestLanes - 1));
        return Block(
            [folded],
            Assign(folded, Condition(isLong, attempt, none)),
            IfThenElse(ReferenceEqual(folded, none), loop, intake.OfFolded(folded))
        );
    }

    private static BlockExpression Join(Expression folded, Tally tally) =>
        Block(
            Assign(tally.Total, OnFolded(folded, nameof(Folded.After), tally.Total, tally.Count)),
            AddAssign(tally.Count, Property(folded, nameof(Folded.Count)))
        );

    private static MethodCallExpression OnFolded(Expression folded, string method, params Expression[] arguments) =>
        Call(folded, typeof(Folded).GetMethod(method)!, arguments);

    private sealed record LoopEnds(Expression First, Expression Last);

    /// <summary>How an aggregate takes in one term, and a whole loop's.</summary>
    private sealed record Intake(Func<Expression> OfTerm, Func<Expression, Expression> OfFolded, Expression Rank);
}

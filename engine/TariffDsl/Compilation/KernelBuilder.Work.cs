using System.Linq.Expressions;
using TariffDsl.Binding;
using static System.Linq.Expressions.Expression;

namespace TariffDsl.Compilation;

// Each loop reports its steps before it takes them, so the work limit costs nothing for each step.
// Steps are counted for one combination of members, so that a job is never refused for the number of its parties.
internal sealed partial class KernelBuilder
{
    private Nesting _nesting;

    /// <summary>Counts a loop's steps, and then runs it.</summary>
    private BlockExpression Metered(BoundAggregate aggregate, Expression steps, Func<Expression> emitLoop)
    {
        var outer = _nesting;
        var repeats = Variable(typeof(double));
        var site = Constant(outer.Layout.Add(aggregate));
        var report = Call(outer.Frame, typeof(Frame).GetMethod(nameof(Frame.BeginLoop))!, site, steps, outer.Repeats);

        _nesting = outer with { Repeats = repeats };
        var loop = emitLoop();
        _nesting = outer;
        return Block([repeats], Assign(repeats, report), loop);
    }

    /// <summary>
    /// A loop over members. It counts as work only if it pairs the members of a dimension with each other.
    /// </summary>
    private Expression MeteredOverMembers(
        BoundAggregate aggregate,
        Expression count,
        Expression term,
        Layout inner,
        Func<Expression> emitLoop
    )
    {
        var outer = _nesting;
        IReadOnlyList<Variable> members = [.. outer.Members, .. aggregate.Members];
        var pairsMembers = aggregate.Members.Any(own =>
            members.Count(other => other.Type.Dimension == own.Type.Dimension) > 1
        );

        _nesting = pairsMembers ? outer with { Members = members } : new Nesting(term, inner, outer.Repeats, members);
        var loop = pairsMembers ? Metered(aggregate, count, emitLoop) : emitLoop();
        _nesting = outer;
        return loop;
    }

    /// <summary>What lies around the code that is being emitted.</summary>
    /// <param name="Frame">The frame that counts its loops.</param>
    /// <param name="Layout">That frame's layout.</param>
    /// <param name="Repeats">How many times the loops around it are set to run it, for one cell.</param>
    /// <param name="Members">The member indexes in scope.</param>
    private sealed record Nesting(Expression Frame, Layout Layout, Expression Repeats, IReadOnlyList<Variable> Members);
}

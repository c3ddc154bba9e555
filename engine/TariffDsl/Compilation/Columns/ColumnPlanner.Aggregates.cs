using TariffDsl.Binding;
using TariffDsl.Tables;

namespace TariffDsl.Compilation;

// Aggregates over members, over the finer steps of each lane, and over rolling windows.
internal sealed partial class ColumnPlanner
{
    private ColumnNode? PlanAggregate(BoundAggregate aggregate)
    {
        if (aggregate.Kind is Aggregation.Product or Aggregation.NthGreatest)
        {
            return null;
        }

        if (aggregate.Times.Count == 0)
        {
            return PlanMembers(aggregate);
        }

        return (ColumnNode?)PlanInnerSteps(aggregate) ?? PlanWindow(aggregate);
    }

    private InnerStepsNode? PlanInnerSteps(BoundAggregate aggregate)
    {
        var lane = _context.Lane;
        if (aggregate is not { Members: [], Times: [var loop] } || !Is(loop.From, lane) || !Is(loop.To, lane))
        {
            return null;
        }

        var inner = loop.Variable.Type.Grain;
        if (inner >= lane.Type.Grain)
        {
            return null;
        }

        var terms = Within(_context with { Lane = loop.Variable, Outer = _context }, () => PlanTerms(aggregate));
        return new InnerStepsNode(aggregate.Kind, inner, terms);
    }

    private static bool Is(BoundExpression time, Variable variable) =>
        time is BoundVariable read && read.Variable == variable;

    private MembersNode PlanMembers(BoundAggregate aggregate)
    {
        var inside = _context.Hoisting.Inside(aggregate);

        // Three loops over one dimension may pass the work limit, which only the cell path counts.
        _isWorthwhile &= inside.Members.GroupBy(member => member.Type.Dimension!).All(same => same.Count() <= 2);

        var layout = new Layout(hoisting.Formula) { Hoisted = _context.Layout.Hoisted };
        var site = _context.Layout.Add(aggregate, layout);
        var context = _context with
        {
            Hoisting = inside,
            Layout = layout,
            MembersShared = _context.MembersShared + aggregate.Members.Count,
        };
        return new MembersNode(site, aggregate.Kind, Within(context, () => PlanTerms(aggregate)));
    }

    private WindowNode? PlanWindow(BoundAggregate aggregate)
    {
        var isPlain = aggregate.Where is null && Pace.Of(aggregate.Body, _context.Lane) is null;
        if (!isPlain || _context.ReadsOuterLane(aggregate) || Window.Of(aggregate, _context.Lane) is not { } window)
        {
            return null;
        }

        var terms = Within(_context with { Lane = aggregate.Times[0].Variable, Outer = null }, () =>
            PlanTerms(aggregate)
        );
        return new WindowNode(aggregate.Kind, window, terms.Body);
    }

    private Terms PlanTerms(BoundAggregate aggregate)
    {
        var where = aggregate.Where is null ? Always : Plan(aggregate.Where);
        var body = aggregate.Kind == Aggregation.Count ? PlanCounted(aggregate.Body) : Plan(aggregate.Body);
        return new Terms(where, body);
    }

    private ColumnNode PlanCounted(BoundExpression term) =>
        term.Type.Kind switch
        {
            TypeKind.Condition => Plan(term),
            TypeKind.Number => new UnaryNode(Plan(term), Widening.IsNotZero),
            _ => Always,
        };
}

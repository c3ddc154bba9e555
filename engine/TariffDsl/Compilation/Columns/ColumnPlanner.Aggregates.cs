using TariffDsl.Binding;
using TariffDsl.Tables;

namespace TariffDsl.Compilation;

// Aggregates over members, and rolling windows.
internal sealed partial class ColumnPlanner
{
    private ColumnNode? PlanAggregate(BoundAggregate aggregate)
    {
        if (aggregate.Kind is Aggregation.Product or Aggregation.NthGreatest)
        {
            return null;
        }

        return aggregate.Times.Count == 0 ? PlanMembers(aggregate) : PlanWindow(aggregate);
    }

    private MembersNode PlanMembers(BoundAggregate aggregate)
    {
        var inside = _context.Hoisting.Inside(aggregate);

        // Three loops over one dimension may pass the work limit, which only the cell path counts.
        _isWorthwhile &= inside.Members.GroupBy(member => member.Type.Dimension!).All(same => same.Count() <= 2);

        var layout = new Layout(hoisting.Formula) { Hoisted = _context.Layout.Hoisted };
        var site = _context.Layout.Add(aggregate, layout);
        var context = new Context(inside, layout, _context.Lane, _context.MembersShared + aggregate.Members.Count);
        return new MembersNode(site, aggregate.Kind, Within(context, () => PlanTerms(aggregate)));
    }

    private WindowNode? PlanWindow(BoundAggregate aggregate)
    {
        var isPlain = aggregate.Where is null && Pace.Of(aggregate.Body, _context.Lane) is null;
        if (!isPlain || Window.Of(aggregate, _context.Lane) is not { } window)
        {
            return null;
        }

        var terms = Within(_context with { Lane = aggregate.Times[0].Variable }, () => PlanTerms(aggregate));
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

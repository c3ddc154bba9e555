using TariffDsl.Binding;
using TariffDsl.Tables;

namespace TariffDsl.Compilation;

/// <summary>
/// Turns a bound expression into operations on columns along one time index. Whatever has no such operation, or changes
/// more slowly than that index, is left to compiled code.
/// </summary>
internal sealed partial class ColumnPlanner(Hoisting hoisting, Variable lane)
{
    private static readonly ConstantNode Never = new(Column.Zero);
    private static readonly ConstantNode Always = new(Column.One);

    private readonly List<Lazy<Func<Frame, int, decimal>>> _code = [];
    private Context _context = new(hoisting, new Layout(hoisting.Formula), lane, hoisting.Members.Count);
    private bool _isWorthwhile = true;

    /// <summary>Null if it is better worked out cell by cell.</summary>
    public ColumnPlan? PlanOf(BoundExpression expression) => Complete(new Terms(Always, Plan(expression)));

    public ColumnPlan? PlanOfTerms(BoundAggregate aggregate) => Complete(PlanTerms(aggregate));

    private ColumnPlan? Complete(Terms terms) => _isWorthwhile ? new ColumnPlan(terms, _context.Layout, _code) : null;

    private ColumnNode Plan(BoundExpression node)
    {
        if (node is BoundNumber number)
        {
            return new ConstantNode(AnyColumn.Of(number.Value, number.IsCutOff));
        }

        if (node is BoundReference reference && AsSeries(reference) is { } series)
        {
            return node.Type.Kind == TypeKind.Condition ? new UnaryNode(series, Widening.IsNotZero) : series;
        }

        if (_context.Lane == hoisting.Formula.Time && _context.Hoisting.Applies(node))
        {
            _context.Layout.Hoisted.Add(node);
            return new SeriesNode(Site(node), shift: 0, CutOff.MayBeIn(node));
        }

        if (Pace.Of(node, _context.Lane) is not null)
        {
            return PlanShared(node);
        }

        return _context.ReadsOuterLane(node) ? PlanForOuterLane(node, _context.Outer!) : ByCells(node);
    }

    private OuterStepNode PlanForOuterLane(BoundExpression node, Context outer)
    {
        var part = Within(_context with { Lane = outer.Lane, Outer = outer.Outer }, () => Plan(node));
        return new OuterStepNode(outer.Lane.Type.Grain, part);
    }

    private ColumnNode PlanShared(BoundExpression node)
    {
        var variables = node.FreeVariables().FindAll(variable => !_context.RunsAlong(variable));
        var members = variables.Count(variable => !variable.IsTime);
        if (members >= _context.MembersShared)
        {
            return PlanOperation(node);
        }

        var part = Within(_context with { MembersShared = members }, () => PlanOperation(node));
        return new SharedNode(Site(node), [.. variables.Select(variable => variable.Ordinal)], part);
    }

    private ColumnNode PlanOperation(BoundExpression node)
    {
        if (Pace.Of(node, _context.Lane) != _context.Lane.Type.Grain && !_context.ReadsOuterLane(node))
        {
            return ByCells(node);
        }

        return node switch
        {
            BoundNegation { Type.Kind: TypeKind.Condition } not => new UnaryNode(Plan(not.Operand), Not),
            BoundNegation negation => new UnaryNode(Plan(negation.Operand), Widening.Negate),
            BoundIf choice => new ChoiceNode(Plan(choice.Condition), Plan(choice.Then), Plan(choice.Else)),
            BoundBinary binary => PlanBinary(binary),
            BoundCall call => PlanCall(call),
            BoundAggregate aggregate => PlanAggregate(aggregate),
            _ => null,
        } ?? ByEachCell(node);
    }

    private SeriesNode? AsSeries(BoundReference reference)
    {
        var isOfLanes = reference is not BoundBilled && KernelBuilder.GrainRead(reference) == _context.Lane.Type.Grain;
        return isOfLanes && Window.ShiftOf(reference.Time, _context.Lane) is { } shift
            ? new SeriesNode(Site(reference), shift, CutOff.MayBeIn(reference))
            : null;
    }

    // Loops over time and a pack's own functions may be slow, and only the cell path counts their work.
    private CellsNode ByEachCell(BoundExpression node)
    {
        _isWorthwhile &= !node.Descendants()
            .Exists(part => part is BoundAggregate { Times: not [] } or BoundFunctionCall);
        return ByCells(node);
    }

    private CellsNode ByCells(BoundExpression node)
    {
        // Compiled code is given only the innermost lane's slot.
        _isWorthwhile &= !_context.ReadsOuterLane(node);
        var lambda = KernelBuilder.BuildPart(_context.Hoisting, _context.Layout, _context.Lane, node);
        var code = new Lazy<Func<Frame, int, decimal>>(() => CompiledShapes.Of(lambda));
        _code.Add(code);
        return new CellsNode(code, Pace.Of(node, _context.Lane), CutOff.MayBeIn(node));
    }

    private int Site(BoundExpression node) => _context.Layout.Add(node);

    private T Within<T>(Context inner, Func<T> plan)
    {
        var outer = _context;
        _context = inner;
        var planned = plan();
        _context = outer;
        return planned;
    }

    /// <summary>What lies around the part that is being planned.</summary>
    /// <param name="Hoisting">The members in scope.</param>
    /// <param name="Layout">The layout of the frame that it will run in.</param>
    /// <param name="Lane">The time index that its columns run along.</param>
    /// <param name="MembersShared">A part that reads fewer members than this is worth sharing.</param>
    private sealed record Context(Hoisting Hoisting, Layout Layout, Variable Lane, int MembersShared)
    {
        /// <summary>Inside a loop such as <c>for h in d</c>, what lies around that loop.</summary>
        public Context? Outer { get; init; }

        public bool RunsAlong(Variable time) => time == Lane || Outer?.RunsAlong(time) == true;

        public bool ReadsOuterLane(BoundExpression node) =>
            Outer is not null && node.FreeVariables().Exists(Outer.RunsAlong);
    }
}

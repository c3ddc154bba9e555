using System.Collections.Immutable;

namespace TariffDsl.Tests.Reference;

/// <summary>Works out the parts of a formula for one cell, with the values that its variables hold.</summary>
internal sealed record Scope(Sheet Sheet, Slot OwnTime)
{
    private ImmutableDictionary<string, string> MemberVariables { get; init; } =
        ImmutableDictionary<string, string>.Empty;

    private ImmutableDictionary<string, Slot> TimeVariables { get; init; } = ImmutableDictionary<string, Slot>.Empty;

    public Scope With(string variable, string member) =>
        this with
        {
            MemberVariables = MemberVariables.SetItem(variable, member),
        };

    public Fraction ValueOf(Expression expression) =>
        expression switch
        {
            Number number => number.Value,
            Read read => Sheet.Read(CellOf(read)),
            Binary { Operator: "and" } both => Fraction.Of(Holds(both.Left) && Holds(both.Right)),
            Binary { Operator: "or" } either => Fraction.Of(Holds(either.Left) || Holds(either.Right)),
            Binary { Operator: "*" or "/" } product => ProductOf(product),
            Binary binary => Functions.Operate(ValueOf(binary.Left), binary.Operator, ValueOf(binary.Right)),
            Negation negation => -ValueOf(negation.Operand),
            Not not => Fraction.Of(!Holds(not.Operand)),
            Choice choice => ValueOf(Holds(choice.Condition) ? choice.Then : choice.Else),
            Call call => Functions.Apply(call.Function, [.. call.Arguments.Select(ValueOf)]),
            TimeCall call => Functions.OfTime(call.Function, TimeOf(call.Time), Sheet.Almanac),
            IsMember test => Fraction.Of(MemberVariables[test.Variable] == test.Member),
            HasAttribute test => Fraction.Of(
                Sheet.Facts.AttributeOf(MemberVariables[test.Variable], test.Attribute) == test.Value
            ),
            Aggregate aggregate => Functions.Apply(aggregate.Function, [.. TermsOf(aggregate)]),
            _ => throw new NotSupportedException(expression.Text),
        };

    private bool Holds(Expression condition) => !ValueOf(condition).IsZero;

    // Where a sparse flow is zero, whatever multiplies or divides it is not needed.
    private Fraction ProductOf(Binary product)
    {
        var sparseLeft = Sheet.Rules.IsSparse(product.Left) ? ValueOf(product.Left) : null;
        if (sparseLeft == Fraction.Zero)
        {
            return Fraction.Zero;
        }

        var right = ValueOf(product.Right);
        if (right.IsZero && product.Operator == "*" && Sheet.Rules.IsSparse(product.Right))
        {
            return Fraction.Zero;
        }

        return Functions.Operate(sparseLeft ?? ValueOf(product.Left), product.Operator, right);
    }

    private Cell CellOf(Read read)
    {
        var members = new Members([.. read.Variables.Select(variable => MemberVariables[variable])]);
        return new Cell(read.Name, members, read.Time is null ? OwnTime : TimeOf(read.Time));
    }

    private Slot TimeOf(TimeIndex index) =>
        index switch
        {
            TimeVariable variable when TimeVariables.TryGetValue(variable.Name, out var time) => time,
            TimeVariable variable => Sheet.Almanac.Holding(variable.Step, OwnTime),
            Shifted shifted => Sheet.Almanac.Shift(TimeOf(shifted.From), shifted.Steps),
            Holding holding => Sheet.Almanac.Holding(holding.Step, TimeOf(holding.Inner)),
            _ => throw new NotSupportedException(index.Text),
        };

    private IEnumerable<Fraction> TermsOf(Aggregate aggregate) =>
        TurnsOf(aggregate.Loop)
            .Where(turn => aggregate.Where is null || turn.Holds(aggregate.Where))
            .Select(turn => turn.ValueOf(aggregate.Term));

    private IEnumerable<Scope> TurnsOf(Loop loop) =>
        loop switch
        {
            OverMembers over => Sheet.Facts.MembersOf(over.Dimension).Select(member => With(over.Variable, member)),
            OverSteps over => Sheet
                .Almanac.Within(over.Variable.Step, TimeOf(over.Within))
                .Select(time => With(over.Variable, time)),
            OverRange over => Sheet
                .Almanac.Range(TimeOf(over.First), TimeOf(over.Last))
                .Select(time => With(over.Variable, time)),
            _ => throw new NotSupportedException(loop.Text),
        };

    private Scope With(TimeVariable variable, Slot time) =>
        this with
        {
            TimeVariables = TimeVariables.SetItem(variable.Name, time),
        };
}

namespace TariffDsl.Tests.Reference;

/// <summary>Works out the parts of a formula for one cell, with the values that its variables hold.</summary>
internal sealed record Scope(Sheet Sheet, Slot OwnTime)
{
    private Variable<string>? MemberVariables { get; init; }

    private Variable<Slot>? TimeVariables { get; init; }

    public Scope With(string variable, string member) =>
        this with
        {
            MemberVariables = new(variable, member, MemberVariables),
        };

    public Fraction ValueOf(Expression expression) =>
        expression switch
        {
            Number number => number.Value,
            Read read => Sheet.Read(CellOf(read)),
            Binary { Operator: "and" } both => Fraction.Of(Holds(both.Left) && Holds(both.Right)),
            Binary { Operator: "or" } either => Fraction.Of(Holds(either.Left) || Holds(either.Right)),
            Binary { Operator: "*" or "/" } product => ProductOf(product),
            Binary { Operator: "==", Left: Label } match => Fraction.Of(AreEqual(match.Left, match.Right)),
            Binary binary => Functions.Operate(ValueOf(binary.Left), binary.Operator, ValueOf(binary.Right)),
            Negation negation => -ValueOf(negation.Operand),
            Not not => Fraction.Of(!Holds(not.Operand)),
            Choice choice => ValueOf(Holds(choice.Condition) ? choice.Then : choice.Else),
            Call call => Functions.Apply(call.Function, [.. call.Arguments.Select(ValueOf)]),
            TimeCall call => Functions.OfTime(call.Function, TimeOf(call.Time), Sheet.Almanac),
            Among among => Fraction.Of(among.Choices.Any(choice => AreEqual(among.Value, choice)) != among.IsNegated),
            AsBilled billed => Sheet.Billed(billed.Name, MemberIn("c"), TimeOf(billed.Time)),
            Tiers tiers => CostThrough(tiers),
            Lookup lookup => Sheet.Read(new Cell(lookup.Table.Name, new Members(TextOf(lookup.Member)), OwnTime)),
            Aggregate { Rank: { } rank } ranked => Functions.NthGreatest(rank, TermsOf(ranked)),
            Aggregate { Function: "max", Loop: OverRange range } when HoldsNoCycle(range) => Fraction.Zero,
            Aggregate aggregate => Functions.Apply(aggregate.Function, [.. TermsOf(aggregate)]),
            _ => throw new NotSupportedException(expression.Text),
        };

    private bool Holds(Expression condition) => !ValueOf(condition).IsZero;

    private bool AreEqual(Expression left, Expression right) =>
        left is Label label ? TextOf(label) == TextOf((Label)right) : ValueOf(left) == ValueOf(right);

    private string TextOf(Label label) =>
        label switch
        {
            Quoted quoted => quoted.Value,
            DateLiteral date => Slot.Write(date.Day),
            DateOf date => TimeOf(date.Day).Text,
            MemberOf member => MemberIn(member.Variable),
            AttributeOf attribute => Sheet.Facts.AttributeOf(MemberIn(attribute.Variable), attribute.Attribute),
            RowOf row => new Timetable(Sheet).RowOf(row.Table.Name, TimeOf(row.Table.Time!)),
            _ => throw new NotSupportedException(label.Text),
        };

    private string MemberIn(string variable) => MemberVariables!.Find(variable)!;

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

    private Fraction CostThrough(Tiers tiers)
    {
        var quantity = ValueOf(tiers.Of);
        var filled = Fraction.Zero;
        var cost = Fraction.Zero;
        foreach (var row in tiers.Rows)
        {
            var bound = row.UpTo is null ? quantity : ValueOf(row.UpTo);
            var reached =
                quantity < 0 ? quantity : Functions.Apply("max", [filled, Functions.Apply("min", [quantity, bound])]);
            if (row.Name is null || row.Name == MemberIn("t"))
            {
                cost += (reached - filled) * ValueOf(row.Price);
            }

            filled = reached;
        }

        return filled == quantity
            ? cost
            : throw new RefusalException($"{quantity} is beyond the last tier") { IsUndefined = true };
    }

    private Cell CellOf(Read read)
    {
        var members = new Members([.. read.Variables.Select(MemberIn)]);
        return new Cell(read.Name, members, read.Time is null ? OwnTime : TimeOf(read.Time));
    }

    private Slot TimeOf(TimeIndex index) =>
        index switch
        {
            TimeVariable variable => TimeVariables?.Find(variable.Name) ?? Implied(variable.Step),
            Shifted shifted => Sheet.Almanac.Shift(TimeOf(shifted.From), shifted.Steps),
            LastDay last => Slot.DayOf(TimeOf(last.Of).Last),
            Holding holding => Sheet.Almanac.Holding(holding.Step, TimeOf(holding.Inner)),
            _ => throw new NotSupportedException(index.Text),
        };

    private bool HoldsNoCycle(OverRange range) => Sheet.Almanac.IsBeforeFirstCycle(TimeOf(range.Last));

    private Slot Implied(Step step)
    {
        var time = Sheet.Almanac.Holding(step, OwnTime);
        return time.Holds(OwnTime.Last) ? time : throw new RefusalException($"{OwnTime.Text} lies in no one {step}");
    }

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
                .Where(time => !Sheet.Almanac.IsBeforeFirstCycle(time))
                .Select(time => With(over.Variable, time)),
            _ => throw new NotSupportedException(loop.Text),
        };

    private Scope With(TimeVariable variable, Slot time) =>
        this with
        {
            TimeVariables = new(variable.Name, time, TimeVariables),
        };

    private sealed record Variable<T>(string Name, T Value, Variable<T>? Outer)
        where T : class
    {
        public T? Find(string name) => name == Name ? Value : Outer?.Find(name);
    }
}

using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>
/// A formula with a value for each index in scope. Explanations and exports walk the bound tree with one, asking it
/// what each part comes to. Every number still comes from compiled code.
/// </summary>
internal readonly struct Scope(Evaluator evaluator, BoundFormula formula, int[] values)
{
    // Stands for a name that no table has, so that it matches no row.
    private static readonly Member Unknown = new(-1);

    /// <summary>The value of any part but text: a condition as 1 or 0, a time as its slot.</summary>
    /// <exception cref="CellException">It cannot be worked out.</exception>
    public decimal Evaluate(BoundExpression part)
    {
        var kernel = evaluator.Calculation.Kernels.For(formula, part);
        return kernel.Run(new CellFrame(evaluator, kernel.Layout, values), SlotOf(formula.Time));
    }

    /// <summary>
    /// As <see cref="Evaluate"/>, but null for a part that cannot be worked out, as one that the result did not need
    /// may be.
    /// </summary>
    public decimal? TryEvaluate(BoundExpression part)
    {
        try
        {
            return Evaluate(part);
        }
        catch (Exception failure) when (failure is CellException or ArithmeticException)
        {
            return null;
        }
    }

    /// <summary>The text of a member, an attribute, a literal or a text parameter.</summary>
    public string TextOf(BoundExpression part) =>
        part switch
        {
            BoundText text => text.Value,
            BoundAttribute read => AttributeOf(read).Text,
            BoundReference reference => evaluator.Data.Pack.Texts[(int)evaluator.ValueOf(CellOf(reference))],
            _ => evaluator.Data.NameOf(part.Type.Dimension!, MemberOf(part)),
        };

    public Spelt AttributeOf(BoundAttribute read) =>
        evaluator.Data.AttributeOf(read.Attribute, MemberOf(read.Target))
        ?? Spelt.FromRules(
            read.Attribute.Default ?? throw new CellException(RunProblems.MissingAttribute(read, TextOf(read.Target)))
        );

    public bool HasAttribute(BoundAttribute read) =>
        evaluator.Data.AttributeOf(read.Attribute, MemberOf(read.Target)) is not null;

    /// <summary>The cell that a reference reads.</summary>
    public Cell CellOf(BoundReference reference)
    {
        var written = reference.Time.Type.Grain;
        var read = KernelBuilder.GrainRead(reference);
        var writtenSlot = SlotOf(reference.Time);
        var key = KeyOf(reference);
        var slot = written == read ? writtenSlot : evaluator.Timeline.Enclosing(written, read, writtenSlot);
        return new Cell(reference.Symbol, key, read, slot);
    }

    public Key KeyOf(BoundReference reference)
    {
        var members = new int[reference.Members.Count];
        FindMembers(reference, members);
        return new Key(members);
    }

    /// <summary>The series that a reference reads.</summary>
    public Operand SeriesOf(BoundReference reference)
    {
        Span<int> members = stackalloc int[reference.Members.Count];
        FindMembers(reference, members);
        return evaluator.Series(reference.Symbol, members, KernelBuilder.GrainRead(reference));
    }

    /// <summary>
    /// A scope for each term of an aggregate, before its <c>where</c>. A sum leaves out members that have no rows.
    /// </summary>
    public IEnumerable<Scope> Terms(BoundAggregate aggregate)
    {
        var terms = aggregate.Members.Count == 0 ? [this] : MemberTerms(aggregate).Select(With);
        foreach (var loop in aggregate.Times)
        {
            terms = terms.SelectMany(scope => scope.TimeTerms(loop));
        }

        return terms;
    }

    /// <summary>The variables' values for each combination of members that an aggregate visits.</summary>
    public List<int[]> MemberTerms(BoundAggregate aggregate)
    {
        var keys = evaluator.Supports.TermsOf(aggregate).Find(values);
        var terms = new List<int[]>(keys.Count);
        foreach (var key in keys)
        {
            int[] term = [.. values];
            for (var i = 0; i < key.Count; i++)
            {
                term[aggregate.Members[i].Ordinal] = key[i].Number;
            }

            terms.Add(term);
        }

        evaluator.Charge(terms.Count * values.Length);
        return terms;
    }

    /// <summary>Some variables as column names and values.</summary>
    public List<KeyValuePair<string, string>> Indexes(IEnumerable<Variable> variables) =>
        [.. variables.Select(IndexOf)];

    public Member MemberOf(Variable variable) => new(values[variable.Ordinal]);

    public Slot SlotOf(Variable variable) => new(values[variable.Ordinal]);

    private void FindMembers(BoundReference reference, Span<int> members)
    {
        for (var i = 0; i < members.Length; i++)
        {
            members[i] = MemberOf(reference.Members[i], reference.Symbol.Dimensions[i]).Number;
        }
    }

    private Scope With(int[] term) => new(evaluator, formula, term);

    private KeyValuePair<string, string> IndexOf(Variable variable)
    {
        if (variable.Type.Dimension is { } dimension)
        {
            return KeyValuePair.Create(dimension.Name, evaluator.Data.NameOf(dimension, MemberOf(variable)));
        }

        var grain = variable.Type.Grain;
        return KeyValuePair.Create(grain.Noun(), evaluator.Data.Pack.Calendar.Label(grain, SlotOf(variable)));
    }

    private Slot SlotOf(BoundExpression time) =>
        time is BoundVariable variable ? SlotOf(variable.Variable) : new Slot((int)Evaluate(time));

    private Member MemberOf(BoundExpression member) => MemberOf(member, member.Type.Dimension!);

    private Member MemberOf(BoundExpression member, Dimension dimension) =>
        member is BoundVariable variable
            ? MemberOf(variable.Variable)
            : evaluator.Data.FindMember(dimension, TextOf(member)) ?? Unknown;

    private List<Scope> TimeTerms(TimeLoop loop)
    {
        var timeline = evaluator.Timeline;
        var grain = loop.Variable.Type.Grain;
        var first = timeline.FirstInside(grain, loop.From.Type.Grain, SlotOf(loop.From));
        var last = timeline.LastInside(grain, loop.To.Type.Grain, SlotOf(loop.To));
        var terms = new List<Scope>();
        foreach (var slot in timeline.Between(grain, first, last))
        {
            var term = (int[])values.Clone();
            term[loop.Variable.Ordinal] = slot.Number;
            terms.Add(With(term));
        }

        return terms;
    }
}

using NodaTime;

namespace TariffDsl.Tests.Reference;

/// <summary>Says which of a pack's rules are in force when.</summary>
internal sealed class Rulebook(Pack pack)
{
    private readonly Dictionary<string, Input> _inputs = pack.Inputs.ToDictionary(input => input.Signature.Name);

    private readonly ILookup<string, Dated> _definitions = History(pack)
        .ToLookup(dated => dated.Definition.Signature.Name);

    private readonly Dictionary<Expression, bool> _sparse = new(ReferenceEqualityComparer.Instance);

    public Input? InputNamed(string name) => _inputs.GetValueOrDefault(name);

    public Line? LineBilling(string name) => pack.Lines.FirstOrDefault(line => line.Billed.Name == name);

    public Signature SignatureOf(string name) =>
        InputNamed(name)?.Signature ?? _definitions[name].First().Definition.Signature;

    public Kind KindOf(string name) =>
        InputNamed(name)?.Kind ?? (_definitions[name].First().Definition as Formula)?.Kind ?? Kind.Level;

    /// <summary>The latest definition up to a day. A table keeps the cells that later versions do not name.</summary>
    public Definition InForce(string name, Members members, LocalDate day)
    {
        var candidates = _definitions[name].Where(dated => dated.From <= day).Select(dated => dated.Definition);
        return candidates.LastOrDefault(definition =>
            definition is not Parameter { Member: { } member } || member == members.Names[0]
        ) ?? throw new RefusalException($"no version of {name} is in force");
    }

    /// <summary>Cuts some days wherever a version changes the line's formula or anything behind it.</summary>
    public List<Slot> SidesOf(Line line, Slot days)
    {
        var dates = pack
            .Versions.Select(version => version.Effective)
            .Where(day => days.First < day && day <= days.Last);
        var sides = new List<Slot>();
        var rest = days;
        foreach (var date in dates.Where(day => Changes(line.Billed.Name, day, line)))
        {
            sides.Add(rest with { Last = date.PlusDays(-1) });
            rest = rest with { First = date };
        }

        return [.. sides, rest];
    }

    /// <summary>
    /// Whether a value is built from <c>missing: zero</c> flows, so that its zero spares what multiplies or divides it.
    /// </summary>
    public bool IsSparse(Expression expression)
    {
        if (!_sparse.TryGetValue(expression, out var isSparse))
        {
            _sparse[expression] = isSparse = IsBuiltFromSparseFlows(expression);
        }

        return isSparse;
    }

    private static List<Dated> History(Pack pack)
    {
        var history = new List<Dated>();
        foreach (var version in pack.Versions)
        {
            foreach (var stated in version.Definitions)
            {
                var earlier = history.FindLast(dated => dated.Definition.Signature.Name == stated.Signature.Name);
                var whole = earlier?.Definition is CalendarTable table
                    ? ((CalendarTable)stated).Amending(table)
                    : stated;
                history.Add(new Dated(version.Effective, whole));
            }
        }

        return history;
    }

    private bool IsBuiltFromSparseFlows(Expression expression) =>
        expression switch
        {
            Read read when InputNamed(read.Name) is { } input => input.MissingIsZero && input.Kind == Kind.Flow,
            Read read => _definitions[read.Name]
                .All(dated => dated.Definition is Formula formula && IsSparse(formula.Body)),
            Binary { Operator: "+" or "-" } sum => IsSparse(sum.Left) && IsSparse(sum.Right),
            Binary { Operator: "*" } product => IsSparse(product.Left) || IsSparse(product.Right),
            Binary { Operator: "/" } quotient => IsSparse(quotient.Left),
            Negation negation => IsSparse(negation.Operand),
            Aggregate { Function: "sum" } sum => IsSparse(sum.Term),
            _ => false,
        };

    private bool Changes(string name, LocalDate day, Line reader)
    {
        // Another line that has dealt with the change hands its reader a finished amount.
        if (
            LineBilling(name) is { } other
            && other != reader
            && (other.OnChange != OnChange.Split || other.Billed.Step < reader.Billed.Step)
        )
        {
            return false;
        }

        var earlier = _definitions[name].Where(dated => dated.From < day).Select(dated => dated.Definition).ToList();
        var stated = _definitions[name].Where(dated => dated.From == day).Select(dated => dated.Definition);
        if (stated.Any(definition => !Restates(definition, earlier)))
        {
            return true;
        }

        return earlier.Count > 0 && earlier[^1].Reads.Any(read => Changes(read, day, reader));
    }

    private static bool Restates(Definition definition, List<Definition> earlier) =>
        definition switch
        {
            Parameter cell => earlier.Cast<Parameter>().Last(old => old.Member == cell.Member).Value == cell.Value,
            Formula formula => earlier.Cast<Formula>().Last().Body.Text == formula.Body.Text,
            CalendarTable table => earlier.Cast<CalendarTable>().Last().RowTexts.SequenceEqual(table.RowTexts),
            _ => throw new NotSupportedException(definition.GetType().Name),
        };

    private sealed record Dated(LocalDate From, Definition Definition);
}

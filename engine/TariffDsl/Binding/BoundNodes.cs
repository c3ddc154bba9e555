using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Syntax;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Where a node was written. Its position in the file is only worked out when someone asks.</summary>
internal sealed record Place(YamlScalar Source, TextSpan Part)
{
    public SourceSpan Span => Source.SpanOf(Part);

    public static Place Whole(YamlScalar source) => new(source, new TextSpan(0, source.Text.TrimEnd().Length));
}

/// <summary>
/// An index in scope: one of a formula's own, or one that a <c>for</c> brings.
/// Ordinals are unique within a formula.
/// </summary>
internal sealed class Variable(int ordinal, string name, BoundType type)
{
    public int Ordinal => ordinal;

    /// <summary>Empty for the unwritten time of a formula that has no time index.</summary>
    public string Name => name;

    public BoundType Type => type;

    public bool IsTime => type.Kind == TypeKind.Time;
}

/// <summary>A formula with every name resolved and every type known. Brackets are gone.</summary>
internal abstract class BoundExpression(Place place, BoundType type)
{
    public Place Place => place;

    public BoundType Type => type;

    public virtual IEnumerable<BoundExpression> Children => [];

    // Many passes ask for these, and a tree never changes.
    private BoundExpression[] Nodes => field ??= FindNodes();

    private Variable[] Free => field ??= FindFree();

    /// <summary>This node and all below it, parents first.</summary>
    public List<BoundExpression> Descendants() => [.. Nodes];

    /// <summary>The variables that it reads but does not bring itself, in order of ordinal.</summary>
    public List<Variable> FreeVariables() => [.. Free];

    private BoundExpression[] FindNodes()
    {
        var nodes = new List<BoundExpression> { this };
        for (var i = 0; i < nodes.Count; i++)
        {
            nodes.AddRange(nodes[i].Children);
        }

        return [.. nodes];
    }

    private Variable[] FindFree()
    {
        var nodes = FindNodes();
        var own = nodes.OfType<BoundAggregate>().SelectMany(aggregate => aggregate.Variables);
        var free = nodes.OfType<BoundVariable>().Select(node => node.Variable).Except(own).ToList();
        free.Sort((a, b) => a.Ordinal - b.Ordinal);
        return [.. free];
    }
}

internal sealed class BoundError(Place place) : BoundExpression(place, BoundType.Error);

/// <summary>A number. With no unit it takes that of whatever it is added to or compared with.</summary>
internal sealed class BoundNumber(Place place, decimal value, Unit? unit) : BoundExpression(place, BoundType.Number)
{
    public decimal Value => value;

    public Unit? Unit => unit;

    /// <summary>Whether it has more digits than a decimal holds, as 10 minutes has in hours.</summary>
    public bool IsCutOff { get; init; }
}

internal sealed class BoundDate(Place place, Day day) : BoundExpression(place, BoundType.Date)
{
    public Day Day => day;
}

/// <summary>Quoted text, which is a member where it stands as an index.</summary>
internal sealed class BoundText(Place place, string value, BoundType type) : BoundExpression(place, type)
{
    public string Value => value;
}

internal sealed class BoundVariable(Place place, Variable variable) : BoundExpression(place, variable.Type)
{
    public Variable Variable => variable;
}

internal sealed class BoundAttribute(Place place, BoundExpression target, DimensionAttribute attribute)
    : BoundExpression(place, attribute.Type)
{
    public BoundExpression Target => target;

    public DimensionAttribute Attribute => attribute;

    public override IEnumerable<BoundExpression> Children => [target];
}

/// <summary>A use of an input, parameter or formula, or a call of a pack's function.</summary>
internal abstract class BoundUse(Place place, Place namePlace, Symbol symbol, BoundExpression time)
    : BoundExpression(place, symbol.Type)
{
    public Place NamePlace => namePlace;

    public Symbol Symbol => symbol;

    /// <summary>When it is read. For a name written without a time, that is the formula's own.</summary>
    public BoundExpression Time => time;
}

internal class BoundReference(
    Place place,
    Place namePlace,
    Symbol symbol,
    IReadOnlyList<BoundExpression> members,
    BoundExpression time,
    bool timeIsWritten
) : BoundUse(place, namePlace, symbol, time)
{
    public IReadOnlyList<BoundExpression> Members => members;

    public bool TimeIsWritten => timeIsWritten;

    /// <summary>Whether it names a flow with a coarser index than its own, and so adds it up.</summary>
    public bool AddsUpOverTime => Symbol.Grain is { } own && own != Time.Type.Grain && own.NestsIn(Time.Type.Grain);

    public override IEnumerable<BoundExpression> Children => [.. members, Time];
}

internal sealed class BoundFunctionCall(
    Place place,
    Place namePlace,
    Symbol function,
    IReadOnlyList<BoundExpression> arguments,
    BoundExpression time
) : BoundUse(place, namePlace, function, time)
{
    public IReadOnlyList<BoundExpression> Arguments => arguments;

    public override IEnumerable<BoundExpression> Children => [.. arguments, Time];
}

/// <summary><c>-x</c> of a number, or <c>not x</c> of a condition.</summary>
internal sealed class BoundNegation(Place place, BoundExpression operand) : BoundExpression(place, operand.Type)
{
    public BoundExpression Operand => operand;

    public override IEnumerable<BoundExpression> Children => [operand];
}

internal sealed class BoundBinary(
    Place place,
    Place operatorPlace,
    BoundType type,
    BoundExpression left,
    Operator op,
    BoundExpression right
) : BoundExpression(place, type)
{
    public Place OperatorPlace => operatorPlace;

    public BoundExpression Left => left;

    public Operator Operator => op;

    public BoundExpression Right => right;

    /// <summary>How it was written, if it stands for a whole <c>x in [a, b]</c>.</summary>
    public WrittenList? List { get; init; }

    /// <summary>Whether it compares with one of the values of such a list.</summary>
    public bool IsListItem { get; init; }

    public override IEnumerable<BoundExpression> Children => [left, right];
}

/// <summary>
/// <c>x in [a, b]</c> is bound as <c>x == a or x == b</c>, so every rule for comparisons holds for it. Only what shows
/// a formula to a reader needs this.
/// </summary>
internal sealed record WrittenList(BoundExpression Subject, bool IsNegated, IReadOnlyList<BoundExpression> Items);

internal sealed class BoundIf(
    Place place,
    BoundType type,
    BoundExpression condition,
    BoundExpression then,
    BoundExpression otherwise
) : BoundExpression(place, type)
{
    public BoundExpression Condition => condition;

    public BoundExpression Then => then;

    public BoundExpression Else => otherwise;

    public override IEnumerable<BoundExpression> Children => [condition, then, otherwise];
}

internal sealed class BoundCall(Place place, BoundType type, Builtin function, IReadOnlyList<BoundExpression> arguments)
    : BoundExpression(place, type)
{
    public Builtin Function => function;

    public IReadOnlyList<BoundExpression> Arguments => arguments;

    /// <summary>Whether it is <c>pow(x, 2)</c>, the one power that a value with a unit may have.</summary>
    public bool IsSquare => function == Builtin.Pow && arguments[1] is BoundNumber { Value: 2 };

    public override IEnumerable<BoundExpression> Children => arguments;
}

/// <summary>The coarser step that holds a time: <c>year(m)</c>, or a plain <c>M</c> in an hourly formula.</summary>
internal sealed class BoundEnclosingTime(Place place, BoundExpression inner, Grain grain, bool isImplied)
    : BoundExpression(place, BoundType.Time(grain))
{
    public BoundExpression Inner => inner;

    /// <summary>Whether it was written as a bare index letter.</summary>
    public bool IsImplied => isImplied;

    public override IEnumerable<BoundExpression> Children => [inner];
}

/// <summary>
/// A time index that runs from the first step inside <c>From</c> to the last step inside <c>To</c>.
/// For <c>h in d</c> they are one node.
/// </summary>
internal sealed record TimeLoop(Variable Variable, BoundExpression From, BoundExpression To);

internal class BoundAggregate(
    Place place,
    Aggregation kind,
    BoundExpression body,
    IReadOnlyList<Variable> members,
    IReadOnlyList<TimeLoop> times,
    BoundExpression? where
) : BoundExpression(place, BoundType.Number)
{
    public Aggregation Kind => kind;

    public BoundExpression Body => body;

    /// <summary>The variables that range over dimensions. They are looped over outside the times.</summary>
    public IReadOnlyList<Variable> Members => members;

    public IReadOnlyList<TimeLoop> Times => times;

    public BoundExpression? Where => where;

    /// <summary>The n of <c>nth_greatest</c>, which lies outside the loops. Null for any other kind.</summary>
    public BoundExpression? Rank { get; init; }

    public IEnumerable<Variable> Variables => members.Concat(times.Select(loop => loop.Variable));

    public override IEnumerable<BoundExpression> Children =>
        [
            body,
            .. times.SelectMany(loop => loop.From == loop.To ? [loop.From] : new[] { loop.From, loop.To }),
            .. where is null ? [] : new[] { where },
            .. Rank is null ? [] : new[] { Rank },
        ];
}

/// <summary>
/// An expression with the indexes that it is worked out for. <c>Members</c> have ordinals from 0, and <c>Time</c> the
/// next. A formula with no time index is worked out for a day, since the versions that it reads change by the day.
/// </summary>
internal sealed partial class BoundFormula(
    BoundExpression body,
    IReadOnlyList<Variable> members,
    Variable time,
    int variableCount
)
{
    public BoundExpression Body => body;

    public IReadOnlyList<Variable> Members => members;

    public Variable Time => time;

    public int VariableCount => variableCount;

    /// <summary>Whether it is a check's, of which only the failures are wanted and never the values.</summary>
    public bool IsCheck { get; init; }

    public IReadOnlyList<BoundUse> Uses { get; } = [.. body.Descendants().OfType<BoundUse>()];
}

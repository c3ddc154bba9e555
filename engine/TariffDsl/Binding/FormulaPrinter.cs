using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Writes a bound formula on one line, with only the brackets that it needs.</summary>
internal sealed class FormulaPrinter
{
    private const int ComparisonLevel = 4;
    private const int AtomLevel = 8;

    private readonly Func<BoundExpression, string?>? _replace;
    private readonly bool _canonical;

    private FormulaPrinter(Func<BoundExpression, string?>? replace, bool canonical)
    {
        _replace = replace;
        _canonical = canonical;
    }

    /// <summary>
    /// The formula as a reader would write it.
    /// Where <paramref name="replace"/> gives text for a node, that stands instead.
    /// </summary>
    public static string Print(BoundExpression expression, Func<BoundExpression, string?>? replace = null) =>
        new FormulaPrinter(replace, false).Write(expression, 0);

    /// <summary>
    /// The same text for any two formulas that differ only in layout, brackets, spelling of numbers or names of loop
    /// indexes.
    /// </summary>
    public static string Canonical(BoundExpression expression, Func<BoundExpression, string?>? replace = null) =>
        new FormulaPrinter(replace, true).Write(expression, 0);

    /// <summary>
    /// How tightly a node binds: a child whose level is lower than its place asks for needs brackets.
    /// </summary>
    public static int LevelOf(BoundExpression expression) =>
        expression switch
        {
            BoundIf => 0,
            BoundBinary { List: not null } => ComparisonLevel,
            BoundBinary { Operator: Operator.Or } => 1,
            BoundBinary { Operator: Operator.And } => 2,
            BoundNegation { Type.Kind: TypeKind.Condition } => 3,
            BoundBinary { Operator: Operator.Add or Operator.Subtract } => 5,
            BoundBinary { Operator: Operator.Multiply or Operator.Divide } => 6,
            BoundBinary => ComparisonLevel,
            BoundNegation => 7,
            _ => AtomLevel,
        };

    private string Write(BoundExpression expression, int level)
    {
        if (_replace?.Invoke(expression) is { } replacement)
        {
            return replacement.StartsWith('-') && level > ComparisonLevel + 1 ? $"({replacement})" : replacement;
        }

        var own = LevelOf(expression);
        var text = WithoutBrackets(expression, own);
        return own < level ? $"({text})" : text;
    }

    private string WithoutBrackets(BoundExpression expression, int own) =>
        expression switch
        {
            BoundNumber number => Number(number),
            BoundDate date => date.Day.ToString(),
            BoundText quoted => quoted.Value.Contains('"') ? $"'{quoted.Value}'" : $"\"{quoted.Value}\"",
            BoundVariable variable => Name(variable.Variable),
            BoundAttribute attribute => $"{Write(attribute.Target, AtomLevel)}.{attribute.Attribute.Name}",
            BoundBilled billed => $"{BoundBilled.Word}({billed.Symbol.Name}[{List(billed.Children, ",")}])",
            BoundReference { Members: [], TimeIsWritten: false } reference => reference.Symbol.Name,
            BoundReference { TimeIsWritten: true } timed => $"{timed.Symbol.Name}[{List(timed.Children, ",")}]",
            BoundReference reference => $"{reference.Symbol.Name}[{List(reference.Members, ",")}]",
            BoundFunctionCall call => $"{call.Symbol.Name}({List(call.Arguments, ", ")})",
            BoundNegation { Type.Kind: TypeKind.Condition } negation => $"not {Write(negation.Operand, own)}",
            BoundNegation negation => $"-{Write(negation.Operand, own)}",
            BoundBinary { List: { } list } => ListTest(list),
            BoundBinary { Type.Kind: TypeKind.Time } shift =>
                $"{Write(shift.Left, own)}{shift.Operator.Text()}{Write(shift.Right, own + 1)}",
            BoundBinary binary => $"{Write(binary.Left, own)} {binary.Operator.Text()} {Write(binary.Right, own + 1)}",
            BoundIf choice =>
                $"if {Write(choice.Condition, 1)} then {Write(choice.Then, 1)} else {Write(choice.Else, 0)}",
            BoundCall call => $"{call.Function.Text()}({List(call.Arguments, ", ")})",
            BoundEnclosingTime { IsImplied: true } time when !_canonical => time.Type.Grain.Letter(),
            BoundEnclosingTime time => $"{time.Type.Grain.Noun()}({Write(time.Inner, 0)})",
            BoundTablePick pick => WithoutBrackets(pick.Written, own),
            BoundAggregate aggregate => Aggregate(aggregate),
            _ => "?",
        };

    private string Number(BoundNumber number) =>
        _canonical
            ? $"{Numbers.Exact(number.Value)} {number.Unit}".TrimEnd()
            : number.Place.Source.Text[number.Place.Part.Start..number.Place.Part.End];

    private string ListTest(WrittenList list)
    {
        var subject = Write(list.Subject, ComparisonLevel + 1);
        var listed = List(list.Items, ", ");
        return $"{subject} {(list.IsNegated ? "not in" : "in")} [{listed}]";
    }

    private string Aggregate(BoundAggregate aggregate)
    {
        var rank = aggregate.Rank is null ? "" : Write(aggregate.Rank, 0) + ", ";
        var filter = aggregate.Where is null ? "" : " where " + Write(aggregate.Where, 0);
        var body = Write(aggregate.Body, 0);
        var loops = string.Join(", ", aggregate.Members.Select(Loop).Concat(aggregate.Times.Select(Loop)));
        return $"{aggregate.Kind.Text()}({rank}{body} for {loops}{filter})";
    }

    private string Loop(Variable member)
    {
        var dimension = member.Type.Dimension!;
        return !_canonical && member.Name == dimension.Index ? member.Name : $"{Name(member)} in {dimension.Name}";
    }

    private string Loop(TimeLoop loop)
    {
        var start = $"{Name(loop.Variable)} in {Write(loop.From, 1)}";
        return loop.From == loop.To ? start : $"{start} .. {Write(loop.To, 1)}";
    }

    private string Name(Variable variable) =>
        _canonical ? $"#{variable.Ordinal}{(variable.IsTime ? variable.Type.Grain.Letter() : "")}" : variable.Name;

    private string List(IEnumerable<BoundExpression> items, string separator) =>
        string.Join(separator, items.Select(item => Write(item, 0)));
}

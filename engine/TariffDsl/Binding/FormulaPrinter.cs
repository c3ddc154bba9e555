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

    private FormulaPrinter(Func<BoundExpression, string?>? replace, bool canonical) =>
        (_replace, _canonical) = (replace, canonical);

    /// <summary>The formula as a reader would write it. Where <paramref name="replace"/> gives text for a node, that stands instead.</summary>
    public static string Print(BoundExpression expression, Func<BoundExpression, string?>? replace = null) =>
        new FormulaPrinter(replace, false).Write(expression, 0);

    /// <summary>The same text for any two formulas that differ only in layout, brackets, spelling of numbers or names of loop indexes.</summary>
    public static string Canonical(BoundExpression expression, Func<BoundExpression, string?>? replace = null) =>
        new FormulaPrinter(replace, true).Write(expression, 0);

    /// <summary>How tightly a node binds: a child whose level is lower than its place asks for needs brackets.</summary>
    public static int LevelOf(BoundExpression expression) =>
        expression switch
        {
            BoundIf => 0,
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
        var text = expression switch
        {
            BoundNumber number => _canonical
                ? $"{Numbers.Exact(number.Value)} {number.Unit}".TrimEnd()
                : number.Place.Source.Text[number.Place.Part.Start..number.Place.Part.End],
            BoundDate date => date.Day.ToString(),
            BoundText quoted => quoted.Value.Contains('"') ? $"'{quoted.Value}'" : $"\"{quoted.Value}\"",
            BoundVariable variable => Name(variable.Variable),
            BoundAttribute attribute => $"{Write(attribute.Target, AtomLevel)}.{attribute.Attribute.Name}",
            BoundReference { Members: [], TimeIsWritten: false } reference => reference.Symbol.Name,
            BoundReference reference =>
                $"{reference.Symbol.Name}[{List(reference.TimeIsWritten ? reference.Children : reference.Members, ",")}]",
            BoundFunctionCall call => $"{call.Symbol.Name}({List(call.Arguments, ", ")})",
            BoundNegation negation => (negation.Type.Kind == TypeKind.Condition ? "not " : "-")
                + Write(negation.Operand, own),
            BoundBinary { Type.Kind: TypeKind.Time } shift =>
                $"{Write(shift.Left, own)}{shift.Operator.Text()}{Write(shift.Right, own + 1)}",
            BoundBinary binary => $"{Write(binary.Left, own)} {binary.Operator.Text()} {Write(binary.Right, own + 1)}",
            BoundIf choice =>
                $"if {Write(choice.Condition, 1)} then {Write(choice.Then, 1)} else {Write(choice.Else, 0)}",
            BoundCall call => $"{call.Function.Text()}({List(call.Arguments, ", ")})",
            BoundEnclosingTime { IsImplied: true } time when !_canonical => time.Type.Grain.Letter(),
            BoundEnclosingTime time => $"{time.Type.Grain.Noun()}({Write(time.Inner, 0)})",
            BoundAggregate aggregate => Aggregate(aggregate),
            _ => "?",
        };
        return own < level ? $"({text})" : text;
    }

    private string Aggregate(BoundAggregate aggregate)
    {
        var members = aggregate.Members.Select(variable =>
            !_canonical && variable.Name == variable.Type.Dimension!.Index
                ? variable.Name
                : $"{Name(variable)} in {variable.Type.Dimension!.Name}"
        );
        var times = aggregate.Times.Select(loop =>
            $"{Name(loop.Variable)} in {Write(loop.From, 1)}{(loop.From == loop.To ? "" : " .. " + Write(loop.To, 1))}"
        );
        var filter = aggregate.Where is null ? "" : " where " + Write(aggregate.Where, 0);
        return $"{aggregate.Kind.Text()}({Write(aggregate.Body, 0)} for {string.Join(", ", members.Concat(times))}{filter})";
    }

    private string Name(Variable variable) =>
        _canonical ? $"#{variable.Ordinal}{(variable.IsTime ? variable.Type.Grain.Letter() : "")}" : variable.Name;

    private string List(IEnumerable<BoundExpression> items, string separator) =>
        string.Join(separator, items.Select(item => Write(item, 0)));
}

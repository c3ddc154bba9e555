using System.Xml.Linq;
using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Reports.Html;

/// <summary>Typesets a bound formula in MathML as a filing would: fractions, subscripts, sums and cases.</summary>
/// <param name="linkTo">Where a name leads, if anywhere.</param>
internal sealed class MathWriter(Func<Symbol, string>? linkTo = null)
{
    private const int ProductLevel = 6;

    private static readonly Dictionary<Operator, string> Signs = new()
    {
        [Operator.Equal] = "=",
        [Operator.NotEqual] = "≠",
        [Operator.LessOrEqual] = "≤",
        [Operator.GreaterOrEqual] = "≥",
        [Operator.Subtract] = "−",
        [Operator.Multiply] = "×",
    };

    /// <summary>A formula with its name on the left; a check's condition stands alone.</summary>
    public List<XElement> Equation(ExpressionDefinition definition)
    {
        var formula = definition.Formula;
        var indexes = formula
            .Members.Append(formula.Time)
            .Where(variable => variable.Name != "")
            .Select(variable => Row([Index(variable.Name)]));
        return definition is CheckDefinition
            ? Write(formula.Body)
            : [Subscripted(Name(definition.Symbol.Name), [.. indexes]), DefiningSign(formula), .. Write(formula.Body)];
    }

    /// <summary>
    /// The row of elements for an expression, in brackets if it binds more loosely than <paramref name="level"/>.
    /// </summary>
    public List<XElement> Write(BoundExpression expression, int level = 0)
    {
        var own = FormulaPrinter.LevelOf(expression);
        List<XElement> row = expression switch
        {
            BoundNumber number => [new XElement("mn", FormulaPrinter.Print(number).Replace('_', ','))],
            BoundDate date => [new XElement("mtext", date.Day.ToString())],
            BoundText text => [new XElement("mtext", $"“{text.Value}”")],
            BoundVariable variable => [Index(variable.Variable.Name)],
            BoundAttribute attribute => Applied(Name(attribute.Attribute.Name), [attribute.Target]),
            BoundBilled billed => [Name(BoundBilled.Word), .. Fenced("(", [Reference(billed)], ")")],
            BoundReference reference => [Reference(reference)],
            BoundFunctionCall call => Applied(Name(call.Symbol), call.Arguments),
            BoundNegation { Type.Kind: TypeKind.Condition } negation => [Word("not"), .. Write(negation.Operand, own)],
            BoundNegation negation => [Sign("−", form: "prefix"), .. Write(negation.Operand, own)],
            BoundBinary { Operator: Operator.Divide } quotient => Fraction(quotient.Left, quotient.Right),
            BoundBinary { List: { } list } => ListTest(list, own),
            BoundBinary binary => Operation(binary, own),
            BoundIf choice => [Row([Sign("{"), new XElement("mtable", Cases(choice))])],
            BoundCall { Function: Builtin.Abs } call => Fenced("|", Write(call.Arguments[0]), "|"),
            BoundCall { Function: Builtin.Sqrt } call => [new XElement("msqrt", Write(call.Arguments[0]))],
            BoundCall { Function: Builtin.Pow } call => [Power(call.Arguments[0], call.Arguments[1])],
            BoundCall call => Applied(Name(call.Function.Text()), call.Arguments),
            BoundEnclosingTime { IsImplied: true } time => [Index(time.Type.Grain.Letter())],
            BoundEnclosingTime time => Applied(Name(time.Type.Grain.Noun()), [time.Inner]),
            BoundTablePick pick => [Reference(pick.Written)],
            _ => Aggregate((BoundAggregate)expression),
        };
        return own < level ? Fenced("(", row, ")") : row;
    }

    // An equals sign before a comparison would read as part of it.
    private static XElement DefiningSign(BoundFormula formula) =>
        Sign(formula.Body.Type == BoundType.Condition ? "⇔" : "=");

    private XElement Reference(BoundReference reference)
    {
        var indexes = reference.TimeIsWritten ? reference.Children : reference.Members;
        return Subscripted(Name(reference.Symbol), [.. indexes.Select(index => Row(Write(index)))]);
    }

    private List<XElement> Operation(BoundBinary binary, int level)
    {
        var left = binary.Operator == Operator.Multiply ? Factor(binary.Left) : Write(binary.Left, level);
        return [.. left, Infix(binary.Operator), .. Write(binary.Right, level + 1)];
    }

    private List<XElement> ListTest(WrittenList list, int level) =>
        [
            .. Write(list.Subject, level + 1),
            Sign(list.IsNegated ? "∉" : "∈", form: "infix"),
            .. Fenced("{", Listed(list.Items.Select(item => Write(item))), "}"),
        ];

    private XElement Power(BoundExpression number, BoundExpression exponent) =>
        new("msup", Row(Fenced("(", Write(number), ")")), Row(Write(exponent)));

    // A sum's reach is not marked, so one that a factor follows needs brackets.
    private List<XElement> Factor(BoundExpression factor) =>
        EndsInSum(factor) ? Fenced("(", Write(factor), ")") : Write(factor, ProductLevel);

    private static bool EndsInSum(BoundExpression factor) =>
        factor switch
        {
            BoundBinary { Operator: Operator.Multiply } product => EndsInSum(product.Right),
            BoundNegation negation => EndsInSum(negation.Operand),
            BoundTablePick => false,
            _ => factor is BoundAggregate { Kind: Aggregation.Sum or Aggregation.Product },
        };

    // In 'cost * use / total' the bar goes under the last factor alone, which is how tariffs write a share.
    private List<XElement> Fraction(BoundExpression above, BoundExpression below) =>
        above is BoundBinary { Operator: Operator.Multiply } product
            ? [.. Factor(product.Left), Infix(Operator.Multiply), .. Fraction(product.Right, below)]
            : [new XElement("mfrac", Row(Write(above)), Row(Write(below)))];

    private IEnumerable<XElement> Cases(BoundExpression rest)
    {
        for (; rest is BoundIf choice; rest = choice.Else)
        {
            yield return TableRow(Write(choice.Then), [Word("if"), .. Write(choice.Condition)]);
        }

        yield return TableRow(Write(rest), [Word("otherwise")]);
    }

    private List<XElement> Aggregate(BoundAggregate aggregate)
    {
        if (aggregate.Kind is not (Aggregation.Sum or Aggregation.Product))
        {
            var arguments = new[] { aggregate.Rank, aggregate.Body }.OfType<BoundExpression>();
            return Applied(OverLoops(Name(aggregate.Kind.Text()), aggregate), arguments);
        }

        var sign = Sign(aggregate.Kind == Aggregation.Sum ? "∑" : "∏");
        var head =
            aggregate is { Members: [], Times: [var only] } && only.From != only.To
                ? OverRange(sign, only, aggregate.Where)
                : OverLoops(sign, aggregate);
        return [head, .. Write(aggregate.Body, ProductLevel)];
    }

    private XElement OverRange(XElement sign, TimeLoop range, BoundExpression? condition)
    {
        List<XElement> start = [Index(range.Variable.Name), Sign("="), .. Write(range.From)];
        return new XElement("munderover", sign, Under(start, condition), Row(Write(range.To)));
    }

    private XElement OverLoops(XElement sign, BoundAggregate aggregate)
    {
        var loops = Listed([.. aggregate.Members.Select(MemberLoop), .. aggregate.Times.Select(TimeLoop)]);
        return new XElement("munder", sign, Under(loops, aggregate.Where));
    }

    private XElement Under(List<XElement> loops, BoundExpression? condition) =>
        condition is null ? Row(loops) : new XElement("mtable", TableRow(loops), TableRow(Write(condition)));

    private static XElement TableRow(params List<XElement>[] cells) =>
        new("mtr", cells.Select(cell => new XElement("mtd", cell)));

    private static List<XElement> MemberLoop(Variable variable) =>
        variable.Type.Dimension!.Index == variable.Name
            ? [Index(variable.Name)]
            : [Index(variable.Name), Sign("∈"), Name(variable.Type.Dimension.Name)];

    private List<XElement> TimeLoop(TimeLoop loop) =>
        [
            Index(loop.Variable.Name),
            Sign("∈"),
            .. Write(loop.From),
            .. loop.From == loop.To ? [] : Write(loop.To).Prepend(Sign("…")),
        ];

    private List<XElement> Applied(XElement function, IEnumerable<BoundExpression> arguments) =>
        [function, .. Fenced("(", Listed(arguments.Select(argument => Write(argument))), ")")];

    private XElement Name(Symbol symbol) =>
        linkTo is null
            ? Name(symbol.Name)
            : Name(
                new XElement("a", new XAttribute("href", linkTo(symbol)), new XAttribute("tabindex", -1), symbol.Name)
            );

    private static XElement Name(object content) => new("mi", new XAttribute("mathvariant", "normal"), content);

    private static XElement Index(string name) => new("mi", name);

    private static XElement Word(string word) => new("mtext", new XAttribute("class", "word"), word);

    private static XElement Infix(Operator op) =>
        op is Operator.And or Operator.Or
            ? Word(op.Text())
            : Sign(Signs.GetValueOrDefault(op, op.Text()), form: "infix");

    private static XElement Sign(string sign, string? form = null) =>
        new("mo", form is null ? null : new XAttribute("form", form), sign);

    private static XElement Row(IEnumerable<XElement> elements) => new("mrow", elements);

    private static XElement Subscripted(XElement name, List<XElement> indexes) =>
        indexes.Count == 0
            ? name
            : new XElement("msub", name, Row(Listed(indexes.Select(index => new List<XElement> { index }))));

    private static List<XElement> Listed(IEnumerable<List<XElement>> items) =>
        [.. items.SelectMany((item, i) => i == 0 ? item : item.Prepend(Sign(",")))];

    // Brackets only grow inside a row of their own, and such a row cannot wrap, so only tall contents get one.
    private static List<XElement> Fenced(string open, List<XElement> inner, string close)
    {
        var isTall = inner
            .DescendantsAndSelf()
            .Any(element => element.Name.LocalName is "mfrac" or "munder" or "munderover" or "mtable");
        List<XElement> row = [Fence(open, "prefix"), .. inner, Fence(close, "postfix")];
        return isTall ? [Row(row)] : row;

        XElement Fence(string sign, string form) =>
            new("mo", new XAttribute("form", form), new XAttribute("stretchy", isTall), sign);
    }
}

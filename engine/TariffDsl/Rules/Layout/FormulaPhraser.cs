using TariffDsl.Syntax;

namespace TariffDsl.Rules.Layout;

/// <summary>Spaces a formula, and marks where it may be wrapped. Numbers, texts and brackets stay as written.</summary>
internal sealed class FormulaPhraser(string source)
{
    /// <summary>Null if the text is no formula, or if it quotes text that cannot stand on one line.</summary>
    public static Phrase? Read(string text)
    {
        if (FormulaGrammar.Read(text).Syntax is not { } syntax)
        {
            return null;
        }

        var phrase = new FormulaPhraser(text).Of(syntax);
        return phrase.OneLine.Any(NeedsEscape) ? null : phrase;
    }

    private static bool NeedsEscape(char letter) =>
        char.IsControl(letter) || letter is '\u2028' or '\u2029' or '\uFEFF' or >= '\uFFFE';

    private Phrase Of(ExpressionSyntax syntax) =>
        syntax switch
        {
            NumberSyntax number => new Phrase(Number(number)),
            DateSyntax or TextSyntax => new Phrase(Written(syntax.Span)),
            NameSyntax name => new Phrase(Name(name)),
            AttributeSyntax attribute => Of(attribute.Target).Before($".{attribute.Name.Text}"),
            UnarySyntax unary => Of(unary.Operand).After(unary.Operator.Text == "not" ? "not " : "-"),
            BinarySyntax step when IsTimeStep(step) => Tight(step),
            BinarySyntax binary => Chain(binary),
            ListTestSyntax test => ListTest(test),
            BracketSyntax bracket => new Phrase("(", [Of(bracket.Inner)], ")"),
            IfSyntax choice => Choice(choice),
            CallSyntax call => new Phrase($"{call.Name.Text}(", Phrase.WithCommas([.. call.Arguments.Select(Of)]), ")"),
            AggregateSyntax aggregate => Aggregate(aggregate),
            _ => throw new InvalidOperationException($"A {syntax.GetType().Name} has no layout."),
        };

    private string Written(TextSpan span) => source[span.Start..span.End];

    private string Number(NumberSyntax number)
    {
        if (number.Unit is not { } unit)
        {
            return Written(number.Span);
        }

        var digits = source[number.Span.Start..unit.Span.Start].TrimEnd();
        return unit.Text == "%" ? $"{digits}%" : $"{digits} {unit.Text}";
    }

    private string Name(NameSyntax name)
    {
        var indexes = string.Join(',', name.Indexes.Select(index => Position(index).OneLine));
        return indexes.Length == 0 ? name.Name.Text : $"{name.Name.Text}[{indexes}]";
    }

    /// <summary>An index or the end of a range, where any step is written without spaces.</summary>
    private Phrase Position(ExpressionSyntax syntax) =>
        syntax is BinarySyntax step && IsStep(step) ? Tight(step) : Of(syntax);

    private Phrase Tight(BinarySyntax step) => Of(step.Left).Before(step.Operator.Text + Written(step.Right.Span));

    private static bool IsStep(BinarySyntax binary) =>
        binary is { Left: NameSyntax or CallSyntax, Operator.Text: "+" or "-", Right: NumberSyntax { Unit: null } };

    // Loops over time take small letters, as in 'for m in M-3 .. M'.
    private static bool IsTimeStep(BinarySyntax binary) =>
        IsStep(binary)
        && binary.Left is NameSyntax { Indexes: [], Name.Text: [>= 'a' and <= 'z' or 'M' or 'Q' or 'Y' or 'P'] };

    private Phrase Chain(BinarySyntax last)
    {
        var level = LevelOf(last);
        var parts = new Stack<Phrase>();
        ExpressionSyntax rest = last;
        while (rest is BinarySyntax link && LevelOf(link) == level && !IsTimeStep(link))
        {
            parts.Push(Of(link.Right).After($"{link.Operator.Text} "));
            rest = link.Left;
        }

        return new Phrase("", [Of(rest), .. parts]);
    }

    private static string LevelOf(BinarySyntax binary) =>
        binary.Operator.Text switch
        {
            "+" or "-" => "sum",
            "*" or "/" => "product",
            var other => other,
        };

    private Phrase ListTest(ListTestSyntax test)
    {
        var list = new Phrase(test.IsNegated ? "not in [" : "in [", Phrase.WithCommas([.. test.Items.Select(Of)]), "]");
        return new Phrase("", [Of(test.Subject), list]);
    }

    private Phrase Choice(IfSyntax first)
    {
        var cases = new List<Phrase>();
        ExpressionSyntax rest = first;
        while (rest is IfSyntax choice)
        {
            var condition = Of(choice.Condition).After(cases.Count == 0 ? "if " : "else if ");
            cases.Add(new Phrase("", [condition, Of(choice.Then).After("then ")]));
            rest = choice.Else;
        }

        return new Phrase("", [.. cases, Of(rest).After("else ")]) { IsStacked = true };
    }

    private Phrase Aggregate(AggregateSyntax aggregate)
    {
        var loops = new Phrase("for ", Phrase.WithCommas([.. aggregate.Loops.Select(Loop)]));
        if (aggregate.Where is { } filter)
        {
            loops = new Phrase("", [loops, Of(filter).After("where ")]);
        }

        Phrase[] rank = aggregate.Rank is null ? [] : [Of(aggregate.Rank).Before(",")];
        return new Phrase($"{aggregate.Name.Text}(", [.. rank, Of(aggregate.Body), loops], ")");
    }

    private Phrase Loop(LoopSyntax loop)
    {
        if (loop.From is null)
        {
            return new Phrase(loop.Variable.Text);
        }

        Phrase[] end = loop.To is null ? [] : [Position(loop.To).After(".. ")];
        return new Phrase($"{loop.Variable.Text} in ", [Position(loop.From), .. end]);
    }
}

using System.Globalization;
using TariffDsl.Diagnostics;
using TariffDsl.Syntax;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Syntax;

public class FormulaGrammarTests
{
    [Theory]
    [InlineData("1 + 2 * 3", "(1 + (2 * 3))")]
    [InlineData("1 - 2 - 3", "((1 - 2) - 3)")]
    [InlineData("8 / 4 * 2", "((8 / 4) * 2)")]
    [InlineData("-a * b", "((- a) * b)")]
    [InlineData("not a < b and c or d", "(((not (a < b)) and c) or d)")]
    [InlineData("if a then 1 else if b then 2 else 3 + 4", "(a ? 1 : (b ? 2 : (3 + 4)))")]
    [InlineData("iffy + format + order", "((iffy + format) + order)")]
    [InlineData("Rate[s.zone, M-2]", "Rate[s.zone (M - 2)]")]
    [InlineData("2.5% + 1_000 + .5", "((0.025<%> + 1000) + 0.5)")]
    [InlineData("5 USD/MWh / Count", "(5<USD/MWh> / Count)")]
    [InlineData("5 USD/days(P)", "(5<USD> / days(P))")]
    [InlineData("4 USD/kW-month", "4<USD/kW-month>")]
    [InlineData("4 USD-Fee", "(4<USD> - Fee)")]
    [InlineData("d >= 2012-01-31", "(d >= <2012-01-31>)")]
    [InlineData("clamp(x,1,100)", "clamp(x 1 100)")]
    [InlineData("max(0,100)", "max(0 100)")]
    [InlineData("sum(x for c, m in M-3..M-1 where c == 'A')", "sum(x | c m:(M - 3)..(M - 1) | (c == 'A'))")]
    public void A_formula_is_read_as(string text, string tree) => Show(FormulaGrammar.Read(text).Syntax).ShouldBe(tree);

    [Theory]
    [InlineData("1 + «(»2 * 3", "never closed")]
    [InlineData("Load«[»c,h * Rate[z]", "never closed")]
    [InlineData("max(1, Load«[»c,h)", "never closed")]
    [InlineData("1 + 2«)»", "remove it")]
    [InlineData("1 + «*» 2", "expected a number")]
    [InlineData("Load[c,«]»", "expected a number")]
    [InlineData("Load «Rate»", "expected an operator")]
    [InlineData("if a then «b»", "'else' should follow")]
    [InlineData("sum(x for «)»", "expected an index")]
    [InlineData("«=» a + b", "leave out the =")]
    [InlineData("a <«>» b", "write !=")]
    [InlineData("a *«*» 2", "pow(x, n)")]
    [InlineData("a > 1 «AND» b", "lower case")]
    [InlineData("if(a > b«,» 1, 2)", "if a > b then x else y")]
    [InlineData("x * 0«,»5", "a point for decimals")]
    [InlineData("round(x * 1«,»000)", "thousands")]
    [InlineData("x «#» why", "comment")]
    [InlineData("x + «😀»", "found '😀'")]
    [InlineData("c == «\"»A", "never closed")]
    [InlineData("Y >= «2012-1-1»", "not a date")]
    [InlineData("«2013-02-29»", "not a date")]
    [InlineData("«0.12345678901234567890123456789012»", "more digits")]
    public void A_mistake_is_blamed_on_its_token(string source, string words)
    {
        var marked = Marked.Parse(source);
        var error = FormulaGrammar.Read(marked.Text).Error.ShouldNotBeNull();

        (error.Span.Start..error.Span.End).ShouldBe(marked.Spans.Single());
        $"{error.Message} {error.Remedy}".ShouldContain(words);
    }

    [Theory]
    [InlineData("(", ")", Limits.FormulaNesting)]
    [InlineData("-", "", Limits.FormulaNesting)]
    [InlineData("abs(", ")", Limits.FormulaNesting)]
    [InlineData("1+", "", Limits.FormulaTreeDepth - 1)]
    [InlineData(" ", "", Limits.FormulaLength - 1)]
    public void A_limit_can_be_reached_but_not_passed(string before, string after, int most)
    {
        FormulaGrammar.Read(Repeated(most)).Error.ShouldBeNull();
        FormulaGrammar.Read(Repeated(most + 1)).Error!.Message.ShouldContain("limit");

        string Repeated(int times) =>
            string.Concat(Enumerable.Repeat(before, times)) + "1" + string.Concat(Enumerable.Repeat(after, times));
    }

    private static string Show(ExpressionSyntax? syntax) =>
        syntax switch
        {
            NumberSyntax number => number.Value.ToString(CultureInfo.InvariantCulture)
                + (number.Unit is null ? "" : $"<{number.Unit.Text}>"),
            DateSyntax date => $"<{date.Day}>",
            TextSyntax text => $"'{text.Value}'",
            NameSyntax name => name.Name.Text
                + (name.Indexes.Count == 0 ? "" : $"[{string.Join(' ', name.Indexes.Select(Show))}]"),
            AttributeSyntax attribute => $"{Show(attribute.Target)}.{attribute.Name.Text}",
            UnarySyntax unary => $"({unary.Operator.Text} {Show(unary.Operand)})",
            BinarySyntax binary => $"({Show(binary.Left)} {binary.Operator.Text} {Show(binary.Right)})",
            IfSyntax choice => $"({Show(choice.Condition)} ? {Show(choice.Then)} : {Show(choice.Else)})",
            CallSyntax call => $"{call.Name.Text}({string.Join(' ', call.Arguments.Select(Show))})",
            AggregateSyntax sum =>
                $"{sum.Name.Text}({Show(sum.Body)} | {string.Join(' ', sum.Loops.Select(Show))} | {Show(sum.Where)})",
            _ => "?",
        };

    private static string Show(LoopSyntax loop) =>
        loop.Variable.Text + (loop.From is null ? "" : $":{Show(loop.From)}..{Show(loop.To)}");
}

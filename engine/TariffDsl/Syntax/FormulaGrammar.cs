using Sprache;
using TariffDsl.Diagnostics;
using static TariffDsl.Syntax.Tokens;

namespace TariffDsl.Syntax;

/// <summary>What came of reading a formula. Exactly one of the two is not null.</summary>
internal sealed record FormulaParse(ExpressionSyntax? Syntax, SyntaxError? Error);

/// <summary>The grammar of formulas, one parser per precedence level from the tightest to the loosest.</summary>
internal static class FormulaGrammar
{
    /// <summary>The one aggregate that has an argument before its terms.</summary>
    public const string RankedAggregate = "nth_greatest";

    [ThreadStatic]
    private static int _nesting;

    private static readonly Parser<string> SourceText = input => Result.Success(input.Source, input);
    private static readonly Parser<Token> Comma = Symbol(",");
    private static readonly Parser<Token> CloseRound = Symbol(")");
    private static readonly Parser<Token> CloseSquare = Symbol("]");
    private static readonly Parser<Token> Comparator = Symbol("==", "!=", "<=", ">=", "<", ">");
    private static readonly Parser<Token> ThenKeyword = Expect(Keyword("then"), "'then'");
    private static readonly Parser<Token> ElseKeyword = Expect(Keyword("else"), "'else'");

    // Most operands are indexes, as in Load[c,h], and need not go down through every level of precedence.
    private static readonly Parser<ExpressionSyntax> LoneName = NameBefore(",]")
        .Select(name => new NameSyntax(name, [], name.Span));
    private static readonly Parser<ExpressionSyntax> Inner = Nested(() => Operand!);
    private static readonly Parser<IEnumerable<ExpressionSyntax>> MoreArguments = Comma.Then(_ => Inner).Many();

    private static readonly Parser<ExpressionSyntax> Bracketed =
        from open in Symbol("(")
        from inner in Inner
        from close in Closing(open, CloseRound)
        select new BracketSyntax(inner, open.Span.To(close.Span));

    private static readonly Parser<ExpressionSyntax> Conditional =
        from keyword in Keyword("if")
        from condition in Inner
        from then in ThenKeyword.Then(_ => Inner)
        from otherwise in ElseKeyword.Then(_ => Inner)
        select new IfSyntax(condition, then, otherwise, keyword.Span.To(otherwise.Span));

    private static readonly Parser<LoopSyntax> Loop =
        from variable in Expect(Name, "an index")
        from first in Keyword("in").Then(_ => Inner).Optional()
        from last in first.IsDefined ? Symbol("..").Then(_ => Inner).Optional() : Parse.Return(first)
        select new LoopSyntax(variable, first.GetOrDefault(), last.GetOrDefault());

    private static readonly Parser<IOption<IEnumerable<LoopSyntax>>> Loops = Keyword("for")
        .Then(_ => Loop.DelimitedBy(Comma))
        .Optional();
    private static readonly Parser<IOption<ExpressionSyntax>> Filter = Keyword("where").Then(_ => Inner).Optional();
    private static readonly Parser<IOption<Token>> Opening = Symbol("[", "(").Optional();

    private static readonly Parser<ExpressionSyntax> Named =
        from name in Name
        from open in Opening
        from whole in AfterName(name, open.GetOrDefault())
        select whole;

    private static readonly Parser<IEnumerable<Token>> Attributes = Symbol(".")
        .Then(_ => Expect(Name, "an attribute's name"))
        .Many();

    private static readonly Parser<ExpressionSyntax> Primary =
        from target in Expect(
            Named.XOr(Date).XOr(Number).XOr(Text).XOr(Bracketed).XOr(Conditional),
            "a number, a name or '('"
        )
        from attributes in Attributes
        select attributes.Aggregate(target, (inner, name) => new AttributeSyntax(inner, name));

    private static readonly Parser<ExpressionSyntax> Signed = Prefixed(Symbol("-"), () => Signed!).XOr(Primary);
    private static readonly Parser<ExpressionSyntax> Product = Chain(Signed, Symbol("*", "/"));
    private static readonly Parser<ExpressionSyntax> Sum = Chain(Product, Symbol("+", "-"));
    private static readonly Parser<IOption<Token>> ListKeyword = Keyword("in")
        .Or(Keyword("not").Then(negation => Keyword("in").Return(negation)))
        .Optional();

    private static readonly Parser<ExpressionSyntax> Comparison =
        from subject in Chain(Sum, Comparator)
        from keyword in ListKeyword
        from whole in keyword.IsDefined ? ListTest(subject, keyword.Get()) : Parse.Return(subject)
        select whole;

    private static readonly Parser<ExpressionSyntax> Negation = Prefixed(Keyword("not"), () => Negation!)
        .XOr(Comparison);
    private static readonly Parser<ExpressionSyntax> Conjunction = Chain(Negation, Keyword("and"));
    private static readonly Parser<ExpressionSyntax> Expression = Chain(Conjunction, Keyword("or"));
    private static readonly Parser<ExpressionSyntax> Operand = LoneName.XOr(Expression);

    private static readonly RecentTexts<FormulaParse> Recent = new(ReadAfresh);

    public static FormulaParse Read(string text) => Recent.Read(text);

    private static FormulaParse ReadAfresh(string text)
    {
        if (text.Length > Limits.FormulaLength)
        {
            return new(null, SyntaxProblems.TooLong().Error);
        }

        try
        {
            _nesting = 0;
            var result = Expression(FormulaInput.PastSpace(text, 0));
            if (!result.Remainder.AtEnd)
            {
                throw Unexpected(result.Remainder, "an operator");
            }

            return result.Value.Depth <= Limits.FormulaTreeDepth
                ? new(result.Value, null)
                : new(null, SyntaxProblems.TooManyOperations(result.Value.Span).Error);
        }
        catch (SyntaxErrorException failure)
        {
            return new(null, failure.Error);
        }
    }

    private static Parser<ExpressionSyntax> AfterName(Token name, Token? open) =>
        open switch
        {
            null => Parse.Return(new NameSyntax(name, [], name.Span)),
            { Text: "[" } => Indexed(name, open),
            _ => Called(name, open),
        };

    private static Parser<ExpressionSyntax> Indexed(Token name, Token open) =>
        from first in Inner
        from rest in MoreArguments
        from close in Closing(open, CloseSquare)
        select new NameSyntax(name, [first, .. rest], name.Span.To(close.Span));

    private static Parser<ExpressionSyntax> Called(Token name, Token open) =>
        from first in Inner
        from rest in MoreArguments
        from whole in AfterArguments(name, open, [first, .. rest])
        select whole;

    private static Parser<ExpressionSyntax> AfterArguments(Token name, Token open, ExpressionSyntax[] arguments)
    {
        var call = CallTail(name, open, arguments);
        var mayLoop = arguments.Length == 1 || (arguments.Length == 2 && name.Text == RankedAggregate);
        return mayLoop
            ? Loops.Then(loops => loops.IsDefined ? AggregateTail(name, open, arguments, [.. loops.Get()]) : call)
            : call;
    }

    private static Parser<ExpressionSyntax> AggregateTail(
        Token name,
        Token open,
        ExpressionSyntax[] arguments,
        LoopSyntax[] loops
    ) =>
        from filter in Filter
        from close in Closing(open, CloseRound)
        let rank = arguments.Length > 1 ? arguments[0] : null
        select new AggregateSyntax(name, rank, arguments[^1], loops, filter.GetOrDefault(), name.Span.To(close.Span));

    private static Parser<ExpressionSyntax> CallTail(Token name, Token open, ExpressionSyntax[] arguments) =>
        from close in Closing(open, CloseRound)
        from text in SourceText
        select new CallSyntax(name, WithoutThousands(name, arguments, text), name.Span.To(close.Span));

    private static Parser<ExpressionSyntax> ListTest(ExpressionSyntax subject, Token keyword) =>
        from open in Expect(Symbol("["), SyntaxProblems.ListExpected)
        from first in Inner
        from rest in MoreArguments
        from close in Closing(open, CloseSquare)
        from text in SourceText
        let items = WithoutThousands([first, .. rest], text)
        select new ListTestSyntax(subject, keyword.Text == "not", items, subject.Span.To(close.Span));

    private static Parser<ExpressionSyntax> Prefixed(Parser<Token> prefix, Func<Parser<ExpressionSyntax>> operand) =>
        from op in prefix
        from inner in Nested(operand)
        select new UnarySyntax(op, inner);

    // Sprache's ChainOperator recurses once per operand, which a long sum would turn into a deep stack.
    private static Parser<ExpressionSyntax> Chain(Parser<ExpressionSyntax> operand, Parser<Token> op) =>
        input =>
        {
            var left = operand(input);
            for (var next = op(left.Remainder); next.WasSuccessful; next = op(left.Remainder))
            {
                var right = operand(next.Remainder);
                left = Result.Success(new BinarySyntax(left.Value, next.Value, right.Value), right.Remainder);
            }

            return left;
        };

    private static Parser<ExpressionSyntax> Nested(Func<Parser<ExpressionSyntax>> parser) =>
        input =>
        {
            if (++_nesting > Limits.FormulaNesting)
            {
                throw SyntaxProblems.TooDeep(At(input).Span);
            }

            var result = parser()(input);
            _nesting--;
            return result;
        };

    private static Parser<T> Expect<T>(Parser<T> parser, string expected) =>
        input => parser(input) is { WasSuccessful: true } result ? result : throw Unexpected(input, expected);

    private static Parser<Token> Closing(Token open, Parser<Token> close) =>
        input =>
        {
            var result = close(input);
            if (result.WasSuccessful)
            {
                return result;
            }

            var expected = open.Text == "(" ? ")" : "]";
            if (input.AtEnd || input.Current is ')' or ']')
            {
                throw SyntaxProblems.NeverClosed(open, expected);
            }

            throw Unexpected(input, $"an operator or '{expected}'");
        };

    private static SyntaxErrorException Unexpected(IInput input, string expected) =>
        SyntaxProblems.Unexpected(input.Source, input.AtEnd, At(input), expected);

    // 'min(Load, 1,500)' would otherwise be the least of three values. No one means two plain numbers in such a list.
    private static ExpressionSyntax[] WithoutThousands(Token name, ExpressionSyntax[] arguments, string text)
    {
        var isLongMinOrMax = name.Text is "min" or "max" && arguments.Length > 2;
        return WithoutThousands(arguments, text, refusesAll: isLongMinOrMax);
    }

    // '[100,200]' is two values, but '[1,500, 2,500]' is not four.
    private static ExpressionSyntax[] WithoutThousands(ExpressionSyntax[] items, string text)
    {
        var hasSpacedComma = items.Skip(1).Any(item => text[item.Span.Start - 1] != ',');
        return WithoutThousands(items, text, refusesAll: hasSpacedComma);
    }

    private static ExpressionSyntax[] WithoutThousands(ExpressionSyntax[] arguments, string text, bool refusesAll)
    {
        for (var i = 1; i < arguments.Length; i++)
        {
            var comma = arguments[i].Span.Start - 1;
            if (SyntaxProblems.IsThousandsComma(text, comma) && (text[comma + 1] == '0' || refusesAll))
            {
                throw SyntaxProblems.ThousandsComma(comma);
            }
        }

        return arguments;
    }
}

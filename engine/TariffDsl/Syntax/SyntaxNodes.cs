using TariffDsl.Time;

namespace TariffDsl.Syntax;

/// <summary>A stretch of a formula's text.</summary>
internal readonly record struct TextSpan(int Start, int End)
{
    public int Length => End - Start;

    public TextSpan To(TextSpan last) => new(Start, last.End);
}

/// <summary>A word or a symbol, and where it stands.</summary>
internal sealed record Token(string Text, TextSpan Span);

/// <summary>A formula as written. <paramref name="Depth"/> lets the parser refuse a tree too deep to walk.</summary>
internal abstract record ExpressionSyntax(TextSpan Span, int Depth = 1)
{
    protected static int Above(IEnumerable<ExpressionSyntax?> children)
    {
        var deepest = 0;
        foreach (var child in children)
        {
            deepest = Math.Max(deepest, child?.Depth ?? 0);
        }

        return 1 + deepest;
    }
}

internal sealed record NumberSyntax(decimal Value, Token? Unit, TextSpan Span) : ExpressionSyntax(Span);

internal sealed record DateSyntax(Day Day, TextSpan Span) : ExpressionSyntax(Span);

internal sealed record TextSyntax(string Value, TextSpan Span) : ExpressionSyntax(Span);

/// <summary>A name, with its indexes if it is followed by square brackets.</summary>
internal sealed record NameSyntax(Token Name, IReadOnlyList<ExpressionSyntax> Indexes, TextSpan Span)
    : ExpressionSyntax(Span, Above(Indexes));

internal sealed record AttributeSyntax(ExpressionSyntax Target, Token Name)
    : ExpressionSyntax(Target.Span.To(Name.Span), Target.Depth + 1);

internal sealed record UnarySyntax(Token Operator, ExpressionSyntax Operand)
    : ExpressionSyntax(Operator.Span.To(Operand.Span), Operand.Depth + 1);

internal sealed record BinarySyntax(ExpressionSyntax Left, Token Operator, ExpressionSyntax Right)
    : ExpressionSyntax(Left.Span.To(Right.Span), Math.Max(Left.Depth, Right.Depth) + 1);

/// <summary><c>x in [a, b]</c>, or <c>x not in [a, b]</c>.</summary>
internal sealed record ListTestSyntax(
    ExpressionSyntax Subject,
    bool IsNegated,
    IReadOnlyList<ExpressionSyntax> Items,
    TextSpan Span
) : ExpressionSyntax(Span, Above([Subject, .. Items]));

internal sealed record BracketSyntax(ExpressionSyntax Inner, TextSpan Span) : ExpressionSyntax(Span, Inner.Depth + 1);

internal sealed record IfSyntax(ExpressionSyntax Condition, ExpressionSyntax Then, ExpressionSyntax Else, TextSpan Span)
    : ExpressionSyntax(Span, Above([Condition, Then, Else]));

internal sealed record CallSyntax(Token Name, IReadOnlyList<ExpressionSyntax> Arguments, TextSpan Span)
    : ExpressionSyntax(Span, Above(Arguments));

/// <summary>One index after <c>for</c>: <c>c</c>, <c>h in d</c> or <c>m in M-3 .. M-1</c>.</summary>
internal sealed record LoopSyntax(Token Variable, ExpressionSyntax? From, ExpressionSyntax? To);

/// <summary>A sum or the like. <c>Rank</c> is the n of <c>nth_greatest(n, value for ...)</c>.</summary>
internal sealed record AggregateSyntax(
    Token Name,
    ExpressionSyntax? Rank,
    ExpressionSyntax Body,
    IReadOnlyList<LoopSyntax> Loops,
    ExpressionSyntax? Where,
    TextSpan Span
) : ExpressionSyntax(Span, Above([Rank, Body, Where, .. Loops.SelectMany(loop => new[] { loop.From, loop.To })]));

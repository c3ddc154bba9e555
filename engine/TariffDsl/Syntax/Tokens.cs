using Sprache;
using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Syntax;

/// <summary>
/// The words, symbols and literals of formulas. Each parser also takes the white space after its token.
/// </summary>
internal static class Tokens
{
    // A decimal keeps 28 places, and dividing by 100 takes two of them.
    private const int MostDecimalsOfPercentage = 26;

    public static readonly IReadOnlyList<string> Keywords =
    [
        "if",
        "then",
        "else",
        "and",
        "or",
        "not",
        "for",
        "in",
        "where",
    ];

    public static readonly Parser<Token> Name = Scan(TokenLength.OfName);

    public static readonly Parser<ExpressionSyntax> Date = Scan(TokenLength.OfDate)
        .Select(token => new DateSyntax(Day.Parse(token.Text) ?? throw SyntaxProblems.NotADate(token), token.Span));

    public static readonly Parser<ExpressionSyntax> Text = Scan(TokenLength.OfQuoted)
        .Select(token => new TextSyntax(token.Text[1..^1], token.Span));

    public static readonly Parser<ExpressionSyntax> Number =
        from digits in Scan(TokenLength.OfDigits)
        from unit in Scan(TokenLength.OfUnit).Optional()
        select ToNumber(digits, unit.GetOrDefault());

    public static string DateRemedy =>
        $"write a date as 2030-01-31, in the years {Limits.FirstYear} to {Limits.LastYear}";

    public static Parser<Token> Keyword(string word) =>
        Scan((text, at) => text.AsSpan(at, TokenLength.OfWord(text, at)).SequenceEqual(word) ? word.Length : 0);

    /// <summary>A name that one of some marks follows at once. The mark is left.</summary>
    public static Parser<Token> NameBefore(string marks) =>
        Scan((text, at) => TokenLength.OfNameBefore(text, at, marks));

    /// <summary>The first of the symbols that stands here; list a longer symbol before its prefix.</summary>
    public static Parser<Token> Symbol(params string[] symbols) =>
        Scan((text, at) => TokenLength.OfSymbol(text, at, symbols));

    public static bool IsName(string text) =>
        text.Length > 0 && TokenLength.OfWord(text, 0) == text.Length && !Keywords.Contains(text);

    /// <summary>
    /// The token at a position, or the last one if the text has ended: what an error there should underline.
    /// </summary>
    public static Token At(IInput input)
    {
        var text = input.Source;
        var at = input.AtEnd ? Math.Max(0, text.TrimEnd().Length - 1) : input.Position;
        var length = TokenLength.OfAnything(text, at);
        return new Token(text.Substring(at, length), new TextSpan(at, at + length));
    }

    // Measuring a whole token at once is many times faster than combining parsers of single characters.
    private static Parser<Token> Scan(Func<string, int, int> measure) =>
        input =>
        {
            var length = input.AtEnd ? 0 : measure(input.Source, input.Position);
            if (length == 0)
            {
                return ((FormulaInput)input).NoToken;
            }

            var token = new Token(
                input.Source.Substring(input.Position, length),
                new TextSpan(input.Position, input.Position + length)
            );
            return Result.Success(token, FormulaInput.PastSpace(input.Source, token.Span.End));
        };

    private static NumberSyntax ToNumber(Token digits, Token? unit)
    {
        var isPercentage = unit?.Text == "%";
        var isExact = Numbers.TryParseExact(digits.Text.Replace("_", "", StringComparison.Ordinal), out var value);
        if (!isExact || (isPercentage && value.Scale > MostDecimalsOfPercentage))
        {
            throw SyntaxProblems.TooManyDigits(digits);
        }

        var span = unit is null ? digits.Span : digits.Span.To(unit.Span);
        if (unit is not null && IsExponent(digits, unit))
        {
            throw SyntaxProblems.Exponent(span);
        }

        return new NumberSyntax(isPercentage ? value / 100 : value, unit, span);
    }

    private static bool IsExponent(Token digits, Token unit)
    {
        var touchesDigits = unit.Span.Start == digits.Span.End;
        return touchesDigits && unit.Text is ['e' or 'E', .. var power] && power.All(char.IsAsciiDigit);
    }
}

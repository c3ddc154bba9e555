using Sprache;
using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Syntax;

/// <summary>The words, symbols and literals of formulas. Each parser also takes the white space after its token.</summary>
internal static class Tokens
{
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

    public static readonly Parser<Token> Name = Scan(
        static (text, at) => WordLength(text, at) is var length && !IsKeyword(text, at, length) ? length : 0
    );

    public static readonly Parser<ExpressionSyntax> Date = Scan(DateLength)
        .Select(token => new DateSyntax(Day.Parse(token.Text) ?? throw SyntaxProblems.NotADate(token), token.Span));

    public static readonly Parser<ExpressionSyntax> Text = Scan(QuotedLength)
        .Select(token => new TextSyntax(token.Text[1..^1], token.Span));

    public static readonly Parser<ExpressionSyntax> Number =
        from digits in Scan(DigitsLength)
        from unit in Scan(UnitLength).Optional()
        select ToNumber(digits, unit.GetOrDefault());

    public static string DateRemedy =>
        $"write a date as 2030-01-31, in the years {Limits.FirstYear} to {Limits.LastYear}";

    public static Parser<Token> Keyword(string word) =>
        Scan((text, at) => text.AsSpan(at, WordLength(text, at)).SequenceEqual(word) ? word.Length : 0);

    /// <summary>The first of the symbols that stands here; list a longer symbol before its prefix.</summary>
    public static Parser<Token> Symbol(params string[] symbols) =>
        Scan(
            (text, at) =>
            {
                foreach (var symbol in symbols)
                {
                    if (text.AsSpan(at).StartsWith(symbol))
                    {
                        // A lone point reads an attribute; two make a range.
                        return symbol == "." && CharAt(text, at + 1) == '.' ? 0 : symbol.Length;
                    }
                }

                return 0;
            }
        );

    public static bool IsName(string text) =>
        text.Length > 0 && WordLength(text, 0) == text.Length && !Keywords.Contains(text);

    /// <summary>The token at a position, or the last one if the text has ended: what an error there should underline.</summary>
    public static Token At(IInput input)
    {
        var (text, at) = (input.Source, input.AtEnd ? Math.Max(0, input.Source.TrimEnd().Length - 1) : input.Position);
        var length = text.Length == 0 ? 0 : Math.Max(1, Math.Max(WordLength(text, at), DigitsLength(text, at)));
        length += length == 1 && char.IsSurrogatePair(text, at) ? 1 : 0;
        return new Token(text.Substring(at, length), new TextSpan(at, at + length));
    }

    // Measuring a whole token at once is many times faster than combining parsers of single characters.
    private static Parser<Token> Scan(Func<string, int, int> measure) =>
        input =>
        {
            var length = input.AtEnd ? 0 : measure(input.Source, input.Position);
            if (length == 0)
            {
                return Result.Failure<Token>(input, "", []);
            }

            var token = new Token(
                input.Source.Substring(input.Position, length),
                new TextSpan(input.Position, input.Position + length)
            );
            while (input.Position < token.Span.End || (!input.AtEnd && char.IsWhiteSpace(input.Current)))
            {
                input = input.Advance();
            }

            return Result.Success(token, input);
        };

    private static NumberSyntax ToNumber(Token digits, Token? unit)
    {
        if (
            !Numbers.TryParseExact(digits.Text.Replace("_", "", StringComparison.Ordinal), out var value)
            || (unit?.Text == "%" && value.Scale > 26)
        )
        {
            throw SyntaxProblems.TooManyDigits(digits);
        }

        var span = unit is null ? digits.Span : digits.Span.To(unit.Span);
        if (
            unit is { Text: ['e' or 'E', .. var power] }
            && unit.Span.Start == digits.Span.End
            && power.All(char.IsAsciiDigit)
        )
        {
            throw SyntaxProblems.Exponent(span);
        }

        return new NumberSyntax(unit?.Text == "%" ? value / 100 : value, unit, span);
    }

    private static char CharAt(string text, int at) => at < text.Length ? text[at] : '\0';

    private static bool IsKeyword(string text, int at, int length) =>
        length is >= 2 and <= 5 && Keywords.Contains(text.Substring(at, length));

    private static int WordLength(string text, int at)
    {
        var end = at;
        while (
            char.IsLetter(CharAt(text, end))
            || CharAt(text, end) == '_'
            || (end > at && char.IsAsciiDigit(CharAt(text, end)))
        )
        {
            end++;
        }

        return end - at;
    }

    private static int DigitsLength(string text, int at)
    {
        var (end, point) = (at, false);
        while (true)
        {
            var (here, beforeDigit) = (CharAt(text, end), char.IsAsciiDigit(CharAt(text, end + 1)));
            if (!char.IsAsciiDigit(here) && !(beforeDigit && ((here == '.' && !point) || (here == '_' && end > at))))
            {
                return end - at;
            }

            point |= here == '.';
            end++;
        }
    }

    // 2012-1-1 is taken for a date too, and refused, rather than worked out as a subtraction.
    private static int DateLength(string text, int at)
    {
        var end = at + RunOfDigits(text, at);
        if (end - at != 4)
        {
            return 0;
        }

        for (var part = 0; part < 2; part++)
        {
            if (CharAt(text, end) != '-' || RunOfDigits(text, end + 1) is not ((1 or 2) and var digits))
            {
                return 0;
            }

            end += 1 + digits;
        }

        return end - at;
    }

    private static int RunOfDigits(string text, int at) =>
        text.AsSpan(at).IndexOfAnyExceptInRange('0', '9') is >= 0 and var length ? length : text.Length - at;

    // A unit's parts touch their slashes (USD/MWh, USD/kW-month), which tells it from a division (5 USD / Count).
    private static int UnitLength(string text, int at)
    {
        var end = at + WordLength(text, at);
        if (!char.IsLetter(text[at]) || text[at..end] == "x" || Keywords.Contains(text[at..end].ToLowerInvariant()))
        {
            return text[at] == '%' ? 1 : 0;
        }

        while (CharAt(text, end) is '/' or '-' && char.IsLetter(CharAt(text, end + 1)))
        {
            var next = end + 1 + WordLength(text, end + 1);
            if (
                CharAt(text, next) is '[' or '('
                || (text[end] == '-' && Grains.FromNoun(text[(end + 1)..next]) is null)
            )
            {
                break;
            }

            end = next;
        }

        return CharAt(text, end) is '[' or '(' ? 0 : end - at;
    }

    private static int QuotedLength(string text, int at)
    {
        if (text[at] is not ('"' or '\''))
        {
            return 0;
        }

        var close = text.IndexOf(text[at], at + 1);
        return close >= 0 ? close - at + 1 : throw SyntaxProblems.QuoteNeverClosed(at, text[at]);
    }
}

using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Syntax;

/// <summary>Measures the token of each kind that starts at a position: 0 if none does.</summary>
internal static class TokenLength
{
    private const int YearDigits = 4;

    public static int OfWord(string text, int at)
    {
        if (!StartsWord(CharAt(text, at)))
        {
            return 0;
        }

        var end = at + 1;
        while (ContinuesWord(CharAt(text, end)))
        {
            end++;
        }

        return end - at;
    }

    public static int OfName(string text, int at)
    {
        var length = OfWord(text, at);
        var isKeyword = length is >= 2 and <= 5 && Tokens.Keywords.Contains(text.Substring(at, length));
        return isKeyword ? 0 : length;
    }

    public static int OfNameBefore(string text, int at, string marks) =>
        marks.Contains(CharAt(text, at + OfWord(text, at))) ? OfName(text, at) : 0;

    public static int OfSymbol(string text, int at, string[] symbols)
    {
        foreach (var symbol in symbols)
        {
            if (text.AsSpan(at).StartsWith(symbol))
            {
                // A lone point reads an attribute; two make a range.
                var isHalfOfRange = symbol == "." && CharAt(text, at + 1) == '.';
                return isHalfOfRange ? 0 : symbol.Length;
            }
        }

        return 0;
    }

    /// <summary>Digits, with at most one point and any number of <c>_</c>, each of them before a digit.</summary>
    public static int OfDigits(string text, int at)
    {
        var hasPoint = false;
        for (var end = at; ; end++)
        {
            var here = CharAt(text, end);
            var isBeforeDigit = char.IsAsciiDigit(CharAt(text, end + 1));
            var belongs = here switch
            {
                '.' => isBeforeDigit && !hasPoint,
                '_' => isBeforeDigit && end > at,
                _ => char.IsAsciiDigit(here),
            };
            if (!belongs)
            {
                return end - at;
            }

            hasPoint |= here == '.';
        }
    }

    // 2012-1-1 is taken for a date too, and refused, rather than worked out as a subtraction.
    public static int OfDate(string text, int at)
    {
        if (RunOfDigits(text, at) != YearDigits)
        {
            return 0;
        }

        var month = OfMonthOrDay(text, at + YearDigits);
        var day = OfMonthOrDay(text, at + YearDigits + month);
        return month > 0 && day > 0 ? YearDigits + month + day : 0;
    }

    // A unit's parts touch their slashes (USD/MWh, USD/kW-month), which tells it from a division (5 USD / Count).
    public static int OfUnit(string text, int at)
    {
        if (!char.IsLetter(text[at]))
        {
            return text[at] == '%' ? 1 : 0;
        }

        var end = at + OfWord(text, at);
        var word = text[at..end];
        if (word == "x" || Tokens.Keywords.Contains(word.ToLowerInvariant()))
        {
            return 0;
        }

        for (var part = OfUnitPart(text, end); part > 0; part = OfUnitPart(text, end))
        {
            end += part;
        }

        return OpensBracket(text, end) ? 0 : end - at;
    }

    public static int OfQuoted(string text, int at)
    {
        if (text[at] is not ('"' or '\''))
        {
            return 0;
        }

        var close = text.IndexOf(text[at], at + 1);
        return close >= 0 ? close - at + 1 : throw SyntaxProblems.QuoteNeverClosed(at, text[at]);
    }

    /// <summary>A word, a number, or else one whole character.</summary>
    public static int OfAnything(string text, int at)
    {
        if (text.Length == 0)
        {
            return 0;
        }

        var character = char.IsSurrogatePair(text, at) ? 2 : 1;
        return Math.Max(character, Math.Max(OfWord(text, at), OfDigits(text, at)));
    }

    /// <summary>A dash and one or two digits.</summary>
    private static int OfMonthOrDay(string text, int at)
    {
        var digits = CharAt(text, at) == '-' ? RunOfDigits(text, at + 1) : 0;
        return digits is 1 or 2 ? 1 + digits : 0;
    }

    /// <summary>A slash and a word, or a dash and a span of time: <c>/kW</c>, <c>-month</c>.</summary>
    private static int OfUnitPart(string text, int at)
    {
        var mark = CharAt(text, at);
        if (mark is not ('/' or '-') || !char.IsLetter(CharAt(text, at + 1)))
        {
            return 0;
        }

        var end = at + 1 + OfWord(text, at + 1);
        var isSubtraction = mark == '-' && Grains.FromNoun(text[(at + 1)..end]) is null;
        return isSubtraction || OpensBracket(text, end) ? 0 : end - at;
    }

    private static int RunOfDigits(string text, int at) => Characters.LeadingDigits(text.AsSpan(at));

    private static bool OpensBracket(string text, int at) => CharAt(text, at) is '[' or '(';

    private static bool StartsWord(char letter) => char.IsLetter(letter) || letter == '_';

    private static bool ContinuesWord(char letter) => StartsWord(letter) || char.IsAsciiDigit(letter);

    private static char CharAt(string text, int at) => at < text.Length ? text[at] : '\0';
}

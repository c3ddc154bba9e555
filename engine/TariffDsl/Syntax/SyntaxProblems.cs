using TariffDsl.Diagnostics;

namespace TariffDsl.Syntax;

/// <summary>The wording of every reason why a formula cannot be read.</summary>
internal static class SyntaxProblems
{
    public const string ListExpected = "a list in square brackets";

    private const string SplitRemedy = "give parts of it names of their own";
    private const string PowerRemedy = "write pow(x, n) for a power";

    public static SyntaxErrorException Unexpected(string text, bool atEnd, Token found, string expected)
    {
        if (atEnd)
        {
            return new(found.Span, $"the formula ends where {expected} should follow", "finish the formula");
        }

        if (IsThousandsComma(text, found.Span.Start))
        {
            return ThousandsComma(found.Span.Start);
        }

        return new(
            found.Span,
            $"expected {expected}, but found '{found.Text}'",
            RemedyFor(text, found, expected),
            CorrectionFor(text, found)
        );
    }

    public static bool IsThousandsComma(string text, int at) =>
        at > 0
        && text[at] == ','
        && char.IsAsciiDigit(text[at - 1])
        && text.Skip(at + 1).TakeWhile(char.IsAsciiDigit).Count() == 3;

    public static SyntaxErrorException ThousandsComma(int at) =>
        new(
            new TextSpan(at, at + 1),
            "a comma cannot separate thousands",
            "write 1500 or 1_500; between two values, put a space after the comma"
        );

    public static SyntaxErrorException NeverClosed(Token open, string close) =>
        new(open.Span, $"this '{open.Text}' is never closed", $"add the matching '{close}'");

    public static SyntaxErrorException QuoteNeverClosed(int at, char quote) =>
        new(new TextSpan(at, at + 1), "this quote is never closed", $"add the closing {quote}");

    public static SyntaxErrorException NotADate(Token date) =>
        new(date.Span, $"'{date.Text}' is not a date", Tokens.DateRemedy);

    public static SyntaxErrorException TooManyDigits(Token digits) =>
        new(digits.Span, $"'{digits.Text}' has more digits than can be kept exactly", "use at most 28 digits");

    public static SyntaxErrorException Exponent(TextSpan number) =>
        new(number, "a number cannot have an exponent", "write out its digits, as in 1_000_000");

    public static SyntaxErrorException NameAsUnit(Token unit, string name) =>
        new(
            unit.Span,
            $"'{name}' is a name, but here it is read as a unit",
            unit.Text == name ? "write * to multiply" : "put spaces around the / to divide"
        );

    public static SyntaxErrorException TooLong() =>
        new(
            new TextSpan(0, 1),
            $"this formula is longer than the limit of {Numbers.Count(Limits.FormulaLength, "character")}",
            SplitRemedy
        );

    public static SyntaxErrorException TooDeep(TextSpan at) =>
        new(at, $"this formula is nested more deeply than the limit of {Limits.FormulaNesting}", SplitRemedy);

    public static SyntaxErrorException TooManyOperations(TextSpan at) =>
        new(at, $"this formula chains more than the limit of {Limits.FormulaTreeDepth} operations", SplitRemedy);

    private static string RemedyFor(string text, Token found, string expected)
    {
        var before = text.AsSpan(0, found.Span.Start).TrimEnd();
        var after = text.AsSpan(found.Span.End);
        var isBetweenDigits = before is [.., >= '0' and <= '9'] && after is [>= '0' and <= '9', ..];
        return found.Text switch
        {
            _ when expected == ListExpected => "write the values like [6, 7]; for a time, write month(d) == M",
            "." when after is ['.', ..] && expected.EndsWith("']'", StringComparison.Ordinal) =>
                "list each value, or write a range as: x >= 6 and x <= 9",
            "=" when before.IsEmpty => "leave out the =",
            "=" when before is [.., '<' or '>'] => "write <= or >= without a space",
            "=" => "write == to compare",
            ">" when before is [.., '<'] => "write != for 'is not equal to'",
            "≤" or "≥" or "≠" => "write <=, >= or !=",
            "×" or "x" or "·" => "write * to multiply",
            "÷" => "write / to divide",
            "−" or "–" or "—" => "write - to subtract; this is a typographic dash",
            "^" => PowerRemedy,
            "*" when before is [.., '*'] => PowerRemedy,
            "$" or "€" or "£" => "write the unit after the number, as in 5 USD",
            "&" or "|" or "!" => "write 'and', 'or' or 'not'",
            "“" or "”" or "‘" or "’" => "use straight quotes",
            "#" => "a formula cannot hold a comment: move it to 'about', or above the name",
            "," when isBetweenDigits => "use a point for decimals",
            "," when before.Contains("if", StringComparison.Ordinal) => "write a choice as: if a > b then x else y",
            ")" or "]" when expected == "an operator" => "remove it, or add the bracket that it closes",
            var word when IsKeywordWithCapitals(word) => $"write '{word.ToLowerInvariant()}' in lower case",
            _ => $"write {expected} here",
        };
    }

    private static Token? CorrectionFor(string text, Token found)
    {
        var before = text.AsSpan(0, found.Span.Start).TrimEnd();
        var withPrevious = new TextSpan(before.Length - 1, found.Span.End);
        return found.Text switch
        {
            "=" when before is [.., '<' or '>'] => new Token($"{before[^1]}=", withPrevious),
            "=" when before is [] or [.., '='] || text.AsSpan(found.Span.End) is ['<' or '>', ..] => null,
            "=" => found with { Text = "==" },
            ">" when before is [.., '<'] => new Token("!=", withPrevious),
            "≤" => found with { Text = "<=" },
            "≥" => found with { Text = ">=" },
            "≠" => found with { Text = "!=" },
            "×" or "x" or "·" => found with { Text = "*" },
            "÷" => found with { Text = "/" },
            "−" or "–" or "—" => found with { Text = "-" },
            var word when IsKeywordWithCapitals(word) => found with { Text = word.ToLowerInvariant() },
            _ => null,
        };
    }

    private static bool IsKeywordWithCapitals(string word) =>
        !Tokens.Keywords.Contains(word) && Tokens.Keywords.Contains(word.ToLowerInvariant());
}

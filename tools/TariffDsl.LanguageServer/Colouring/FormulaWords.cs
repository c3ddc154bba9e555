using TariffDsl.Syntax;

namespace TariffDsl.LanguageServer.Colouring;

/// <summary>A token of a formula. Punctuation has no colour, and a name's depends on the pack.</summary>
internal sealed record FormulaWord(Token Token, Colour? Colour)
{
    public string Text => Token.Text;
}

/// <summary>Cuts a formula into the grammar's own tokens without parsing it, so that a mistake costs no colours.</summary>
internal static class FormulaWords
{
    private static readonly string[] Operators = ["==", "!=", "<=", ">=", "<", ">", "+", "-", "*", "/", ".."];

    public static List<FormulaWord> In(string formula)
    {
        var words = new List<FormulaWord>();
        var mayBeUnit = false;
        var at = 0;
        while (at < formula.Length)
        {
            if (char.IsWhiteSpace(formula[at]))
            {
                at++;
                continue;
            }

            var word = WordAt(formula, at, mayBeUnit);
            words.Add(word);
            mayBeUnit = word.Colour == Colour.Number && TokenLength.OfDate(formula, at) == 0;
            at = word.Token.Span.End;
        }

        return words;
    }

    private static FormulaWord WordAt(string formula, int at, bool mayBeUnit) =>
        Word(mayBeUnit ? TokenLength.OfUnit(formula, at) : 0, Colour.Unit, formula, at)
        ?? Word(TokenLength.OfName(formula, at), null, formula, at)
        ?? Word(TokenLength.OfWord(formula, at), Colour.Keyword, formula, at)
        ?? Word(TokenLength.OfDate(formula, at), Colour.Number, formula, at)
        ?? Word(TokenLength.OfDigits(formula, at), Colour.Number, formula, at)
        ?? Word(LengthOfText(formula, at), Colour.Text, formula, at)
        ?? Word(TokenLength.OfSymbol(formula, at, Operators), Colour.Operator, formula, at)
        ?? Word(TokenLength.OfAnything(formula, at), null, formula, at)!;

    private static FormulaWord? Word(int length, Colour? colour, string formula, int at) =>
        length == 0 ? null : new(new Token(formula.Substring(at, length), new TextSpan(at, at + length)), colour);

    // A quote that is never closed runs to the end.
    private static int LengthOfText(string formula, int at)
    {
        if (formula[at] is not ('"' or '\''))
        {
            return 0;
        }

        var close = formula.IndexOf(formula[at], at + 1);
        return (close < 0 ? formula.TrimEnd().Length : close + 1) - at;
    }
}

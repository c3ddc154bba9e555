using System.Globalization;
using TariffDsl.Data.Files;
using TariffDsl.Diagnostics;

namespace TariffDsl.Data.Values;

internal enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>A number as people write it, taken apart: <c>($1,234.50)</c>, <c>1.234,50 €</c>, <c>1.2E+3</c>, <c>62%</c>.</summary>
/// <param name="Figures">The digits, with the marks between them.</param>
/// <param name="IsNegative">Whether it has a minus or brackets.</param>
/// <param name="Exponent">The power of ten to multiply by, allowing for a percent sign.</param>
/// <param name="IsPercent">Whether it has a percent sign.</param>
/// <param name="Currency">Its currency sign, or 0.</param>
internal readonly record struct NumberText(string Figures, bool IsNegative, int Exponent, bool IsPercent, char Currency)
{
    private const string Minuses = "-\u2212\u2013";
    private const string OtherGroupMarks = " '\u2019\u00A0\u202F\u2009";
    private const int LongestText = 100;
    private const int ResidueExponent = 12;
    private const int BinaryDigits = 17;

    /// <summary>Whether text is one of the words that systems write for no value.</summary>
    public static bool IsNullWord(string text) =>
        text.Length <= 4
        && text.ToUpperInvariant()
            is "NULL"
                or "NA"
                or "N/A"
                or "NAN"
                or "NONE"
                or "\\N"
                or "-"
                or "--"
                or "\u2013"
                or "\u2014";

    /// <summary>Null if the text does not have the shape of a number.</summary>
    public static NumberText? Split(string text)
    {
        var (first, last) = (text.AsSpan().IndexOfAnyInRange('0', '9'), text.AsSpan().LastIndexOfAnyInRange('0', '9'));
        if (first < 0 || text.Length > LongestText)
        {
            // Accounting formats write zero as a currency sign and a dash.
            return text.Replace(" ", "", StringComparison.Ordinal) is [var sign, '-'] && IsCurrency(sign)
                ? new NumberText("0", false, 0, false, sign)
                : null;
        }

        first -= first > 0 && text[first - 1] is '.' or ',' ? 1 : 0;
        last += last + 1 < text.Length && text[last + 1] == '.' ? 1 : 0;
        var (figures, exponent) = (text[first..(last + 1)], 0);
        if (figures.AsSpan().IndexOfAny('e', 'E') is >= 0 and var at)
        {
            if (
                !int.TryParse(
                    figures.AsSpan(at + 1),
                    NumberStyles.AllowLeadingSign,
                    CultureInfo.InvariantCulture,
                    out exponent
                ) || exponent is > LongestText or < -LongestText
            )
            {
                return null;
            }

            figures = figures[..at];
        }

        return Dress(
            new NumberText(figures, false, exponent, false, '\0'),
            text.AsSpan(0, first),
            text.AsSpan(last + 1)
        );
    }

    /// <summary>The only mark that a cell makes sense with; null if it makes sense with both, or neither.</summary>
    public static DecimalMark? MarkShownBy(Cell cell) =>
        cell.Kind == CellKind.Text && cell.Text.AsSpan().ContainsAny('.', ',') && Split(cell.Text) is { } number
            ? (number.Plain(DecimalMark.Point), number.Plain(DecimalMark.Comma)) switch
            {
                (not null, null) => DecimalMark.Point,
                (null, not null) => DecimalMark.Comma,
                _ => null,
            }
            : null;

    /// <summary>The number as digits with an optional sign and point; null if its marks are out of place.</summary>
    public string? Plain(DecimalMark mark)
    {
        var (point, group) = mark == DecimalMark.Point ? ('.', ',') : (',', '.');
        var at = Figures.IndexOf(point);
        var (whole, fraction) = at < 0 ? (Figures, "") : (Figures[..at], Figures[(at + 1)..]);
        if (!IsDigits(fraction) || Ungroup(whole, group) is not { } digits)
        {
            return null;
        }

        if (Exponent != 0)
        {
            var zeros = new string('0', Math.Abs(Exponent));
            var all = zeros + digits + fraction + zeros;
            (digits, fraction) = (
                all[..(zeros.Length + digits.Length + Exponent)].TrimStart('0'),
                all[(zeros.Length + digits.Length + Exponent)..].TrimEnd('0')
            );
        }

        return string.Concat(IsNegative ? "-0" : "0", digits, ".", fraction);
    }

    /// <summary>Null if the marks are out of place, or a decimal cannot hold every digit.</summary>
    public decimal? Value(DecimalMark mark) =>
        Plain(mark) is not { } plain ? null
        : Numbers.TryParseExact(plain, out var value) ? value
        : IsBinaryResidue ? decimal.Parse(plain, CultureInfo.InvariantCulture)
        : null;

    // What floating point leaves of a zero, such as 1.1102230246251565e-16. Its digits past the 28th place were never anyone's.
    private bool IsBinaryResidue => Exponent < -ResidueExponent && Figures.Count(char.IsAsciiDigit) <= BinaryDigits;

    private static bool IsCurrency(char sign) => char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol;

    private static bool IsDigits(string text) => !text.AsSpan().ContainsAnyExceptInRange('0', '9');

    // Groups are threes, or the twos of Indian lakhs before a last three.
    private static string? Ungroup(string whole, char group)
    {
        if (IsDigits(whole))
        {
            return whole;
        }

        var mark = whole[whole.AsSpan().IndexOfAnyExceptInRange('0', '9')];
        var groups = whole.Split(mark);
        var isGrouped =
            (mark == group || OtherGroupMarks.Contains(mark))
            && groups.All(IsDigits)
            && groups[0] is [not '0', ..] and { Length: <= 3 }
            && groups[^1].Length == 3
            && (
                groups[1..^1].All(middle => middle.Length == 3)
                || (mark == ',' && groups[1..^1].All(middle => middle.Length == 2))
            );
        return isGrouped ? string.Concat(groups) : null;
    }

    private static NumberText? Dress(NumberText number, ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        var isBracketed = before.Contains('(') && after.Contains(')');
        var (signs, brackets) = (isBracketed ? 1 : 0, 0);
        number = number with { IsNegative = isBracketed };
        foreach (var mark in string.Concat(before, after))
        {
            if (Minuses.Contains(mark) || (mark == '+' && before.Contains('+')))
            {
                (signs, number) = (signs + 1, number with { IsNegative = mark != '+' });
            }
            else if (mark == '%' && !number.IsPercent && after.Contains('%'))
            {
                number = number with { IsPercent = true, Exponent = number.Exponent - 2 };
            }
            else if (IsCurrency(mark) && number.Currency == '\0')
            {
                number = number with { Currency = mark };
            }
            else if (!char.IsWhiteSpace(mark) && !(isBracketed && mark is '(' or ')' && ++brackets <= 2))
            {
                return null;
            }
        }

        return signs <= 1 ? number : null;
    }
}

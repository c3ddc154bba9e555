using System.Globalization;
using TariffDsl.Data.Files;
using TariffDsl.Diagnostics;

namespace TariffDsl.Data.Values;

internal enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>
/// A number as people write it, taken apart: <c>($1,234.50)</c>, <c>1.234,50 €</c>, <c>1.2E+3</c>, <c>62%</c>.
/// </summary>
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
        var digits = Characters.SpanOfDigits(text);
        var first = digits.Start.Value;
        var end = digits.End.Value;
        if (first == end || text.Length > LongestText)
        {
            return AccountingZero(text);
        }

        if (first > 0 && text[first - 1] is '.' or ',')
        {
            first--;
        }

        if (end < text.Length && text[end] == '.')
        {
            end++;
        }

        return Unsigned(text[first..end]) is { } number
            ? WithSigns(number, text.AsSpan(0, first), text.AsSpan(end))
            : null;
    }

    /// <summary>The only mark that a cell makes sense with; null if it makes sense with both, or neither.</summary>
    public static DecimalMark? MarkShownBy(Cell cell)
    {
        var hasMark = cell.Kind == CellKind.Text && cell.Text.AsSpan().ContainsAny('.', ',');
        if (!hasMark || Split(cell.Text) is not { } number)
        {
            return null;
        }

        return (number.Plain(DecimalMark.Point), number.Plain(DecimalMark.Comma)) switch
        {
            (not null, null) => DecimalMark.Point,
            (null, not null) => DecimalMark.Comma,
            _ => null,
        };
    }

    /// <summary>The number as digits with an optional sign and point; null if its marks are out of place.</summary>
    public string? Plain(DecimalMark mark)
    {
        var (point, group) = mark == DecimalMark.Point ? ('.', ',') : (',', '.');
        var at = Figures.IndexOf(point);
        var whole = at < 0 ? Figures : Figures[..at];
        var fraction = at < 0 ? "" : Figures[(at + 1)..];
        if (!IsDigits(fraction) || Ungroup(whole, group) is not { } digits)
        {
            return null;
        }

        if (Exponent != 0)
        {
            var zeros = new string('0', Math.Abs(Exponent));
            var all = zeros + digits + fraction + zeros;
            var movedPoint = zeros.Length + digits.Length + Exponent;
            digits = all[..movedPoint].TrimStart('0');
            fraction = all[movedPoint..].TrimEnd('0');
        }

        return string.Concat(IsNegative ? "-0" : "0", digits, ".", fraction);
    }

    /// <summary>Null if the marks are out of place, or a decimal cannot hold every digit.</summary>
    public decimal? Value(DecimalMark mark)
    {
        if (Plain(mark) is not { } plain)
        {
            return null;
        }

        if (Numbers.TryParseExact(plain, out var value))
        {
            return value;
        }

        return IsBinaryResidue ? decimal.Parse(plain, CultureInfo.InvariantCulture) : null;
    }

    // What floating point leaves of a zero, such as 1.1102230246251565e-16. Its digits past the 28th place were never
    // anyone's.
    private bool IsBinaryResidue => Exponent < -ResidueExponent && Figures.Count(char.IsAsciiDigit) <= BinaryDigits;

    // Accounting formats write zero as a currency sign and a dash.
    private static NumberText? AccountingZero(string text) =>
        text.Replace(" ", "", StringComparison.Ordinal) is [var sign, '-'] && IsCurrency(sign)
            ? Of("0", exponent: 0) with
            {
                Currency = sign,
            }
            : null;

    /// <summary>Reads figures that may end in an exponent; null if that is malformed or absurd.</summary>
    private static NumberText? Unsigned(string figures)
    {
        var at = figures.AsSpan().IndexOfAny('e', 'E');
        if (at < 0)
        {
            return Of(figures, exponent: 0);
        }

        var power = figures.AsSpan(at + 1);
        var isWhole = int.TryParse(
            power,
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture,
            out var exponent
        );
        return isWhole && exponent is >= -LongestText and <= LongestText ? Of(figures[..at], exponent) : null;
    }

    private static NumberText Of(string figures, int exponent) =>
        new(figures, IsNegative: false, exponent, IsPercent: false, Currency: '\0');

    private static bool IsCurrency(char sign) => char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol;

    private static bool IsDigits(string text) => Characters.AreAll(text, '0', '9');

    private static string? Ungroup(string whole, char group)
    {
        if (IsDigits(whole))
        {
            return whole;
        }

        var mark = whole[Characters.LeadingDigits(whole)];
        var groups = whole.Split(mark);
        var isGroupMark = mark == group || OtherGroupMarks.Contains(mark);
        return isGroupMark && AreGroups(groups, mark) ? string.Concat(groups) : null;
    }

    // Groups are threes, or the twos of Indian lakhs before a last three.
    private static bool AreGroups(string[] groups, char mark)
    {
        var hasSoundEnds = groups[0] is [not '0', ..] and { Length: <= 3 } && groups[^1].Length == 3;
        if (!hasSoundEnds || !groups.All(IsDigits))
        {
            return false;
        }

        var middle = groups[1..^1];
        return middle.All(group => group.Length == 3) || (mark == ',' && middle.All(group => group.Length == 2));
    }

    /// <summary>Applies what stands around the figures; null if any of it is unknown or repeated.</summary>
    private static NumberText? WithSigns(NumberText number, ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        var isBracketed = before.Contains('(') && after.Contains(')');
        var signs = isBracketed ? 1 : 0;
        var bracketsLeft = isBracketed ? 2 : 0;
        number = number with { IsNegative = isBracketed };
        foreach (var mark in string.Concat(before, after))
        {
            if (Minuses.Contains(mark) || (mark == '+' && before.Contains('+')))
            {
                signs++;
                number = number with { IsNegative = mark != '+' };
            }
            else if (mark == '%' && !number.IsPercent && after.Contains('%'))
            {
                number = number with { IsPercent = true, Exponent = number.Exponent - 2 };
            }
            else if (IsCurrency(mark) && number.Currency == '\0')
            {
                number = number with { Currency = mark };
            }
            else if (mark is '(' or ')' && bracketsLeft > 0)
            {
                bracketsLeft--;
            }
            else if (!char.IsWhiteSpace(mark))
            {
                return null;
            }
        }

        return signs <= 1 ? number : null;
    }
}

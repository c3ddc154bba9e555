using System.Globalization;

namespace TariffDsl.Diagnostics;

/// <summary>Writes and reads decimals the same way in every culture.</summary>
internal static class Numbers
{
    // A decimal holds any number of so many digits.
    private const int SureDigits = 28;

    /// <summary>Every digit, without trailing zeros, so that 0.8 and 0.80 read alike.</summary>
    public static string Exact(decimal value)
    {
        if (value == 0)
        {
            return "0";
        }

        var text = value.ToString(CultureInfo.InvariantCulture);
        return text.Contains('.') ? text.TrimEnd('0').TrimEnd('.') : text;
    }

    /// <summary>For people: grouped thousands, and at most the given number of decimals.</summary>
    public static string Readable(decimal value, int decimals = 6) =>
        value.ToString("#,0." + new string('#', decimals), CultureInfo.InvariantCulture);

    /// <summary>An amount for a file: <c>1234.50</c>.</summary>
    public static string Cents(decimal value) => value.ToString("0.00", CultureInfo.InvariantCulture);

    /// <summary>An amount for people: <c>1,234.50</c>.</summary>
    public static string Money(decimal value) => value.ToString("#,0.00", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) =>
        $"{count.ToString("#,0", CultureInfo.InvariantCulture)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Reads plain digits with an optional sign and point. Fails rather than drop a digit.</summary>
    public static bool TryParseExact(string text, out decimal value) =>
        decimal.TryParse(
            text,
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out value
        )
        && (
            text.Length <= SureDigits
            || SignificantDigits(text) == SignificantDigits(value.ToString(CultureInfo.InvariantCulture))
        );

    private static string SignificantDigits(string text) =>
        text.Replace(".", "", StringComparison.Ordinal).Trim('+', '-', '0');
}

using TariffDsl.Data.Files;

namespace TariffDsl.Data.Mapping;

/// <summary>Knows the labels of the rows that spreadsheets add up other rows in.</summary>
internal static class TotalWords
{
    private const string Suffix = " Total";

    public static bool IsTotal(string text) =>
        text.Length <= 14
        && Headers.Fold(text.TrimEnd(':')) is "TOTAL" or "TOTALS" or "GRANDTOTAL" or "SUBTOTAL" or "SUB-TOTAL" or "SUM";

    /// <summary>What a label such as <c>C007 Total</c> would be the subtotal of; null if it is no such label.</summary>
    public static string? SubtotalOf(string text) =>
        text.EndsWith(Suffix, StringComparison.OrdinalIgnoreCase) ? text[..^Suffix.Length] : null;
}

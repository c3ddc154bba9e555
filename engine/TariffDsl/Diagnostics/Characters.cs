namespace TariffDsl.Diagnostics;

/// <summary>
/// Searches short texts for a range of characters. The framework's searches box their bounds until they have been
/// compiled again, which in a short run is never.
/// </summary>
internal static class Characters
{
    /// <summary>How many characters at the start of a text are in a range.</summary>
    public static int CountLeading(ReadOnlySpan<char> text, char lowest, char highest)
    {
        var count = 0;
        while (count < text.Length && char.IsBetween(text[count], lowest, highest))
        {
            count++;
        }

        return count;
    }

    public static bool AreAll(ReadOnlySpan<char> text, char lowest, char highest) =>
        CountLeading(text, lowest, highest) == text.Length;

    public static int LeadingDigits(ReadOnlySpan<char> text) => CountLeading(text, '0', '9');

    /// <summary>From the first digit to the last; empty if there is none.</summary>
    public static Range SpanOfDigits(ReadOnlySpan<char> text)
    {
        var end = text.Length;
        while (end > 0 && !char.IsAsciiDigit(text[end - 1]))
        {
            end--;
        }

        var start = 0;
        while (start < end && !char.IsAsciiDigit(text[start]))
        {
            start++;
        }

        return start..end;
    }
}

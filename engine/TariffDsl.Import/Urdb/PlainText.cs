using System.Globalization;
using System.Text;

namespace TariffDsl.Import.Urdb;

/// <summary>A record's text as one line in which every character can be seen.</summary>
internal static class PlainText
{
    /// <summary>Runs of white space become one space. A control or hidden character is spelled out, as <c>&lt;U+202E&gt;</c>.</summary>
    public static string Of(string text)
    {
        var plain = new StringBuilder(text.Length);
        var spaceIsDue = false;
        foreach (var rune in text.EnumerateRunes())
        {
            if (Rune.IsWhiteSpace(rune))
            {
                spaceIsDue = plain.Length > 0;
                continue;
            }

            if (spaceIsDue)
            {
                plain.Append(' ');
                spaceIsDue = false;
            }

            Append(plain, rune);
        }

        return plain.ToString();
    }

    private static void Append(StringBuilder plain, Rune rune)
    {
        if (IsHidden(rune))
        {
            plain.Append(CultureInfo.InvariantCulture, $"<U+{rune.Value:X4}>");
        }
        else if (rune.IsBmp)
        {
            plain.Append((char)rune.Value);
        }
        else
        {
            plain.Append(rune.ToString());
        }
    }

    private static bool IsHidden(Rune rune) =>
        Rune.GetUnicodeCategory(rune)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.OtherNotAssigned;
}

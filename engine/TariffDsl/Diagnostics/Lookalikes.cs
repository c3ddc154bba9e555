using System.Globalization;
using System.Text;

namespace TariffDsl.Diagnostics;

/// <summary>Finds names that a reader would take for one, so that one customer is not billed as two.</summary>
internal static class Lookalikes
{
    // Marks and letters that show nothing, besides Unicode's control and format characters.
    private const string Blanks = "\u034F\u115F\u1160\u2800\u3164\uFFA0";

    private const int FullWidthShift = '\uFF01' - '!';

    /// <summary>
    /// The known name that another would be taken for; null if there is none, or if it is known itself.
    /// </summary>
    public static string? Among(IReadOnlySet<string> known, string name)
    {
        if (known.Count == 0 || known.Contains(name))
        {
            return null;
        }

        var folded = Fold(name);
        return known.FirstOrDefault(other => Fold(other) == folded);
    }

    /// <summary>
    /// A name without its case, its spaces, what cannot be seen, a final full stop, or the way in which its letters are
    /// encoded.
    /// </summary>
    public static string Fold(string name)
    {
        var shown = new StringBuilder(name.Length);
        foreach (var letter in name.EnumerateRunes())
        {
            shown.Append(IsVisible(letter) ? PlainForm(letter).ToString() : "");
        }

        // Some capitals have a composed form where their small letters have none, and the other way round.
        var capitals = UnicodeForms.Compose(shown.ToString()).ToUpperInvariant();
        return UnicodeForms.Compose(capitals).TrimEnd('.');
    }

    private static bool IsVisible(Rune letter)
    {
        var isVariationSelector = letter.Value is (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0100 and <= 0xE01EF);
        var isBlank = Rune.IsWhiteSpace(letter) || (letter.IsBmp && Blanks.Contains((char)letter.Value));
        var isControl = Rune.GetUnicodeCategory(letter) is UnicodeCategory.Control or UnicodeCategory.Format;
        return !isVariationSelector && !isBlank && !isControl;
    }

    private static Rune PlainForm(Rune letter) =>
        letter.Value switch
        {
            >= '\uFF01' and <= '\uFF5E' => new Rune(letter.Value - FullWidthShift),
            '\u2010' or '\u2011' => new Rune('-'),
            '\u2019' => new Rune('\''),
            _ => letter,
        };
}

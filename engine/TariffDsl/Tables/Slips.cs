using System.Text.RegularExpressions;

namespace TariffDsl.Tables;

/// <summary>Tells a slip of the hand in a name from another name of the same family.</summary>
internal sealed partial class Slips(IEnumerable<string> names)
{
    private const int ShortestName = 5;
    private const int ShortestWord = 4;
    private const int LongestCode = 5;

    private readonly ILookup<int, Name> _byLength = names
        .Distinct()
        .Order(StringComparer.Ordinal)
        .Select(text => new Name(text))
        .ToLookup(name => name.Letters.Length);

    /// <summary>The names that a text is one slip away from.</summary>
    public List<string> Near(string text)
    {
        var typed = new Name(text);
        return
        [
            .. Enumerable
                .Range(typed.Letters.Length - 1, 3)
                .SelectMany(length => _byLength[length])
                .Where(meant => IsSlip(typed, meant))
                .Select(meant => meant.Text),
        ];
    }

    private static bool IsSlip(Name typed, Name meant)
    {
        if (meant.Letters.Length < ShortestName || typed.Numbers != meant.Numbers || typed.Text == meant.Text)
        {
            return false;
        }

        if (typed.Letters == meant.Letters)
        {
            return true;
        }

        var at = typed.Letters.AsSpan().CommonPrefixLength(meant.Letters);
        var typedRest = typed.Letters[at..];
        var meantRest = meant.Letters[at..];
        if (!IsOneEdit(typedRest, meantRest))
        {
            return false;
        }

        // Without small letters nothing shows where a word ends, so ZONEA and ZONEB may be a series.
        var isLastLetter = typedRest.Length <= 1 && meantRest.Length <= 1;
        if (meant.IsCapitals && (isLastLetter || meant.Letters.Length <= LongestCode))
        {
            return false;
        }

        var longer = typed.Letters.Length > meant.Letters.Length ? typed : meant;
        return longer.WordAt(at).Length >= ShortestWord;
    }

    // The two differ in their first letters: by one added, dropped or changed, or by two swapped.
    private static bool IsOneEdit(string typed, string meant)
    {
        if (typed.Length != meant.Length)
        {
            return typed.Length > meant.Length ? typed[1..] == meant : typed == meant[1..];
        }

        return typed[1..] == meant[1..] || IsSwap(typed, meant);
    }

    private static bool IsSwap(string typed, string meant) =>
        typed[0] == meant[1] && typed[1] == meant[0] && typed[2..] == meant[2..];

    // A capital after a small letter starts a word, as in ZoneA.
    [GeneratedRegex(@"\p{Lu}+[\p{Ll}\p{M}]*|[\p{Ll}\p{Lo}\p{M}]+")]
    private static partial Regex WordPattern();

    [GeneratedRegex(@"\d+")]
    private static partial Regex NumberPattern();

    private sealed class Name
    {
        private readonly List<string> _words;

        public Name(string text)
        {
            Text = text;
            _words = [.. WordPattern().Matches(text).Select(word => word.Value)];
            Letters = string.Concat(_words).ToUpperInvariant();
            Numbers = string.Join(' ', NumberPattern().Matches(text));
        }

        public string Text { get; }

        public string Letters { get; }

        public string Numbers { get; }

        public bool IsCapitals => !Text.Any(char.IsLower);

        public string WordAt(int letter)
        {
            foreach (var word in _words)
            {
                letter -= word.Length;
                if (letter < 0)
                {
                    return word;
                }
            }

            return "";
        }
    }
}

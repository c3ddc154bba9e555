using System.Globalization;

namespace TariffDsl.Diagnostics;

/// <summary>
/// Unicode's normalization form C, in which a letter and its accents have one spelling. The runtime's own
/// <see cref="string.Normalize()"/> does nothing under invariant globalization.
/// </summary>
internal static class UnicodeForms
{
    private const char FirstMark = '\u0300';

    /// <summary>The text with its letters composed. Half a surrogate pair becomes U+FFFD.</summary>
    public static string Compose(string text)
    {
        if (Characters.AreAll(text, '\0', (char)(FirstMark - 1)))
        {
            return text;
        }

        var parts = new List<int>(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            AddParts(rune.Value, parts);
        }

        return string.Concat(Join(parts).Select(char.ConvertFromUtf32));
    }

    private static void AddParts(int code, List<int> parts)
    {
        if (Data.Parts.TryGetValue(code, out var ownParts))
        {
            Array.ForEach(ownParts, part => AddParts(part, parts));
            return;
        }

        // A letter's marks are kept in the order of their classes.
        var place = parts.Count;
        while (ClassOf(code) > 0 && place > 0 && ClassOf(parts[place - 1]) > ClassOf(code))
        {
            place--;
        }

        parts.Insert(place, code);
    }

    private static List<int> Join(List<int> parts)
    {
        var joined = new List<int>(parts.Count);
        int? lastLetter = null;
        foreach (var code in parts)
        {
            if (lastLetter is { } letter && Reaches(code, letter) && Composite(joined[letter], code) is { } composite)
            {
                joined[letter] = composite;
                continue;
            }

            if (ClassOf(code) == 0)
            {
                lastLetter = joined.Count;
            }

            joined.Add(code);
        }

        return joined;

        bool Reaches(int code, int letter) => letter == joined.Count - 1 || ClassOf(joined[^1]) < ClassOf(code);
    }

    private static int ClassOf(int code) => Data.Classes.GetValueOrDefault(code);

    private static int? Composite(int first, int second) =>
        Data.Composites.TryGetValue((first, second), out var composite) ? composite : Hangul.Composite(first, second);

    /// <summary>Korean syllables are numbered by their letters, and so need no table.</summary>
    private static class Hangul
    {
        private const int FirstSyllable = 0xAC00;
        private const int LastSyllable = 0xD7A3;
        private const int FirstLead = 0x1100;
        private const int LastLead = 0x1112;
        private const int FirstVowel = 0x1161;
        private const int Vowels = 21;
        private const int NoTail = 0x11A7;
        private const int Tails = 28;

        public static int? Composite(int first, int second)
        {
            if (first is >= FirstLead and <= LastLead && second is >= FirstVowel and < FirstVowel + Vowels)
            {
                return FirstSyllable + ((((first - FirstLead) * Vowels) + second - FirstVowel) * Tails);
            }

            var lacksTail = first is >= FirstSyllable and <= LastSyllable && (first - FirstSyllable) % Tails == 0;
            return lacksTail && second is > NoTail and < NoTail + Tails ? first + second - NoTail : null;
        }
    }

    /// <summary>A class of its own, so that the tables are only read once some text needs them.</summary>
    private static class Data
    {
        public static readonly Dictionary<int, int[]> Parts = Entries(UnicodeTables.Composites)
            .Concat(Entries(UnicodeTables.Replaced))
            .ToDictionary(entry => entry[0], entry => entry[1..]);

        public static readonly Dictionary<(int First, int Second), int> Composites = Entries(UnicodeTables.Composites)
            .ToDictionary(entry => (entry[1], entry[2]), entry => entry[0]);

        public static readonly Dictionary<int, int> Classes = Entries(UnicodeTables.CombiningClasses)
            .ToDictionary(entry => entry[0], entry => entry[1]);

        private static IEnumerable<int[]> Entries(string table) =>
            table
                .Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Select(entry => Array.ConvertAll(entry.Split(':'), Hexadecimal));

        private static int Hexadecimal(string digits) =>
            int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
    }
}

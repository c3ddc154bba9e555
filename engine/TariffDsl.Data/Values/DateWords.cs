namespace TariffDsl.Data.Values;

/// <summary>Cuts a date into words: runs of digits or of letters, without the punctuation between them.</summary>
internal static class DateWords
{
    /// <summary>Takes up to a number of words from the start of a text. The "st" of "1st" is no word.</summary>
    public static List<string> Take(string text, int most, out string rest)
    {
        var words = new List<string>(most);
        var end = 0;
        while (words.Count < most)
        {
            var start = SkipPunctuation(text, end);
            if (start == text.Length || !char.IsAsciiLetterOrDigit(text[start]))
            {
                break;
            }

            end = EndOfWord(text, start);
            var word = text[start..end];
            if (word is not ("st" or "nd" or "rd" or "th"))
            {
                words.Add(word);
            }
        }

        rest = text[end..];
        return words;
    }

    private static int SkipPunctuation(string text, int at)
    {
        // A hyphen at the very start is a minus sign.
        if (at == 0 && text.StartsWith('-'))
        {
            return at;
        }

        while (at < text.Length && IsPunctuation(text[at]))
        {
            at++;
        }

        return at;
    }

    private static int EndOfWord(string text, int start)
    {
        var end = start + 1;
        while (end < text.Length && IsSameKind(text[start], text[end]))
        {
            end++;
        }

        return end;
    }

    private static bool IsPunctuation(char mark) => mark is '-' or '/' or '.' or ',' or '\'' || char.IsWhiteSpace(mark);

    private static bool IsSameKind(char first, char next) =>
        char.IsAsciiDigit(first) ? char.IsAsciiDigit(next) : char.IsAsciiLetter(next);
}

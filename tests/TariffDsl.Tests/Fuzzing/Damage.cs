using System.Text;
using System.Text.RegularExpressions;

namespace TariffDsl.Tests.Fuzzing;

/// <summary>Small random edits to a good sample.</summary>
internal static partial class Damage
{
    private static readonly string[] Marks =
    [
        .. "[ ] { } ( ) , ; : - \" ' # & * ! | > ? % @ \\ . .. /".Split(' '),
        .. "= + _ --- ... &a *a <<: !!str \\U E Z +14 Total é 😀".Split(' '),
        ": ",
        "- ",
        " ",
        "\t",
        "\n",
        "\r",
        "\r\n",
        "\n  ",
        "\0",
        "\u00A0",
        "\u2028",
        "\u0085",
        "\u0301",
        "\uFEFF",
        "\u0663",
        "",
    ];

    private static readonly string[] Extremes =
    [
        .. "0 1 -1 9 13 24 25 31 60 0.5 9999 2147483647 2147483648".Split(' '),
        .. "99999999999999999999 79228162514264337593543950335".Split(' '),
        .. "0.0000000000000000000000000001 1e400 0001-01-01 1900-01-01 2199-12-31 9999-12-31".Split(' '),
    ];

    /// <summary>
    /// A few edits. The <paramref name="words"/> mean something to the parser, and are put in place of others.
    /// </summary>
    public static string ToText(Random random, string text, params string[] words)
    {
        for (var edits = random.Pick(1, 1, 1, 2, 3); edits > 0 && text.Length > 0; edits--)
        {
            text = Edit(random, text, words);
        }

        return text;
    }

    /// <summary>Edits that take no care of where a character starts.</summary>
    public static byte[] ToBytes(Random random, byte[] bytes, int edits)
    {
        for (; edits > 0; edits--)
        {
            var start = random.Next(bytes.Length);
            var end = Math.Min(bytes.Length, start + random.Next(3));
            var splice = Encoding.UTF8.GetBytes(random.Pick(random.Pick(Marks, Marks, Extremes)));
            bytes = [.. bytes.AsSpan(0, start), .. splice, .. bytes.AsSpan(end)];
        }

        return bytes;
    }

    private static string Edit(Random random, string text, string[] words)
    {
        var at = random.Next(text.Length);
        var cut = Math.Min(random.Next(12), text.Length - at);
        var lines = text.Split('\n');
        return random.Next(8) switch
        {
            0 => text.Insert(at, random.Pick(Marks)),
            1 => text.Remove(at, cut).Insert(at, random.Pick(Marks)),
            2 or 3 => ReplaceOne(random, text, Number(), random.Pick(Extremes)),
            4 or 5 => ReplaceOne(random, text, Word(), random.Pick(words.Length > 0 ? words : Marks)),
            6 => ReplaceOne(random, text, Line(), random.Pick("", random.Pick(lines))),
            _ => random.Pick(text[..at], text.Insert(at, text.Substring(at, cut))),
        };
    }

    private static string ReplaceOne(Random random, string text, Regex pattern, string replacement)
    {
        var matches = pattern.Matches(text);
        if (matches.Count == 0)
        {
            return text + replacement;
        }

        var match = matches[random.Next(matches.Count)];
        return text.Remove(match.Index, match.Length).Insert(match.Index, replacement);
    }

    [GeneratedRegex("[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]+")]
    private static partial Regex Number();

    [GeneratedRegex("[A-Za-z_]+")]
    private static partial Regex Word();

    [GeneratedRegex(".+")]
    private static partial Regex Line();
}

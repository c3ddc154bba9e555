using System.Text;

namespace TariffDsl.Import.Packs.Drafts;

/// <summary>Writes <see cref="Urdb.PlainText"/> so that YAML reads back the same text, whatever it holds.</summary>
internal static class YamlText
{
    private const int Width = 110;

    private static readonly HashSet<string> Keywords = new(
        ["null", "true", "false", "yes", "no", "on", "off"],
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>The text on one line, outside <c>{ }</c>: bare if that is safe, and otherwise in quotes.</summary>
    public static string Scalar(string text) =>
        IsSafeBare(text)
            ? text
            : $"\"{text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)}\"";

    /// <summary>Writes a key, or a list's dash, and its text. Long text is folded under it.</summary>
    public static void AppendText(this StringBuilder yaml, int indent, string key, string text)
    {
        if (text.Length <= Width)
        {
            yaml.Line(indent, $"{key} {Scalar(text)}");
            return;
        }

        yaml.Line(indent, $"{key} >-");
        foreach (var line in Wrapped(text))
        {
            yaml.Line(indent + 2, line);
        }
    }

    public static void Line(this StringBuilder yaml, int indent, string line) =>
        yaml.Append(' ', indent).Append(line).Append('\n');

    /// <summary>The text, broken at spaces.</summary>
    public static IEnumerable<string> Wrapped(string text)
    {
        var start = 0;
        while (text.Length - start > Width)
        {
            var space = text.LastIndexOf(' ', start + Width, Width);
            var end = space < 0 ? text.IndexOf(' ', start + Width) : space;
            if (end < 0)
            {
                break;
            }

            yield return text[start..end];
            start = end + 1;
        }

        yield return text[start..];
    }

    private static bool IsSafeBare(string text) =>
        text.Length > 0
        && char.IsAsciiLetter(text[0])
        && text[^1] != ' '
        && !Keywords.Contains(text)
        && text.All(letter =>
            char.IsAsciiLetterOrDigit(letter) || " .,-()/&'%;".Contains(letter, StringComparison.Ordinal)
        );
}

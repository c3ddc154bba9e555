using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;

namespace TariffDsl.Rules.Layout;

/// <summary>Takes a scalar out of its file, so that it can be written at another indent with the same value.</summary>
internal static partial class WrittenScalars
{
    public static bool IsBlock(Scalar scalar) => scalar.Style is ScalarStyle.Literal or ScalarStyle.Folded;

    public static WrittenNode Read(Scalar scalar, string file, Place place)
    {
        var written = file[(int)scalar.Start.Index..(int)scalar.End.Index];
        if (
            place == Place.Formula
            && !HiddenCharacters.IsIn(written)
            && FormulaPhraser.Read(scalar.Value) is { } phrase
        )
        {
            return new WrittenFormula(phrase);
        }

        var lines = written.Split('\n');
        return IsBlock(scalar) ? Block(lines, scalar.Value, place) : new WrittenText([.. lines.Select(Trimmed)]);
    }

    // In double quotes, a backslash keeps the space after it.
    private static string Trimmed(string line) => EscapedSpaceOrEnd().Replace(line.TrimStart(' ', '\t'), "$1");

    private static WrittenBlock Block(string[] lines, string value, Place place)
    {
        var header = Header().Match(lines[0]).Value;

        // The scalar's last line end is followed by no more of it.
        var body = lines.Length > 1 ? lines[1..^1] : [];
        var indent = SharedIndent(body, value);
        var content = body.Select(line => line[Math.Min(indent, line.Length)..]).ToList();
        if (place == Place.Prose)
        {
            content = content.ConvertAll(line => line.TrimEnd(' ', '\t'));
        }

        var keepsBlankLines = header.Contains('+');
        while (!keepsBlankLines && content is [.., ""])
        {
            content.RemoveAt(content.Count - 1);
        }

        return new WrittenBlock(StatedIndent().Replace(header, $"{LayoutWriter.Step}"), content);
    }

    // It is what the first line of text has in the file and lacks in the value.
    private static int SharedIndent(string[] body, string value)
    {
        var inFile = body.FirstOrDefault(HasText);
        var inValue = value.Split('\n').FirstOrDefault(HasText);
        return inFile is null || inValue is null ? int.MaxValue : IndentOf(inFile) - IndentOf(inValue);
    }

    private static bool HasText(string line) => IndentOf(line) < line.Length;

    private static int IndentOf(string line) => line.Length - line.TrimStart(' ').Length;

    [GeneratedRegex(@"((?<!\\)(?:\\\\)*\\[ \t])[ \t]*$|(?<![ \t])[ \t]+$")]
    private static partial Regex EscapedSpaceOrEnd();

    [GeneratedRegex("^[|>][-+1-9]*")]
    private static partial Regex Header();

    [GeneratedRegex("[1-9]")]
    private static partial Regex StatedIndent();
}

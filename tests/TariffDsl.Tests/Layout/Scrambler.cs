using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Rules.Layout;
using TariffDsl.Tests.Reference;

namespace TariffDsl.Tests.Layout;

/// <summary>
/// Writes a rule file anew, untidily and with numbered comments. <paramref name="style"/> chooses what a formatter
/// keeps, such as braces and comments. <paramref name="spacing"/> chooses what it must not keep.
/// </summary>
internal sealed partial class Scrambler(Dice style, Dice spacing)
{
    private readonly StringBuilder _text = new();
    private int _comments;

    public static List<string> CommentsIn(string text) => [.. Comment().Matches(text).Select(match => match.Value)];

    public string Scramble(string text)
    {
        var root = YamlReader.Read(new SourceFile("sample.yaml", text), [])!;
        WriteBlock(root, Place.File, indent: 0, startsMidLine: false);
        _text.Append(NextComment()).Append(spacing.Pick("", "\n", " \n\n\n"));
        return _text.ToString();
    }

    private static string Spaces(int count) => new(' ', count);

    private string Gap(int least) => Spaces(spacing.Between(least, 3));

    private string NextComment() => $"# note {++_comments}: it's [not] {{a \"value\"}}, & #{_comments}.";

    private void EndLine()
    {
        _text.Append(style.Chance(10) ? Gap(1) + NextComment() : "");
        _text.Append(Gap(0)).Append(spacing.Chance(15) ? $"\n{Gap(0)}\n" : "\n");
    }

    private void StartLine(int indent)
    {
        _text.Append(style.Chance(10) ? $"{Spaces(indent)}{NextComment()}{Gap(0)}\n" : "");
        _text.Append(Spaces(indent));
    }

    private void WriteBlock(YamlNode node, Place place, int indent, bool startsMidLine)
    {
        foreach (var (at, item) in ((node as YamlList)?.Items ?? []).Index())
        {
            StartEntry(at);
            _text.Append('-');
            WriteValue(item, place.OfItems(), indent, isItem: true);
        }

        foreach (var (at, entry) in ((node as YamlMap)?.Entries ?? []).Index())
        {
            StartEntry(at);
            _text.Append(OneLine(entry.Key, place.OfKeys())).Append(Gap(0)).Append(':');
            WriteValue(entry.Value, place.OfValue(entry.Key.Text), indent, isItem: false);
        }

        void StartEntry(int at)
        {
            if (at > 0 || !startsMidLine)
            {
                StartLine(indent);
            }
        }
    }

    private void WriteValue(YamlNode node, Place place, int indent, bool isItem)
    {
        if (node is YamlScalar scalar)
        {
            WriteScalar(scalar, place, indent);
        }
        else if (node is YamlMap { Entries: [] } or YamlList { Items: [] } || style.Chance(20))
        {
            _text.Append(Gap(1));
            WriteFlow(node, place, indent);
            EndLine();
        }
        else if (isItem)
        {
            var gap = Gap(1);
            _text.Append(gap);
            WriteBlock(node, place, indent + 1 + gap.Length, startsMidLine: true);
        }
        else
        {
            EndLine();
            WriteBlock(node, place, indent + spacing.Between(node is YamlList ? 0 : 1, 5), startsMidLine: false);
        }
    }

    private void WriteScalar(YamlScalar scalar, Place place, int indent)
    {
        var isFoldedFormula = place == Place.Formula && spacing.Chance(40);
        var isProse = place != Place.Formula && scalar.Text.EndsWith('\n');
        if (!isFoldedFormula && !isProse)
        {
            _text.Append(Gap(1)).Append(OneLine(scalar, place));
            EndLine();
            return;
        }

        _text.Append(Gap(1)).Append(isProse ? "|" : spacing.Pick(">", ">-", "|"));
        _text.Append(style.Chance(10) ? Gap(1) + NextComment() : "").Append('\n');
        var margin = Spaces(indent + spacing.Between(1, 5));
        var body = isProse ? scalar.Text[..^1] : Respaced(scalar.Text, "\n");
        _text.AppendJoin("", body.Split('\n').Select(line => $"{margin}{line}\n"));
    }

    private void WriteFlow(YamlNode node, Place place, int indent)
    {
        if (node is YamlScalar scalar)
        {
            _text.Append(OneLine(scalar, place));
            return;
        }

        _text.Append(node is YamlMap ? '{' : '[').Append(Gap(0));
        foreach (var item in (node as YamlList)?.Items ?? [])
        {
            WriteFlow(item, place.OfItems(), indent);
            WriteComma(indent);
        }

        foreach (var entry in (node as YamlMap)?.Entries ?? [])
        {
            _text.Append(OneLine(entry.Key, place.OfKeys())).Append(':').Append(Gap(1));
            WriteFlow(entry.Value, place.OfValue(entry.Key.Text), indent);
            WriteComma(indent);
        }

        _text.Append(node is YamlMap ? '}' : ']');
    }

    private void WriteComma(int indent)
    {
        var nextLine = $"\n{Spaces(indent)}{Gap(1)}";
        _text.Append(Gap(0)).Append(',');
        _text.Append(style.Chance(5) ? $" {NextComment()}{nextLine}" : spacing.Pick(" ", "  ", nextLine));
    }

    private string OneLine(YamlScalar scalar, Place place)
    {
        if (place == Place.Formula)
        {
            return JsonSerializer.Serialize(Respaced(scalar.Text, " "));
        }

        return Plain().IsMatch(scalar.Text) ? scalar.Text : JsonSerializer.Serialize(scalar.Text);
    }

    // Quoted text keeps its spaces, and a comma needs its space so as not to read as a thousands separator.
    private string Respaced(string formula, string lineBreak) =>
        Joint()
            .Replace(formula.Trim(), joint => joint.Value.Trim() switch
                {
                    ['"' or '\'', ..] => joint.Value,
                    "" => spacing.Pick(" ", "   ", lineBreak),
                    "," => $"{Gap(0)},{spacing.Pick(" ", lineBreak)}",
                    var symbol => Gap(0) + symbol + Gap(0),
                })
            .Trim();

    [GeneratedRegex("""("[^"]*"|'[^']*')|\s*(?:[,()\[\]*+]|[=!<>]=|(?<=\b[A-Z])-(?=\d))\s*|\s+""")]
    private static partial Regex Joint();

    [GeneratedRegex(@"^\w([\w ./%-]*\w)?\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"# note \d+: .*\.")]
    private static partial Regex Comment();
}

using System.Globalization;
using System.Text;

namespace TariffDsl.Editing;

/// <summary>Writes new YAML. Every text is one scalar on one line, whatever it holds, so none can add a key.</summary>
/// <param name="step">How many spaces the file indents by.</param>
internal sealed class YamlText(int step)
{
    private const string Indicators = "-?:,[]{}#&*!|>'\"%@`";
    private const string BracketIndicators = ",[]{}?";

    private readonly StringBuilder _text = new();
    private readonly List<Placement> _placements = [];

    public Insertion At(int offset) => new(offset, _text.ToString()) { Placements = _placements };

    public YamlText Raw(string text)
    {
        _text.Append(text);
        return this;
    }

    public YamlText NewLine(int indent) => Raw("\n" + new string(' ', indent));

    /// <summary>Writes entries below each other. The first goes where the text now ends.</summary>
    public YamlText Block(IEnumerable<NewEntry> entries, int indent)
    {
        foreach (var (place, entry) in entries.Index())
        {
            if (place > 0)
            {
                NewLine(indent);
            }

            Scalar(entry.Key, isInBrackets: false).Raw(":");
            BlockValue(entry.Value, indent + step);
        }

        return this;
    }

    public YamlText Inline(IEnumerable<NewEntry> entries)
    {
        foreach (var (place, entry) in entries.Index())
        {
            Raw(place > 0 ? ", " : "").Scalar(entry.Key, isInBrackets: true).Raw(": ").Inline(entry.Value);
        }

        return this;
    }

    public YamlText Inline(NewNode node) =>
        node switch
        {
            NewMap map => Raw("{ ").Inline(map.Entries).Raw(" }"),
            NewList list => Raw("[").InlineItems(list).Raw("]"),
            _ => Scalar((NewText)node, isInBrackets: true),
        };

    public YamlText Scalar(NewText scalar, bool isInBrackets)
    {
        var start = _text.Length;
        var quote = CanBePlain(scalar.Text, isInBrackets) ? "" : "\"";
        var ends = new List<int>();
        Raw(quote);
        foreach (var letter in scalar.Text.EnumerateRunes())
        {
            Raw(quote == "" ? letter.ToString() : Escaped(letter));
            ends.AddRange(Enumerable.Repeat(_text.Length - start, letter.Utf16SequenceLength));
        }

        if (scalar.Change is not null)
        {
            _placements.Add(new Placement(scalar, start, ends));
        }

        return Raw(quote);
    }

    private static bool CanBePlain(string text, bool isInBrackets)
    {
        if (text.Length == 0 || text != text.Trim() || text is "~" or "null" or "Null" or "NULL" or "<<")
        {
            return false;
        }

        var startsWell = !Indicators.Contains(text[0]) || text is ['-', >= '0' and <= '9', ..];
        var endsEarly =
            text.Contains(": ", StringComparison.Ordinal)
            || text.Contains(" #", StringComparison.Ordinal)
            || text[^1] == ':';
        var breaksBrackets = isInBrackets && text.Any(BracketIndicators.Contains);
        return startsWell && !endsEarly && !breaksBrackets && !text.EnumerateRunes().Any(IsUnseen);
    }

    private static bool IsUnseen(Rune letter) =>
        letter.Value is 0xFFFD or 0xFFFE or 0xFFFF
        || (Rune.IsWhiteSpace(letter) && letter.Value != ' ')
        || Rune.GetUnicodeCategory(letter)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.PrivateUse;

    private static string Escaped(Rune letter) =>
        letter.Value switch
        {
            '"' or '\\' => $"\\{letter}",
            '\n' => "\\n",
            _ when !IsUnseen(letter) => letter.ToString(),
            _ => letter.IsBmp ? $"\\u{letter.Value:X4}" : $"\\U{letter.Value:X8}",
        };

    private void BlockValue(NewNode value, int indent)
    {
        switch (value)
        {
            case NewMap { IsInline: false } map:
                NewLine(indent).Block(map.Entries, indent);
                break;
            case NewList { IsInline: false, Items.Count: > 0 } list:
                list.Items.ForEach(item => NewLine(indent).Raw("-").BlockValue(item, indent));
                break;
            case NewText text:
                Raw(" ").Scalar(text, isInBrackets: false);
                break;
            default:
                Raw(" ").Inline(value);
                break;
        }
    }

    private YamlText InlineItems(NewList list)
    {
        foreach (var (place, item) in list.Items.Index())
        {
            Raw(place > 0 ? ", " : "").Inline(item);
        }

        return this;
    }
}

using System.Text;

namespace TariffDsl.Rules.Layout;

/// <summary>Writes a rule file in the one layout.</summary>
internal sealed class LayoutWriter
{
    public const int Step = 2;

    private const int Width = 120;

    /// <summary>Rows in braces read as a table, so they may run on further than a formula.</summary>
    private const int FlowWidth = 160;

    private readonly StringBuilder _text = new();

    public static string Write(WrittenCollection root)
    {
        var writer = new LayoutWriter();
        writer.WriteEntries(root, indent: 0, firstLead: "");
        return writer._text.ToString();
    }

    private static string Spaces(int count) => new(' ', count);

    private static string Joined(string head, string value) => value.Length == 0 ? head : $"{head} {value}";

    // The first entry of a list's item shares its line with the dash, so the lead holds that dash.
    private void WriteEntries(WrittenCollection collection, int indent, string firstLead)
    {
        var lead = firstLead;
        foreach (var entry in collection.Entries)
        {
            WriteEntry(entry, lead);
            lead = Spaces(indent);
        }

        WriteLines(collection.Below, indent);
    }

    private void WriteEntry(WrittenEntry entry, string lead)
    {
        WriteLines(entry.Above, lead.Length - lead.TrimStart(' ').Length);
        var opening = lead + (entry.Key is null ? "-" : FlowText.KeyOf(entry.Key, inBrackets: false));
        var head = Joined(opening, entry.Value.Anchor ?? "");
        var inner = lead.Length + Step;
        switch (entry.Value)
        {
            case WrittenText text:
                WriteText(head, text, entry.Beside, inner);
                break;
            case WrittenBlock block:
                WriteLine($"{head} {block.Header}", entry.Beside);
                WriteLines(block.Lines, inner);
                break;
            case WrittenFormula formula:
                WriteFormula(head, formula, entry.Beside, inner);
                break;
            case WrittenCollection collection:
                WriteCollection(head, entry, collection, inner);
                break;
        }
    }

    private void WriteText(string head, WrittenText text, string? beside, int indent)
    {
        string[] lines = [Joined(head, text.Lines[0]), .. text.Lines.Skip(1).Select(line => Indented(line, indent))];
        WriteLine(string.Join('\n', lines), beside);
    }

    private void WriteFormula(string head, WrittenFormula formula, string? beside, int indent)
    {
        var oneLine = $"{head} {FlowText.Of(formula, inBrackets: false)}";
        if (oneLine.Length <= Width)
        {
            WriteLine(oneLine, beside);
            return;
        }

        WriteLine($"{head} >", beside);
        WriteLines(formula.Phrase.Wrap(Width - indent), indent);
    }

    private void WriteCollection(string head, WrittenEntry entry, WrittenCollection collection, int indent)
    {
        var oneLine = FlowText.SuitsOneLine(collection) ? $"{head} {FlowText.Of(collection, inBrackets: false)}" : null;
        if (oneLine is not null && (oneLine.Length <= FlowWidth || collection.Entries.Count == 0))
        {
            WriteLine(oneLine, entry.Beside);
        }
        else if (entry.Key is null && collection.Anchor is null)
        {
            WriteLines(entry.Beside is null ? [] : [entry.Beside], head.Length - head.TrimStart(' ').Length);
            WriteEntries(collection, indent, firstLead: $"{head} ");
        }
        else if (oneLine is not null && IsListOfTexts(collection))
        {
            WriteLine(head, entry.Beside);
            WriteLines(Filled(collection).Wrap(Width - indent), indent);
        }
        else
        {
            WriteLine(head, entry.Beside);
            WriteEntries(collection, indent, Spaces(indent));
        }
    }

    private static bool IsListOfTexts(WrittenCollection collection) =>
        !collection.IsMap && collection.Entries.All(entry => entry.Value is WrittenText);

    private static Phrase Filled(WrittenCollection list)
    {
        var items = list.Entries.Select(item => new Phrase(FlowText.Of(item)));
        return new Phrase("[", Phrase.WithCommas([.. items]), "]");
    }

    private static string Indented(string line, int indent) => line.Length == 0 ? "" : Spaces(indent) + line;

    private void WriteLines(IEnumerable<string> lines, int indent)
    {
        foreach (var line in lines)
        {
            WriteLine(Indented(line, indent), beside: null);
        }
    }

    private void WriteLine(string line, string? beside) => _text.Append(Joined(line, beside ?? "")).Append('\n');
}

using System.Text.Json;
using TariffDsl.Binding;
using TariffDsl.Comparison;
using TariffDsl.Reports.Diff;
using TariffDsl.Reports.Plain;
using TariffDsl.Time;

namespace TariffDsl.Reports.Html;

/// <summary>
/// What the book holds, as data. Every version of every rule is there with its days, so a reader can pick any date.
/// </summary>
internal sealed class BookJson(BoundPack pack, Utf8JsonWriter json)
{
    private readonly RuleLayout _layout = new(symbol => "#" + symbol.Name);
    private readonly ILookup<Section, Rule> _rules = pack.Rules.ToLookup(rule => rule.Section);
    private readonly ILookup<Section, HistoryEntry> _history = History
        .Of(pack, pack.Sections)
        .ToLookup(entry => entry.Section);

    public static void Write(BoundPack pack, Stream stream) =>
        JsonReport.Write(stream, json => new BookJson(pack, json).WritePack());

    private void WritePack()
    {
        json.WriteString("name", pack.Name);
        WriteWords("about", pack.About);
        json.WriteString("utility", pack.Facts.Utility);
        json.WriteString("sector", pack.Facts.Sector);
        json.WriteString("applies_to", RuleLayout.Describe(pack.Facts.AppliesTo));
        json.WriteTexts("notes", pack.Facts.Notes);
        json.WriteString("currency", pack.Currency);
        json.WriteString("time_zone", pack.Calendar.Zone.Id);
        json.WriteString("week_starts", pack.Calendar.WeekStarts.ToString());
        json.WriteString("party", pack.Party.Name);
        json.WriteObjects("dimensions", pack.Dimensions, WriteDimension);
        json.WriteObjects("times", pack.Times.All, WriteTime);
        json.WriteObjects("sections", pack.Sections, WriteSection);
    }

    private void WriteDimension(Dimension dimension)
    {
        json.WriteString("index", dimension.Index);
        json.WriteString("name", dimension.Name);
        WriteWords("about", dimension.About);
        json.WriteTexts("members", dimension.FixedMembers ?? []);
    }

    private void WriteTime(Grain grain)
    {
        json.WriteString("index", pack.Times.LetterOf(grain));
        json.WriteString("name", pack.Calendar.Describe(grain));
    }

    private void WriteSection(Section section)
    {
        json.WriteString("section", section.Id);
        json.WriteString("title", section.TitleOn(Day.Earliest));
        json.WriteString("schedule", section.Declaration.Schedule);
        WriteWords("about", section.Declaration.Wording.About);
        WriteWords("reading", section.Declaration.Wording.Reading);
        json.WriteString("known_through", section.Declaration.KnownThrough?.ToString());
        json.WriteObjects("versions", _history[section], WriteVersion);
        json.WriteObjects("rules", _rules[section], WriteRule);
    }

    private void WriteVersion(HistoryEntry entry)
    {
        WriteDays(entry.Days);
        json.WriteString("title", entry.Title);
        json.WriteBoolean("ends", entry.Version.Ends);
        WriteWords("source", entry.Version.Source);
        WriteWords("assumed", entry.Version.Assumed);
        WriteWords("about", entry.Version.About);
        json.WriteString("summary", entry.Summary);
        var isWholeSection = entry.Changes.Any(change => change.Kind == ChangeKind.Section);
        json.WriteObjects("changes", isWholeSection ? [] : entry.Changes, WriteChange);
    }

    private void WriteChange(Change change)
    {
        json.WriteString("label", change.Label());
        json.WriteString("name", change.Subject());
        json.WriteMarkup("markup", RedlinePage.Show(change));
    }

    private void WriteRule(Rule rule)
    {
        var symbol = (rule as Definition)?.Symbol;
        json.WriteString("kind", KindOf(rule));
        json.WriteString("name", symbol?.Name ?? Meanings.KeyOf((LineRule)rule));
        json.WriteString("signature", symbol?.Signature);
        json.WriteString("title", (rule as LineRule)?.Declaration.Title);
        WriteDays(rule.Version is null ? null : rule.Life);
        json.WriteString("facts", RuleLayout.FactsOf(rule));
        WriteWords("about", rule.Wording.About);
        WriteWords("cites", rule.Wording.Cites);
        WriteWords("reading", rule.Wording.Reading);
        WriteWords("message", (rule as CheckDefinition)?.Message);
        json.WriteTexts("uses", rule.Uses.Select(use => use.Symbol.Name).Distinct().Order(StringComparer.Ordinal));
        json.WriteString("text", RuleText.Of(rule));
        json.WriteMarkup("markup", _layout.BodyOf(rule));
    }

    private static string KindOf(Rule rule) =>
        rule switch
        {
            LineRule => "line",
            FormulaDefinition => "formula",
            ParameterDefinition => "parameter",
            TimeTable => "table",
            InputDefinition => "input",
            CheckDefinition => "check",
            FunctionDefinition => "function",
            _ => throw new ArgumentOutOfRangeException(nameof(rule)),
        };

    private void WriteDays(DayRange? days)
    {
        json.WriteString("effective", days?.First.ToString());
        json.WriteString("until", days?.Last < Day.Latest ? days?.Last.ToString() : null);
    }

    private void WriteWords(string name, string? prose) => json.WriteString(name, RuleText.Words(prose));
}

using System.Xml.Linq;
using TariffDsl.Binding;
using TariffDsl.Comparison;
using TariffDsl.Reports.Diff;
using TariffDsl.Time;

namespace TariffDsl.Reports.Html;

/// <summary>A pack as a book: every section with its equations, definitions, readings and versions.</summary>
internal sealed class BookPage
{
    private readonly BoundPack _pack;
    private readonly Dependents _dependents;
    private readonly ILookup<Section, Rule> _rules;
    private readonly ILookup<Section, HistoryEntry> _history;
    private readonly MathWriter _math = new(symbol => "#" + AnchorOf(symbol));

    private BookPage(BoundPack pack)
    {
        (_pack, _dependents, _rules) = (
            pack,
            new Dependents(pack, DayRange.Always),
            pack.Rules.ToLookup(rule => rule.Section)
        );
        _history = History.Of(pack, pack.Sections).ToLookup(entry => entry.Section);
    }

    public static void Write(TextWriter output, BoundPack pack) =>
        Page.Write(output, "book", pack.Name, new BookPage(pack).View());

    private object View() =>
        new
        {
            _pack.Name,
            _pack.About,
            _pack.Currency,
            Zone = _pack.Calendar.Zone.Id,
            WeekStarts = _pack.Calendar.WeekStarts.ToString(),
            Party = _pack.Party.Name,
            Dimensions = _pack
                .Dimensions.Select(dimension => new
                {
                    dimension.Name,
                    dimension.Index,
                    dimension.About,
                    Members = dimension.FixedMembers,
                    Aliases = dimension.Spellings.DescribeAliases(),
                    Attributes = dimension.Attributes.ConvertAll(attribute =>
                        attribute.Spellings.DescribeAliases() is { } aliases
                            ? $"{attribute.Name} (also {aliases})"
                            : attribute.Name
                    ),
                })
                .ToList(),
            Grains = Enum.GetValues<Grain>()
                .Select(grain => new
                {
                    Index = grain.Letter(),
                    Name = grain == Grain.Period ? "billing period" : grain.Noun(),
                })
                .ToList(),
            Schedules = _pack
                .Sections.GroupBy(section => section.Declaration.Schedule)
                .Select(schedule => new { Name = schedule.Key, Sections = schedule.Select(View).ToList() })
                .ToList(),
        };

    private object View(Section section)
    {
        // A name's entry stands in the section that states it last, with its earlier texts folded under it.
        var names = _rules[section]
            .OfType<Definition>()
            .Where(definition => definition == definition.Symbol.Definitions[^1])
            .ToList();
        var lines = _rules[section].OfType<LineRule>().ToList();
        return new
        {
            section.Id,
            Anchor = AnchorOf(section),
            Title = section.TitleOn(Day.Latest),
            section.Declaration.Wording,
            KnownThrough = section.Declaration.KnownThrough is { } day ? day.ToString() : null,
            Ended = section.Versions is [.., { Ends: true } last] ? last.Effective.ToString() : null,
            Groups = new[]
            {
                Group("Statement lines", lines),
                Group("Equations", names.OfType<FormulaDefinition>()),
                Group("Parameters", names.OfType<ParameterDefinition>()),
                Group("Inputs", names.OfType<InputDefinition>()),
                Group("Checks", names.OfType<CheckDefinition>()),
                Group("Functions", names.OfType<FunctionDefinition>()),
            }
                .OfType<object>()
                .ToList(),
            Versions = _history[section].Select(View).ToList(),
        };
    }

    private object? Group(string heading, IEnumerable<Rule> rules) =>
        rules.OrderBy(rule => rule.Life.Last < Day.Latest).Select(View).ToList() is [_, ..] entries
            ? new { Heading = heading, Entries = entries }
            : null;

    private object View(Rule rule)
    {
        var symbol = (rule as Definition)?.Symbol;
        var earlier = symbol?.Definitions.SkipLast(1).Reverse() ?? [];
        return new
        {
            Anchor = symbol is null ? null : AnchorOf(symbol),
            Name = symbol?.Signature ?? Meanings.KeyOf((LineRule)rule),
            Title = (rule as LineRule)?.TitleOn(rule.Life.Last),
            Facts = FactsOf(rule),
            IsPast = rule.Life.Last < Day.Latest,
            Life = rule.Version is null ? null : rule.Life.Describe(),
            Body = BodyOf(rule),
            rule.Wording,
            (rule as CheckDefinition)?.Message,
            Uses = Links(
                rule.Uses.Select(use => use.Symbol)
                    .Where(used => used != symbol)
                    .OrderBy(used => used.Name, StringComparer.Ordinal)
                    .Select(used => used.Definitions[^1])
            ),
            UsedBy = Links(
                symbol is null ? [] : _dependents.Of(symbol).Where(user => (user as Definition)?.Symbol != symbol)
            ),
            Earlier = earlier
                .Select(definition => new { Life = definition.Life.Describe(), Body = BodyOf(definition) })
                .ToList(),
        };
    }

    private static object View(HistoryEntry entry) =>
        new
        {
            Effective = entry.Version.Effective.ToString(),
            entry.Version.Source,
            entry.Version.Assumed,
            entry.Version.About,
            Summary = entry.Summary.Replace("->", "→", StringComparison.Ordinal),
            Changes = entry.Changes.Any(change => change.Kind == ChangeKind.Section)
                ? []
                : entry
                    .Changes.Select(change => new
                    {
                        Label = change.Label(),
                        Name = change.Subject(),
                        Body = RedlinePage.Show(change),
                    })
                    .ToList(),
        };

    private XElement? BodyOf(Rule rule) =>
        rule switch
        {
            ExpressionDefinition expression => Equations.Show(_math.Equation(expression)),
            LineRule line => new XElement(
                "div",
                new XAttribute("class", "bills"),
                line.IsCredit ? "Credits" : "Charges",
                Equations.Show(_math.Write(line.Amount)),
                line.Recovers is null
                    ? null
                    : new object[] { "and must recover", Equations.Show(_math.Write(line.Recovers.Body)) },
                line.OnChange == Rules.OnChange.Split ? null : $"(on_change: {Rules.OnChangeWords.Word(line.OnChange)})"
            ),
            ParameterDefinition { Symbol.Dimensions: [_, ..] dimensions } table => new XElement(
                "table",
                new XAttribute("class", "cells"),
                Row("th", [.. dimensions.Select(dimension => dimension.Name), "value"]),
                table.Cells.Values.Select(cell =>
                    Row("td", [.. cell.Members, Equations.Grouped(RuleText.Of(table, cell))])
                )
            ),
            ParameterDefinition => new XElement(
                "p",
                new XAttribute("class", "values"),
                Equations.Grouped(RuleText.Of(rule))
            ),
            FunctionDefinition => new XElement("pre", RuleText.Of(rule)),
            _ => null,
        };

    private static string FactsOf(Rule rule) =>
        rule switch
        {
            InputDefinition { Bounds.IsNone: false } input => $"{input.Meaning}, {input.Bounds}",
            InputDefinition => rule.Meaning,
            FormulaDefinition { Bounds.IsNone: false } formula =>
                $"{formula.Symbol.Unit} (if supplied, {formula.Bounds})".TrimStart(),
            FormulaDefinition formula => formula.Symbol.Unit.ToString(),
            ParameterDefinition { MissingIsZero: true } => "missing is zero",
            CheckDefinition check => check.Severity.ToString().ToLowerInvariant(),
            _ => "",
        };

    private static XElement Row(string tag, string[] cells) => new("tr", cells.Select(cell => new XElement(tag, cell)));

    private static List<Link> Links(IEnumerable<Rule> rules) =>
        [
            .. rules
                .Select(rule =>
                    rule is Definition { Symbol: var symbol }
                        ? new Link(symbol.Name, AnchorOf(symbol))
                        : new Link($"line {((LineRule)rule).Id}", AnchorOf(rule.Section))
                )
                .Distinct(),
        ];

    private static string AnchorOf(Symbol symbol) => $"name-{symbol.Name}";

    private static string AnchorOf(Section section) => $"section-{Uri.EscapeDataString(section.Id)}";

    private sealed record Link(string Text, string Anchor);
}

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
    private readonly RuleLayout _layout = new(symbol => "#" + AnchorOf(symbol));

    private BookPage(BoundPack pack)
    {
        _pack = pack;
        _dependents = new Dependents(pack, DayRange.Always);
        _rules = pack.Rules.ToLookup(rule => rule.Section);
        _history = History.Of(pack, pack.Sections).ToLookup(entry => entry.Section);
    }

    public static void Write(TextWriter output, BoundPack pack) =>
        Page.Write(output, "book", pack.Name, new BookPage(pack).View());

    private object View() =>
        new
        {
            _pack.Name,
            _pack.About,
            _pack.Facts.Utility,
            _pack.Facts.Sector,
            AppliesTo = RuleLayout.Describe(_pack.Facts.AppliesTo),
            _pack.Facts.Notes,
            _pack.Currency,
            Zone = _pack.Calendar.Zone.Id,
            WeekStarts = _pack.Calendar.WeekStarts.ToString(),
            Party = _pack.Party.Name,
            Dimensions = _pack.Dimensions.Select(View).ToList(),
            Grains = _pack.Times.All.Select(View).ToList(),
            Schedules = _pack
                .Sections.GroupBy(section => section.Declaration.Schedule)
                .Select(schedule => new { Name = schedule.Key, Sections = schedule.Select(View).ToList() })
                .ToList(),
        };

    private static object View(Dimension dimension) =>
        new
        {
            dimension.Name,
            dimension.Index,
            dimension.About,
            Members = dimension.FixedMembers,
            Aliases = dimension.Spellings.DescribeAliases(),
            Attributes = dimension.Attributes.ConvertAll(NameWithAliases),
        };

    private static string NameWithAliases(DimensionAttribute attribute) =>
        attribute.Spellings.DescribeAliases() is { } aliases ? $"{attribute.Name} (also {aliases})" : attribute.Name;

    private object View(Grain grain) =>
        new { Index = _pack.Times.LetterOf(grain), Name = _pack.Calendar.Describe(grain) };

    private object View(Section section) =>
        new
        {
            section.Id,
            Anchor = AnchorOf(section),
            Title = section.TitleOn(Day.Latest),
            section.Declaration.Wording,
            KnownThrough = section.Declaration.KnownThrough?.ToString(),
            Ended = section.Versions is [.., { Ends: true } last] ? last.Effective.ToString() : null,
            Groups = GroupsOf(section),
            Versions = _history[section].Select(View).ToList(),
        };

    private List<RuleGroup> GroupsOf(Section section)
    {
        // A name's entry stands in the section that states it last, with its earlier texts folded under it.
        var names = _rules[section]
            .OfType<Definition>()
            .Where(definition => definition == definition.Symbol.Definitions[^1])
            .ToList();
        List<RuleGroup> groups =
        [
            Group("Statement lines", _rules[section].OfType<LineRule>()),
            Group("Equations", names.OfType<FormulaDefinition>()),
            Group("Parameters", names.OfType<ParameterDefinition>()),
            Group("Holidays, seasons and bands", names.OfType<TimeTable>()),
            Group("Inputs", names.OfType<InputDefinition>()),
            Group("Checks", names.OfType<CheckDefinition>()),
            Group("Functions", names.OfType<FunctionDefinition>()),
        ];
        return groups.FindAll(group => group.Entries.Count > 0);
    }

    private RuleGroup Group(string heading, IEnumerable<Rule> rules) =>
        new(heading, [.. rules.OrderBy(IsPast).Select(View)]);

    private static bool IsPast(Rule rule) => rule.Life.Last < Day.Latest;

    private object View(Rule rule)
    {
        var symbol = (rule as Definition)?.Symbol;
        var earlier = symbol?.Definitions.SkipLast(1).Reverse() ?? [];
        return new
        {
            Anchor = symbol is null ? null : AnchorOf(symbol),
            Name = symbol?.Signature ?? Meanings.KeyOf((LineRule)rule),
            Title = (rule as LineRule)?.TitleOn(rule.Life.Last),
            Facts = RuleLayout.FactsOf(rule),
            IsPast = IsPast(rule),
            Life = rule.Version is null ? null : rule.Life.Describe(),
            Body = _layout.BodyOf(rule),
            rule.Wording,
            (rule as CheckDefinition)?.Message,
            Uses = Links(OthersUsedBy(rule, symbol)),
            UsedBy = Links(symbol is null ? [] : OthersUsing(symbol)),
            Earlier = earlier
                .Select(definition => new { Life = definition.Life.Describe(), Body = _layout.BodyOf(definition) })
                .ToList(),
        };
    }

    private static IEnumerable<Rule> OthersUsedBy(Rule rule, Symbol? own) =>
        rule
            .Uses.Select(use => use.Symbol)
            .Where(used => used != own)
            .OrderBy(used => used.Name, StringComparer.Ordinal)
            .Select(used => used.Definitions[^1]);

    private IEnumerable<Rule> OthersUsing(Symbol symbol) =>
        _dependents.Of(symbol).Where(user => (user as Definition)?.Symbol != symbol);

    private static object View(HistoryEntry entry)
    {
        var isWholeSection = entry.Changes.Any(change => change.Kind == ChangeKind.Section);
        return new
        {
            Effective = entry.Version.Effective.ToString(),
            entry.Version.Source,
            entry.Version.Assumed,
            entry.Version.About,
            Summary = entry.Summary.Replace("->", "→", StringComparison.Ordinal),
            Changes = isWholeSection ? [] : entry.Changes.Select(View).ToList(),
        };
    }

    private static object View(Change change) =>
        new
        {
            Label = change.Label(),
            Name = change.Subject(),
            Body = RedlinePage.Show(change),
        };

    private static List<Link> Links(IEnumerable<Rule> rules) => [.. rules.Select(LinkTo).Distinct()];

    private static Link LinkTo(Rule rule) =>
        rule is Definition definition
            ? new Link(definition.Symbol.Name, AnchorOf(definition.Symbol))
            : new Link($"line {((LineRule)rule).Id}", AnchorOf(rule.Section));

    private static string AnchorOf(Symbol symbol) => $"name-{symbol.Name}";

    private static string AnchorOf(Section section) => $"section-{Uri.EscapeDataString(section.Id)}";

    private sealed record RuleGroup(string Heading, List<object> Entries);

    private sealed record Link(string Text, string Anchor);
}

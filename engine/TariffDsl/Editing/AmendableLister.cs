using NodaTime;
using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Editing;

/// <summary>Finds what an amendment of a section may name.</summary>
internal static class AmendableLister
{
    public static AmendableSection List(BoundPack pack, string id, LocalDate date)
    {
        var section = SectionOf(pack, id);
        var day = DayOf(date);
        return new AmendableSection(
            section.Id,
            section.TitleOn(day),
            [.. section.Versions.Select(version => version.Effective.Date)],
            [.. RulesOf(pack, section, day).Select(rule => RuleForm.Of(rule).Describe())]
        );
    }

    public static Section SectionOf(BoundPack pack, string id) =>
        pack.Sections.Find(section => section.Id == id.Trim()) ?? throw AmendProblems.UnknownSection(id, pack);

    public static Day DayOf(LocalDate date)
    {
        var iso = date.WithCalendar(CalendarSystem.Iso);
        return iso >= Day.Earliest.Date && iso <= Day.Latest.Date ? Day.Of(iso) : throw AmendProblems.DateOutOfRange();
    }

    /// <summary>The rule of a name on a day.</summary>
    /// <exception cref="TariffException">An amendment of that section cannot change it.</exception>
    public static Definition RuleNamed(string name, BoundPack pack, Section section, Day day)
    {
        if (pack.Find(name) is not { } symbol)
        {
            var own = RulesOf(pack, section, day).Select(rule => rule.Symbol.Name).ToList();
            throw AmendProblems.UnknownName(name, section, own, pack);
        }

        return symbol.On(day) switch
        {
            null when symbol.Definitions.TrueForAll(rule => rule.Section != section) =>
                throw AmendProblems.OtherSection(symbol.Definitions[^1], section),
            null => throw AmendProblems.NotInForce(symbol, day),
            InputDefinition => throw AmendProblems.IsInput(symbol),
            { Symbol.Kind: not SymbolKind.Value } rule => throw AmendProblems.CannotBeAmended(rule),
            var rule when rule.Section != section => throw AmendProblems.OtherSection(rule, section),
            var rule => rule,
        };
    }

    private static IEnumerable<Definition> RulesOf(BoundPack pack, Section section, Day day) =>
        pack.Definitions.Where(rule =>
            rule.Section == section && rule.Symbol.Kind == SymbolKind.Value && rule.Life.Contains(day)
        );
}

using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Editing;

/// <summary>What is wrong with an amendment, or worth knowing about it.</summary>
internal static class AmendProblems
{
    private const int MostListed = 12;

    public static TariffException NoSource() =>
        Refusal("TD1020", "the amendment has no source", "name the order or filing behind it");

    public static TariffException NoChanges() =>
        Refusal("TD1020", "the amendment changes nothing", "give at least one new value");

    public static TariffException DateOutOfRange() =>
        Refusal("TD1020", "the amendment's date is out of range", $"give one from {Day.Earliest} to {Day.Latest}");

    public static TariffException NoText(string name) =>
        Refusal("TD1020", $"{name} is given no value", "give its new value or formula");

    public static TariffException UnknownSection(string id, BoundPack pack)
    {
        var holder = pack.Lines.Find(line => line.Id == id)?.Section;
        var under = pack.Sections.Select(section => section.Id).Where(other => Section.IsWithin(other, id)).ToList();
        var all = pack.Sections.ConvertAll(section => section.Id);
        var remedy = under.Count > 0 ? Choose(under) : Spelling.Suggest(id, all, Choose(all));
        return Refusal(
            "TD1021",
            $"unknown section '{id}'",
            holder is null ? remedy : $"that line is in section {holder}"
        );
    }

    public static TariffException NotAName(string name) =>
        Refusal(
            "TD1021",
            $"'{name}' is not the name of a value",
            "write it like Share, Rate[Peak] or Energy[tier 2].price"
        );

    public static TariffException UnknownName(string name, Section section, List<string> own, BoundPack pack)
    {
        var elsewhere = Spelling.Nearest(name, pack.Symbols.Select(symbol => symbol.Name));
        var fallback = own.Count == 0 ? "nothing in the section can be amended on that date" : Choose(own);
        if (elsewhere is not null && pack.Find(elsewhere)!.Definitions[^1].Section is var other && other != section)
        {
            fallback = $"did you mean '{elsewhere}', of section {other}?";
        }

        return Refusal("TD1021", $"section {section} has no '{name}'", Spelling.Suggest(name, own, fallback));
    }

    public static TariffException OtherSection(Definition rule, Section section) =>
        Refusal(
            "TD1022",
            $"{rule.Symbol} belongs to section {rule.Section.Label}, and not to {section}",
            $"amend section {rule.Section}"
        );

    public static TariffException NotInForce(Symbol symbol, Day day)
    {
        var lives = DayRange.Join(symbol.Definitions.Select(rule => rule.Life)).Select(life => life.Describe());
        return Refusal("TD1022", $"{symbol} is not in force on {day}", $"it is in force {string.Join(" and ", lives)}");
    }

    public static TariffException IsInput(Symbol symbol) =>
        Refusal("TD1022", $"{symbol} is an input, which no version states", "give its new value in the data");

    public static TariffException CannotBeAmended(Definition rule) =>
        Refusal(
            "TD1022",
            $"{rule.Symbol} is a {(rule is CheckDefinition ? "check" : "function")}, and not a value",
            $"write its new version in {rule.Span.File.Path}"
        );

    public static TariffException NoSuchCell(string name, string example) =>
        Refusal("TD1023", $"'{name}' is not one value", $"name it like {example}");

    public static TariffException UnknownPart(string what, string typed, string table, IReadOnlyList<string> known) =>
        Refusal("TD1023", $"{table} has no {what} '{typed}'", Spelling.Suggest(typed, known, Choose(known)));

    public static TariffException SeveralRows(string typed, string table, IReadOnlyList<string> labels) =>
        Refusal(
            "TD1023",
            $"{table} has several rows for '{typed}'",
            $"write {string.Join(" or ", labels.Select(label => $"[{label}]"))}"
        );

    public static TariffException GivenTwice(string name) =>
        Refusal("TD1024", $"{name} is given two new values", "keep one of them");

    public static TariffException AlreadyStated(string name, Day day, SourceSpan version) =>
        new(
            new Diagnostic(
                Severity.Error,
                "TD1025",
                $"the version of {day} already states {name}, and an amendment overwrites nothing",
                version.Location,
                "give another date; or, if that version is mistaken, correct it in the file"
            )
        );

    public static TariffException CannotPlace(SourceFile file, string reason) =>
        new(
            new Diagnostic(
                Severity.Error,
                "TD1026",
                $"the amendment cannot be added without changing what is there: {reason}",
                new SourceLocation(file.Path),
                "write this version in the file by hand"
            )
        );

    public static TariffException LacksPercentSign(string name, string before, string typed, string meaning) =>
        Refusal(
            "TD1027",
            $"{name} is {before}, and {typed} would make it {meaning}%",
            $"write {typed}%, or {meaning}% if that is meant"
        );

    public static Diagnostic MemberReachesBack(string member, Dimension dimension, Rule rule) =>
        new(
            Severity.Error,
            "TD1035",
            $"'{member}' is a {dimension} that no rule names yet, and would exist in earlier periods too",
            rule.Span.Location,
            $"this reads every {dimension}, even one with no data; write the version by hand if that is meant"
        );

    public static Diagnostic Retroactive(Section section, Day day, IEnumerable<Day> later, List<string> outcomes) =>
        new(
            Severity.Warning,
            "TD1028",
            $"the amendment is retroactive: {day} is before section {section}'s {Versions([.. later])}",
            Remedy: "periods that were billed under the old rules may need resettling"
        )
        {
            Details = outcomes,
        };

    public static string Overridden(string name, Day by) =>
        $"{name} holds until {by - 1}; the version of {by} overrides it";

    public static string CarriesOn(string name) => $"{name} carries on through every later version";

    public static Diagnostic PastKnownText(Section section, Day known) =>
        Note(
            "TD1029",
            $"the text of section {section} is still known only through {known}, and later runs will say so",
            "if nothing else has changed since then, move known_through in the section's file"
        );

    public static Diagnostic JoinsVersion(Day day) =>
        Note(
            "TD1030",
            $"the changes join the version of {day}, whose source stays as it is",
            "their own source is kept in a comment above that version"
        );

    public static Diagnostic NewRow(string table, string row, IEnumerable<string> known) =>
        Note(
            "TD1031",
            $"'{row}' is new in {table}",
            Spelling.Nearest(row, known) is { } near ? $"it is added beside '{near}'" : null
        );

    public static Diagnostic Unchanged(string name, string text) => Note("TD1031", $"{name} is {text} already", null);

    private static string Versions(List<Day> days) =>
        days is [var only] ? $"version of {only}" : $"versions of {string.Join(", ", days)}";

    private static string Choose(IReadOnlyList<string> names) =>
        $"choose from {string.Join(", ", names.Take(MostListed))}{(names.Count > MostListed ? " and others" : "")}";

    private static Diagnostic Note(string code, string message, string? remedy) =>
        new(Severity.Note, code, message, Remedy: remedy);

    private static TariffException Refusal(string code, string message, string remedy) =>
        new(new Diagnostic(Severity.Error, code, message, Remedy: remedy));
}

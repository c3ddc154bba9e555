using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>
/// The wording of what stops a settlement (TD042x), and of what a run has to say about itself (TD043x, TD044x).
/// </summary>
internal static class SettlementProblems
{
    public static Diagnostic NoRulesInForce(DayRange days, IEnumerable<LineRule> lines, Day? asOf)
    {
        var when = asOf is { } day ? $"on {day}" : days.Describe();
        var spells = DayRange.Join(lines.Select(line => line.Life)).ConvertAll(spell => spell.Describe());
        var remedy =
            spells.Count > 0
                ? $"the lines asked for are in force {string.Join(", and ", spells)}"
                : "the pack has no statement lines";
        var earliest = lines.MinBy(line => line.Life.First)?.Version?.Span.Location;
        return new Diagnostic(Severity.Error, "TD0420", $"no rules are in force {when}", earliest, remedy);
    }

    public static Diagnostic CheckFailed(CheckDefinition check, string where, IReadOnlyList<string> details)
    {
        var code = check.Severity == Severity.Error ? "TD0424" : "TD0430";
        var failure = check.Message ?? $"{FormulaPrinter.Print(check.Formula.Body)} does not hold";
        var message = where.Length > 0 ? $"{failure}: {where}" : failure;
        var at = check.Span.Location with { LineText = null };
        return new Diagnostic(check.Severity, code, message, at) { Section = check.Section.Label, Details = details };
    }

    public static Diagnostic CheckNotMade(CheckDefinition check, string reason) =>
        new(Severity.Note, "TD0431", $"check {check.Symbol.Name} could not be made: {reason}");

    public static Diagnostic NoData(IEnumerable<Symbol> inputs) =>
        new(Severity.Note, "TD0432", $"inputs with no data: {Names(inputs)}");

    public static Diagnostic NoDataInPeriod(IEnumerable<Symbol> inputs) =>
        new(Severity.Note, "TD0432", $"inputs with data only for other times: {Names(inputs)}");

    public static Diagnostic NotInForce(Section section, IEnumerable<Symbol> inputs, DayRange days, Day rulesDay)
    {
        var state = rulesDay < section.Versions[0].Effective ? "not yet" : "no longer";
        return new Diagnostic(
            Severity.Warning,
            "TD0433",
            $"section {section.Label} is {state} in force {days.Describe()}, "
                + $"so it bills nothing for its data then: {Names(inputs)}"
        );
    }

    public static Diagnostic Supplied(IEnumerable<string> values) =>
        new(Severity.Note, "TD0434", $"data supplies these, in place of their formulas: {string.Join(", ", values)}");

    public static Diagnostic PartlySupplied(IEnumerable<Symbol> totals) =>
        new(
            Severity.Warning,
            "TD0435",
            $"data supplies only some values of {Names(totals)}; the rest were worked out from the rows at hand",
            Remedy: "if those rows are not the whole market's, supply every value"
        );

    public static Diagnostic MarketNotProved(IReadOnlyList<string> proved)
    {
        var message =
            "market-wide balances were not proved, nor market-wide checks made, "
            + "because data supplies the market's totals";
        if (proved.Count > 0)
        {
            message += $"; these lines read none of those, and were proved: {string.Join(", ", proved)}";
        }

        return new Diagnostic(Severity.Note, "TD0436", message);
    }

    public static Diagnostic NotProved(IEnumerable<string> lines) =>
        new(
            Severity.Note,
            "TD0436",
            "not proved, because the amounts are supplied or the run covers only part of what they recover: "
                + $"{string.Join(", ", lines)}"
        );

    public static Diagnostic PastKnownText(Day day, IReadOnlyList<Section> sections)
    {
        var which =
            sections.Count == 1
                ? $"section {sections[0].Id}"
                : $"{sections.Count} sections from {sections[0].Id} to {sections[^1].Id}";
        var message = $"the text of {which} is known only through {day}; later amendments are not held";
        return new Diagnostic(Severity.Note, "TD0437", message);
    }

    public static Diagnostic NoteOfPack(string note) => new(Severity.Note, "TD0819", note);

    public static Diagnostic SchedulesLeftOut(IEnumerable<string> schedules) =>
        new(Severity.Note, "TD0438", $"not settled, having no data: {string.Join(", ", schedules)}");

    public static Diagnostic NothingBilled(DayRange days) =>
        new(Severity.Warning, "TD0439", $"nothing is billed for {PeriodText.Format(days)}");

    public static Diagnostic LeftUndefined(int count, string first) =>
        new(Severity.Note, "TD0440", $"left out as undefined: {first}{(count > 1 ? $" and {count - 1} more" : "")}");

    public static Diagnostic NothingToExplain(string target) => NothingToExplain(target, MinorUnit.Cent);

    public static Diagnostic NothingToExplain(string target, MinorUnit unit) =>
        new(
            Severity.Error,
            "TD0425",
            $"'{target}' has no line or value for that period and those members",
            Remedy: $"lines of {unit.Plain(0)} are left out; "
                + "name the formula and each of its members to see why it is zero"
        );

    public static Diagnostic CannotExtract(string party, string reason, string remedy) =>
        new(Severity.Error, "TD0426", $"cannot extract the data of '{party}': {reason}", Remedy: remedy);

    private static string Names(IEnumerable<Symbol> symbols) =>
        string.Join(", ", symbols.Select(symbol => symbol.Name));
}

using TariffDsl.Diagnostics;

namespace TariffDsl.Rules;

/// <summary>The wording of every problem with the form of a table of holidays, seasons or bands.</summary>
internal static class RowFormProblems
{
    public static Diagnostic NoRows(Head head, TimeTableKind kind) =>
        Shape(head.NameSpan, $"'{head.Name.Text}' must be followed by its rows", $"write each like {ExampleOf(kind)}");

    public static Diagnostic NoTimes(YamlEntry row, TimeTableKind kind) =>
        Shape(
            row.Key.Span,
            $"this row must be the name of a {kind.Noun}, and then when it is",
            row.IsTailOfText ? "inside { }, put quotes around text with a comma" : $"write it like {ExampleOf(kind)}"
        );

    public static Diagnostic WordingAmongRows(YamlScalar key) =>
        Shape(key.Span, $"'{key.Text}' stands among the rows", $"put the rows under 'rows:', beside '{key.Text}:'");

    public static Diagnostic OtherwiseWithCell(SourceSpan at, string key) =>
        Shape(
            at,
            $"a row with 'otherwise' holds all that the others leave, so it takes no '{key}'",
            $"delete '{key}', or delete 'otherwise' and state the row's times"
        );

    public static Diagnostic NotAHoliday(YamlScalar rule) =>
        Cell(
            rule.Span,
            $"'{rule.Text.Trim()}' is not a rule for a holiday",
            "write it like December 25, 2032-06-03, last Monday of May, 2 days before Easter or Monday before May 25"
        );

    public static Diagnostic NotAMove(YamlScalar rule) =>
        Cell(
            rule.Span,
            $"'{rule.Text.Trim()}' does not end in a known way of moving a holiday",
            $"end it with one of: {string.Join("; ", WeekendMove.All.Select(move => move.Text))}"
        );

    public static Diagnostic NotDaysOfYear(RowItem item) =>
        Cell(
            item.Span,
            $"'{item.Text}' is not some days of the year",
            "write it like June 1 to September 30, or Jun-Sep"
        );

    public static Diagnostic NotMonths(RowItem item) =>
        Cell(item.Span, $"'{item.Text}' is not a month or a range of months", "write it like Nov, or Jan-Mar");

    public static Diagnostic NotHours(RowItem item) =>
        Cell(
            item.Span,
            $"'{item.Text}' is not a span of hours",
            "write two times on the 24-hour clock, like 14:00-19:00; the whole day is 00:00-24:00"
        );

    private static string ExampleOf(TimeTableKind kind) =>
        kind.Key switch
        {
            "holidays" => "'Christmas Day: December 25'",
            "seasons" => "'Summer: June 1 to September 30'",
            _ => "'- { band: Peak, days: Mon-Fri, hours: 14:00-19:00 }'",
        };

    private static Diagnostic Shape(SourceSpan at, string message, string remedy) =>
        FileProblems.Error("TD0270", at, message, remedy);

    private static Diagnostic Cell(SourceSpan at, string message, string remedy) =>
        FileProblems.Error("TD0271", at, message, remedy);
}

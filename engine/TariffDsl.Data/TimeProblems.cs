using NodaTime;
using TariffDsl.Binding;
using TariffDsl.Time;
using static TariffDsl.Data.DataProblems;

namespace TariffDsl.Data;

/// <summary>The wording of problems with the way in which a table gives its times.</summary>
internal static class TimeProblems
{
    private const string MidnightRemedy =
        "write it as 24:00, or put 'midnight: same-date' or 'midnight: next-date' in sources.yaml";

    public static Refusal NotOneHour(string start, string end) =>
        new(
            "TD0379",
            $"{Quote(start)} to {Quote(end)} is neither an hour or less nor whole days",
            "give a row for each interval, each hour or each day"
        );

    public static Refusal DaysOfAnotherClock(string start, string end, string zone) =>
        new(
            "TD0379",
            $"{Quote(start)} to {Quote(end)} does not run from midnight to midnight in {zone}",
            "check the pack's time_zone, or give a row for each hour"
        );

    public static Refusal NumberedInterval(string text) =>
        new("TD0704", $"{Quote(text)} is a number, and not a time of day", "give each row's start, as in 13:15");

    public static Refusal PastMidnight(string text, LocalDate date) =>
        new(
            "TD0378",
            $"{Quote(text)} lies past the end of {Day.Of(date)}",
            "if rows are named by their ends, name the column 'interval_ending', whose last is 24:00"
        );

    public static Refusal PowerForDays(Symbol symbol) =>
        new(
            "TD0705",
            $"a power is given for whole days, but {symbol.Name} is in {symbol.Unit}",
            "give the energy of such rows, in a table of their own"
        );

    public static Diagnostic FlowAveraged(SourceLocation at, Symbol symbol) =>
        new(
            Severity.Error,
            "TD0706",
            $"{symbol.Name} is a flow, so its finer rows are added up and cannot be averaged",
            at,
            "remove 'finer_rows', and give the column's 'unit' if it holds power; or give the name 'kind: level'"
        );

    public static Refusal ZonesDisagree(string label, string otherColumn, string otherLabel) =>
        new(
            "TD0374",
            $"the time is given in {Quote(label)}, but column {Quote(otherColumn)} says {Quote(otherLabel)}",
            "correct one of the two, or ignore one column in sources.yaml"
        );

    public static Diagnostic ReadNewestFirst(string table, LocalDate date) =>
        new(
            Severity.Note,
            "TD0352",
            $"the hour that the clock change repeats on {Day.Of(date)} has no label; "
                + "the newest rows come first, so the first of the two is taken as the later",
            new(table)
        );

    public static Refusal RepeatedHourOutOfOrder(string name, ZonedDateTime first, ZonedDateTime second) =>
        new(
            "TD0393",
            $"{name} came twice on {Day.Of(first.Date)}, "
                + "and the day's rows are in no order that shows which is which",
            CellProblems.ClockChangeRemedy(first, second)
        );

    public static Refusal UnclearMidnight(string text, LocalDate date) =>
        new(
            "TD0394",
            $"nothing shows whether the hour ending {Quote(text)} is the last of {Day.Of(date)} "
                + "or of the day before",
            MidnightRemedy
        );

    public static Diagnostic MidnightMisjudged(string table) =>
        new(
            Severity.Error,
            "TD0394",
            "the later rows show that an hour ending 00:00 is the last of its own date, which the first rows did not",
            new(table),
            MidnightRemedy
        );

    public static Diagnostic ZeroInSkippedHour(SourceLocation at, LocalDate date) =>
        new(
            Severity.Note,
            "TD0395",
            $"a row of 0 for the hour that the clock change skips on {Day.Of(date)} is passed over",
            at,
            "if the file keeps standard time or UTC all year, give its 'utc_offset' under 'constants' in sources.yaml"
        );

    public static Diagnostic HeaderSaysOtherwise(SourceLocation at, string header, string said, string used) =>
        new(
            Severity.Warning,
            "TD0396",
            $"the header {Quote(header)} says {Quote(said)}, but the column is read as {Quote(used)}",
            at,
            "correct the header or sources.yaml"
        );

    public static Diagnostic HourColumnsUnnamed(SourceLocation at, string first) =>
        new(
            Severity.Error,
            "TD0397",
            $"there is a column for each hour, from {Quote(first)} on, but nothing says what they hold",
            at,
            "say it in sources.yaml, as in 'other_columns: { as: NAME, header_is: hour_ending }'"
        );

    public static Diagnostic NotAnHourHeader(SourceLocation at, string header) =>
        new(
            Severity.Error,
            "TD0397",
            $"column {Quote(header)} stands among a column for each hour, but names no hour",
            at,
            "ignore it in sources.yaml, and give any values that it has in a table of their own"
        );

    public static Diagnostic HourColumnsTakenAs(SourceLocation at, string name) =>
        new(
            Severity.Note,
            "TD0398",
            $"the columns for each hour are read as {name}, the only hourly input that fits the table",
            at,
            $"to confirm it, put 'other_columns: {{ as: {name}, header_is: hour }}' in sources.yaml"
        );

    public static Diagnostic EndsTakenAs(string table, bool isLastDay) =>
        new(
            Severity.Note,
            "TD0399",
            isLastDay
                ? "the rows show that an end at midnight names the last day, so that day is included"
                : "the rows show that an end is the midnight after the last day, so its date is not included",
            new(table)
        );
}

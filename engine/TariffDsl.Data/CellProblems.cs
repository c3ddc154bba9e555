using System.Globalization;
using NodaTime;
using TariffDsl.Data.Values;
using TariffDsl.Diagnostics;
using TariffDsl.Time;
using static TariffDsl.Data.DataProblems;

namespace TariffDsl.Data;

/// <summary>What is wrong with a cell, before its row and column are known.</summary>
internal sealed record Refusal(string Code, string Cause, string Remedy)
{
    public Diagnostic At(SourceLocation row, string column) =>
        new(Severity.Error, Code, $"in column {Quote(column)}, {Cause}", row, Remedy);
}

/// <summary>The wording of every problem with a single cell of a data file (TD036x to TD038x).</summary>
internal static class CellProblems
{
    public static Refusal NotANumber(string text) =>
        new(
            "TD0360",
            $"{Quote(text)} is not a number",
            "write a number such as 1234.50, with no unit or note beside it"
        );

    public static Refusal TooManyDigits(string text) =>
        new(
            "TD0361",
            $"{Quote(text)} has more digits than can be kept exactly",
            "round it to 28 digits, at most 28 of them after the point"
        );

    public static Refusal OtherDecimalMark(string text, DecimalMark mark)
    {
        var used = mark == DecimalMark.Point ? "point" : "comma";
        var other = mark == DecimalMark.Point ? "comma" : "point";
        return new(
            "TD0362",
            $"{Quote(text)} does not fit a table that is read with a decimal {used}",
            $"write all its numbers one way, or put 'decimal: {other}' in sources.yaml"
        );
    }

    public static Refusal TwoReadings(string text, decimal one, decimal other) =>
        new(
            "TD0363",
            $"{Quote(text)} could be {Numbers.Exact(one)} or {Numbers.Exact(other)}",
            "put 'decimal: point' or 'decimal: comma' in sources.yaml"
        );

    public static Refusal StrayPercent(string text) =>
        new(
            "TD0364",
            $"{Quote(text)} is a percentage, but the column has a unit or a factor",
            "write the quantity itself, without a percent sign or format"
        );

    public static Refusal OtherCurrency(string text, string currency) =>
        new("TD0365", $"{Quote(text)} is not in {currency}, the pack's currency", $"give the amount in {currency}");

    public static Refusal Null(string text) =>
        new(
            "TD0366",
            $"{Quote(text)} stands where a number should",
            "fill in the value, or say what it means in sources.yaml: 'null: zero' or 'null: missing'"
        );

    public static Refusal BlankValue { get; } =
        new("TD0367", "the cell is blank, and a value is needed", "fill in the value");

    public static Refusal BlankOrError { get; } =
        new(
            "TD0367",
            "the cell is blank or holds an error, and an .xls file does not tell which",
            "save the workbook as .xlsx, or put 'blank: zero' or 'blank: missing' in sources.yaml"
        );

    public static Refusal Faulty(string what) =>
        new(
            "TD0368",
            $"the cell holds {Printable(what)}",
            "mend the cell; in a workbook, recalculate and save it again"
        );

    public static Refusal BlankIndex() =>
        new(
            "TD0369",
            "the cell is blank, so the row cannot be placed",
            "fill it in on every row, without merged cells; or remove the row"
        );

    public static Refusal NullMember(string text) =>
        new("TD0369", $"{Quote(text)} stands where a name should", "fill in the name, or remove the row");

    public static Refusal UnprintableMember(string text) =>
        new(
            "TD0370",
            $"{Quote(text)} holds a line break or a character that cannot be shown",
            "retype the name; if the file is in another encoding, put 'encoding:' in sources.yaml"
        );

    public static Refusal NotATime(string text, Grain grain) =>
        new("TD0371", $"{Quote(text)} is not {Binding.BoundType.Time(grain)}", $"write it like {Example(grain)}");

    public static Refusal OtherDateOrder(string text) =>
        new(
            "TD0372",
            $"{Quote(text)} is only a date with its day and month the other way round",
            "put 'dates: day-first' (or 'month-first') in sources.yaml, or write dates like 2030-01-31"
        );

    public static Refusal HourInDayColumn(string text, Grain grain) =>
        new(
            "TD0373",
            $"{Quote(text)} has a time of day, which {Binding.BoundType.Time(grain)} has not",
            "if the rows are hours, name the column 'hour'; if they are shorter, 'interval'"
        );

    public static Refusal DayInLongerColumn(string text, LocalDate date, Grain grain) =>
        new(
            "TD0373",
            $"{Quote(text)} is read as {Day.Of(date)}, which neither starts nor ends a {grain.Noun()}",
            $"write it like {Example(grain)}; if the rows are days, name the column 'day'"
        );

    public static Refusal TimesDisagree(string text, string otherColumn, string otherText) =>
        new(
            "TD0374",
            $"{Quote(text)} does not lie within {Quote(otherText)} in column {Quote(otherColumn)}",
            "correct one of the two, or ignore one column in sources.yaml"
        );

    public static Refusal HourWithoutDate(string text) =>
        new(
            "TD0375",
            $"{Quote(text)} has no date",
            $"add a 'date' column, or write the hour like {Example(Grain.Hour)}"
        );

    public static Refusal DateWithoutHour(string text) =>
        new("TD0375", $"{Quote(text)} has no time of day", "add the time; if the rows are days, name the column 'day'");

    public static Refusal UnknownZone(string text, string label, DateTimeZone home) =>
        new(
            "TD0376",
            $"{Quote(text)} is labelled {Quote(label)}, which is not a time of {home.Id}",
            "label it with an offset such as -05:00, with UTC, or with a zone's full name"
        );

    public static Refusal StartOrEnd(string text) =>
        new(
            "TD0377",
            $"nothing shows whether {Quote(text)} is an hour's start (0-23) or its end (1-24)",
            "name the column 'hour_beginning' or 'hour_ending', in the file or in sources.yaml"
        );

    public static Refusal HourOutOfRange(string text, LocalDate date, bool isEnding) =>
        isEnding
            ? new(
                "TD0378",
                $"{Quote(text)} does not end an hour of {Day.Of(date)}, whose hours end at 1 to 24",
                "if hours are numbered from 0, name the column 'hour_beginning'"
            )
            : new(
                "TD0378",
                $"{Quote(text)} does not start an hour of {Day.Of(date)}, whose hours start at 0 to 23",
                "if hours are numbered by their ends, name the column 'hour_ending'"
            );

    public static Refusal NotOnTheHour(string text) =>
        new(
            "TD0379",
            $"{Quote(text)} is not on the hour",
            "if rows are shorter than an hour, name the column 'interval' for starts or 'interval_ending' for ends"
        );

    public static Refusal HourNeverWas(string text, LocalDate date, DateTimeZone zone) =>
        new(
            "TD0380",
            $"{Quote(text)} did not exist: the clock change of {Day.Of(date)} in {zone.Id} skips it",
            "remove the row; if the file keeps standard time or UTC all year, "
                + "give its 'utc_offset' under 'constants' in sources.yaml"
        );

    public static Refusal LoneRepeatedHour(string name, ZonedDateTime first, ZonedDateTime second) =>
        new(
            "TD0381",
            $"{name} came twice on {Day.Of(first.Date)} because of the clock change, "
                + "and nothing says which of the two this lone row is",
            $"give both hours, the earlier first; or label this one {Label(first)} or {Label(second)}"
        );

    public static Refusal UnclearHourNumber(string name, LocalDate date, int hours) =>
        new(
            "TD0382",
            $"the clock change gives {Day.Of(date)} {hours} hours, "
                + $"and nothing shows whether {name} goes by the clock or counts them",
            "put 'hour_numbers: clock' or 'hour_numbers: count' in sources.yaml"
        );

    public static string ClockChangeRemedy(ZonedDateTime first, ZonedDateTime second) =>
        $"the clock change of {Day.Of(first.Date)} makes {first.Hour:00}:{first.Minute:00} come twice: "
        + $"label the first {Label(first)} and the second {Label(second)}";

    private static string Label(ZonedDateTime time)
    {
        var offset = time.Offset.ToString("m", CultureInfo.InvariantCulture);
        return $"{time.GetZoneInterval().Name} ({offset})";
    }

    private static string Example(Grain grain) =>
        grain switch
        {
            Grain.Interval => "2030-01-31T13:30",
            Grain.Hour => "2030-01-31T13:00",
            Grain.Day => "2030-01-31",
            Grain.Week or Grain.Period => "2030-01-05..2030-01-11",
            Grain.Month => "2030-01",
            Grain.Quarter => "2030-Q1",
            _ => "2030",
        };
}

using NodaTime;
using TariffDsl.Binding;
using TariffDsl.Data.Files;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Data;

/// <summary>The wording of every problem with a data file, its header or a whole row (TD031x to TD035x).</summary>
internal static class DataProblems
{
    private const int LongestQuoted = 60;
    private const string SkipRemedy = "give it 'skip: true' in sources.yaml";

    /// <summary>Text from a file, made safe and short for a terminal.</summary>
    public static string Printable(string text)
    {
        var shown = text.Take(LongestQuoted).Select(letter => char.IsControl(letter) ? '\uFFFD' : letter);
        var ellipsis = text.Length > LongestQuoted ? "…" : "";
        return string.Concat(shown) + ellipsis;
    }

    public static string Quote(string text) => $"'{Printable(text)}'";

    public static Diagnostic NoSuchPath(string path) =>
        new(
            Severity.Error,
            "TD0310",
            $"there is no file or folder '{path}'",
            Remedy: "name a data file, or a folder of them"
        );

    public static Diagnostic Unreadable(string file, string reason) =>
        Error(
            "TD0311",
            new(file),
            $"cannot read this file: {reason}",
            "make sure that it is whole and readable, or save it again"
        );

    public static Diagnostic Damaged(string file, string detail) =>
        Error(
            "TD0311",
            new(file),
            $"this file is damaged, or is not what its name says ({Printable(detail.TrimEnd('.'))})",
            "fetch it again, or save it as .xlsx or CSV"
        );

    public static Diagnostic Locked(string file) =>
        Error("TD0312", new(file), "this file is protected by a password", "save a copy without one");

    public static Diagnostic PastLimit(SourceLocation at, string what) =>
        Error(
            "TD0313",
            at,
            $"past a limit: {what}",
            "check that the file is what it seems; if it is, unpack or split it"
        );

    public static Diagnostic TooManyUnlabelled(SourceLocation at) =>
        Error(
            "TD0313",
            at,
            $"past a limit: more than {Numbers.Count(DataLimits.WaitingRows, "unlabelled row")} "
                + "on days when the clock changes",
            "split the file, or add a 'utc_offset' column"
        );

    public static Diagnostic FileNotRead(string file) =>
        Warning(
            "TD0314",
            new(file),
            "this file is not read: it is not CSV, TSV, Excel, Parquet or zip",
            $"save it in one of those forms, or {SkipRemedy}"
        );

    public static Diagnostic OtherForm(string file, string form) =>
        Error("TD0314", new(file), $"this is {form}, which cannot be read", "save it as .xlsx or CSV");

    public static Diagnostic NotUtf8(string file) =>
        new(
            Severity.Note,
            "TD0315",
            "this file is not UTF-8, and is read as Windows-1252",
            new(file),
            "if its names look wrong, put 'encoding:' in sources.yaml"
        );

    public static Diagnostic OpenQuote(SourceLocation at) =>
        Error(
            "TD0316",
            at,
            "a quote opens in this row and is never closed",
            "close it; inside quotes, write a quote as \"\""
        );

    public static Diagnostic WrongWidth(SourceLocation at, int cells, int columns, char separator) =>
        Error(
            "TD0317",
            at,
            $"this row has {Numbers.Count(cells, "field")}, but the header has {columns}",
            cells > columns
                ? $"put quotes around any number or name that holds {NameOf(separator)}"
                : "complete the row, or remove it if it is a note; the file may have been cut short"
        );

    public static Diagnostic NoHeader(string table, Row? likeliest, IEnumerable<string> names)
    {
        if (likeliest is null)
        {
            return Warning("TD0320", new(table), "this file is empty", $"remove it, or {SkipRemedy}");
        }

        var headers = Array.ConvertAll(likeliest.Cells, cell => cell.Text);
        var nearest = headers.Select(header => Spelling.Nearest(header, names)).OfType<string>().FirstOrDefault();
        return Warning(
            "TD0320",
            new(table, likeliest.Number),
            $"this table is not read: none of its columns ({List(headers)}) matches a name in the pack",
            nearest is null
                ? $"give it a header row, map its columns in sources.yaml, or {SkipRemedy}"
                : $"did you mean '{nearest}'?"
        );
    }

    public static Diagnostic NoValueColumn(SourceLocation at) =>
        Warning("TD0320", at, "this table is not read: it has no column of values", $"add one, or {SkipRemedy}");

    public static Diagnostic UnmatchedColumn(
        SourceLocation at,
        string header,
        string name,
        IEnumerable<string> names
    ) =>
        Warning(
            "TD0321",
            at,
            $"column {Quote(header)} matches nothing in the pack, and is not read",
            Spelling.Suggest(name, names, "map it or ignore it in sources.yaml")
        );

    public static Diagnostic ParameterColumn(SourceLocation at, string name) =>
        Warning(
            "TD0322",
            at,
            $"column '{name}' is not read: it is a parameter, which the rules state",
            $"to try another value, use --set {name}=VALUE"
        );

    public static Diagnostic UnnamedColumn(SourceLocation at, int column, string text) =>
        Warning(
            "TD0323",
            at,
            $"column {column} has no header, so {Quote(text)} and its other cells are not read",
            "name the column, or remove it"
        );

    public static Diagnostic AttributeWithoutOwner(SourceLocation at, string header, DimensionAttribute attribute) =>
        Warning(
            "TD0324",
            at,
            $"column {Quote(header)} is not read: it describes {BoundType.Member(attribute.Owner)}, "
                + "and the table names none",
            $"add a '{attribute.Owner.Name}' column"
        );

    public static Diagnostic TwoMeanings(SourceLocation at, string header, IReadOnlyList<string> names) =>
        Error(
            "TD0325",
            at,
            $"column {Quote(header)} could be {string.Join(" or ", names.Select(Quote))}",
            "write the one that you mean, exactly so"
        );

    public static Diagnostic RepeatedColumn(SourceLocation at, string first, string second) =>
        Error(
            "TD0326",
            at,
            $"columns {Quote(first)} and {Quote(second)} give the same thing",
            "remove one, or ignore it in sources.yaml"
        );

    public static Diagnostic MissingIndex(
        SourceLocation at,
        Symbol symbol,
        string dimension,
        IReadOnlyList<string> unmatched
    ) =>
        Error(
            "TD0327",
            at,
            $"{symbol.Signature} is given by {dimension}, but this table has no '{dimension}' column",
            AddColumnRemedy(dimension, unmatched)
        );

    public static Diagnostic FlowWithoutTime(
        SourceLocation at,
        Symbol symbol,
        Grain grain,
        IReadOnlyList<string> unmatched
    ) =>
        Error(
            "TD0328",
            at,
            $"{symbol.Signature} adds up over time, but this table has no time column such as '{grain.Noun()}'",
            AddColumnRemedy(grain.Noun(), unmatched)
        );

    public static Diagnostic HalfARange(SourceLocation at, string header, string missing) =>
        Error(
            "TD0328",
            at,
            $"column {Quote(header)} needs a column '{missing}' beside it",
            "add it, or name the column after its grain, such as 'hour', 'day' or 'month'"
        );

    public static Diagnostic ExtraIndex(SourceLocation at, Symbol symbol, string header) =>
        Error(
            "TD0329",
            at,
            $"{symbol.Signature} is not given by {Quote(header)}, but this table is",
            $"move {symbol.Name} to a table of its own, or ignore that column in sources.yaml"
        );

    public static Diagnostic WrongUnit(SourceLocation at, string unit, Symbol symbol) =>
        Error(
            "TD0330",
            at,
            $"{Quote(unit)} cannot be converted to the unit of {symbol.Name}, {symbol.Time.Describe(symbol.Unit)}",
            "give it in that unit, or give the column that 'unit' and a 'times' factor in sources.yaml"
        );

    public static Diagnostic PowerRowsAddedUp(SourceLocation at, Symbol symbol) =>
        Warning(
            "TD0225",
            at,
            $"{symbol.Signature} is power, which is a level, "
                + $"but these shorter rows will be added up for each {symbol.Grain!.Value.Noun()}",
            $"give one row for each {symbol.Grain.Value.Noun()}, "
                + $"or give {symbol.Name} the rows' own time index and take max(... for ...) in a formula"
        );

    public static Diagnostic NotAnInvoice(SourceLocation at, IEnumerable<string> needed, string missing) =>
        Error(
            "TD0331",
            at,
            $"an invoice needs the columns {List(needed)}, and this has no '{missing}'",
            "add it, or map one of its columns in a sources.yaml beside it"
        );

    public static Diagnostic UnknownTarget(YamlScalar name, string expected, IEnumerable<string> names) =>
        Error(
            "TD0340",
            name.Span.Location,
            $"{Quote(name.Text)} is not {expected}",
            Spelling.Suggest(
                name.Text,
                names.Where(other => other != name.Text),
                "'tariff template' lists the pack's names"
            )
        );

    public static Diagnostic UnusedEntry(SourceLocation at) =>
        Warning("TD0341", at, "this entry matches no file or sheet", "check its patterns");

    public static Diagnostic UnusedColumnRule(YamlScalar header) =>
        Warning(
            "TD0342",
            header.Span.Location,
            $"none of this entry's files has a column {Quote(header.Text)}",
            "write the file's header on the left, and the pack's name on the right"
        );

    public static Diagnostic TotalRow(SourceLocation at, string label) =>
        Error(
            "TD0350",
            at,
            $"{Quote(label)} looks like a row of totals, which would count everything twice",
            "remove the row, or put 'total_rows: skip' in sources.yaml ('keep' if it is a real name)"
        );

    public static Diagnostic TotalColumn(SourceLocation at, string header) =>
        Error(
            "TD0350",
            at,
            $"{Quote(header)} looks like a column of totals, which would count everything twice",
            "list it under 'ignore' in sources.yaml"
        );

    public static Diagnostic BlankIsZero(SourceLocation at, Symbol symbol) =>
        Warning(
            "TD0351",
            at,
            $"{symbol.Name} is blank here; its blank cells count as zero",
            "fill them in, or put 'blank: zero' (or 'blank: error') in sources.yaml"
        );

    public static Diagnostic TakenInFileOrder(string table, LocalDate date) =>
        new(
            Severity.Note,
            "TD0352",
            $"the hour that the clock change repeats on {Day.Of(date)} has no label, "
                + "so its rows are taken in file order",
            new(table)
        );

    public static Diagnostic AssumedMonthFirst(string table, string date) =>
        Warning(
            "TD0353",
            new(table),
            $"dates such as {Quote(date)} are read month first, and none in this table shows that to be right",
            "put 'dates: day-first' or 'dates: month-first' in sources.yaml"
        );

    private static string NameOf(char separator) => separator == '\t' ? "a tab" : $"'{separator}'";

    private static string AddColumnRemedy(string name, IReadOnlyList<string> unmatched) =>
        unmatched.Count == 0
            ? $"add the column, or give '{name}' under 'constants' in sources.yaml"
            : $"if it is one of the columns that match nothing ({List(unmatched)}), "
                + $"rename that or map it to '{name}' in sources.yaml; or else add it";

    private static string List(IEnumerable<string> texts) =>
        string.Join(", ", texts.Where(text => text.Length > 0).Take(6).Select(Quote));

    private static Diagnostic Error(string code, SourceLocation at, string message, string remedy) =>
        new(Severity.Error, code, message, at, remedy);

    private static Diagnostic Warning(string code, SourceLocation at, string message, string remedy) =>
        new(Severity.Warning, code, message, at, remedy);
}

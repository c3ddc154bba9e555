using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl.Auditing.Resettling;

/// <summary>The wording of problems with resettling.</summary>
internal static class ResettleProblems
{
    private const string GivePaidDate = "add --paid DATE, or a 'paid' column to the billed file";

    public static TariffException SameFile(string path, string earlier) =>
        Error(
            "TD0916",
            path == earlier
                ? "this billed file is given twice"
                : $"this billed file is given twice, first as {earlier}",
            new SourceLocation(path),
            "give each file once, since their amounts add up"
        );

    public static TariffException SameRows(string table, string earlier) =>
        Error(
            "TD0916",
            $"this billed file has the same rows as {earlier}, and so would count twice",
            new SourceLocation(table),
            "give one of them; if both really were billed, put their rows in one file"
        );

    public static TariffException Folder(string path) =>
        Error(
            "TD0917",
            "this is a folder, and what was billed is given file by file",
            new SourceLocation(path),
            $"name its files, as in --billed {path.TrimEnd('/', '\\')}/*.csv"
        );

    public static TariffException Undated(SourceLocation at) =>
        Error("TD0918", "this billed row does not say which days it is for", at, "give its start and its end");

    public static TariffException EndsBeforeStart(SourceLocation at, Day start, Day end) =>
        Error("TD0918", $"this billed row ends on {end}, before it starts on {start}", at, "correct one of the two");

    public static TariffException Straddles(BilledLine line, DayRange settled) =>
        Error(
            "TD0919",
            $"this row was billed for {line.Days}, of which only part is among the days settled, {settled}",
            line.Row.Location,
            "give a --period that holds all of its days, and --cycles if it was billed by reading cycle"
        );

    public static TariffException TooManyPlaces(SourceLocation at, decimal amount, MinorUnit unit) =>
        Error(
            "TD0920",
            $"the billed amount {Numbers.Exact(amount)} is not rounded to {unit.Name}, as this tariff's lines are",
            at,
            "give the amount as it was billed"
        );

    public static TariffException NoPaidDates() =>
        Error("TD0921", "interest needs the day on which the period was paid", at: null, GivePaidDate);

    public static TariffException NoPaidDate(MatchedLine line) =>
        Error(
            "TD0921",
            $"interest needs the one day on which {Describe(line)} was paid",
            line.Rows.FirstOrDefault()?.Row.Location,
            GivePaidDate
        );

    public static TariffException SeveralPaidDates(MatchedLine line, List<Day> days) =>
        Error(
            "TD0922",
            $"{Describe(line)} is adjusted as one amount, but was paid on {string.Join(" and ", days)}",
            line.Rows[0].Row.Location,
            "resettle with the --billing or --cycles that it was billed by, or give its rows one paid date"
        );

    public static Diagnostic LeftAside(int rows) =>
        new(
            Severity.Note,
            "TD0923",
            $"left aside, being outside the period or the lines asked for: {Numbers.Count(rows, "billed row")}"
        );

    public static Diagnostic NothingWasBilled(DayRange days) =>
        new(
            Severity.Warning,
            "TD0924",
            $"the billed files have none of the lines asked for in {days}, so every line is billed in full",
            Remedy: "if the period was billed, add its statement with --billed"
        );

    public static Diagnostic FirstBillMissing(SourceLocation at) =>
        new(
            Severity.Warning,
            "TD0925",
            "this row adjusts an earlier bill that is not among the billed files, and that is therefore billed again",
            at,
            "give the first statement with --billed too, and every resettlement since"
        );

    public static Diagnostic SectionsGone(List<string> sections) =>
        new(
            Severity.Note,
            "TD0926",
            $"nothing is billed now under section {string.Join(", ", sections)}, so what was billed is reversed",
            Remedy: "if its data was merely left out, add it, or name the other sections with --only"
        );

    public static Diagnostic SectionAsNumber(SourceLocation at, string billed, string computed) =>
        new(
            Severity.Warning,
            "TD0542",
            $"the billed section '{billed}' looks like '{computed}', but is compared as another",
            at,
            "if a spreadsheet took the sections for numbers, give the file as it was first written"
        );

    public static Diagnostic CausesUnknown(TariffException refusal)
    {
        var errors = refusal.Diagnostics.Where(problem => problem.Severity == Severity.Error);
        return new Diagnostic(
            Severity.Warning,
            "TD0927",
            "from_rules and from_data are left empty, since the data cannot be settled without its corrections",
            Remedy: "the amounts stand; for their causes, put in DATA what today's rules need"
        )
        {
            Details = [.. errors.Take(1).Select(error => $"{error.Code}: {error.Message}")],
        };
    }

    public static Diagnostic CausesCancel(int count, MatchedLine first, MinorUnit unit) =>
        new(
            Severity.Note,
            "TD0928",
            $"left out, since the rules and the corrections cancel: {Numbers.Count(count, "line")}"
        )
        {
            Details =
            [
                $"{Describe(first)}: {unit.Plain(first.Uncorrected - first.Billed)} from the rules, "
                    + $"and {unit.Plain(first.Now - first.Uncorrected)} from the data",
            ],
        };

    private static string Describe(MatchedLine line) =>
        $"{line.Charge.Party}'s line {$"{line.Charge.Section} {line.Charge.Item}".TrimEnd()} for {line.Days}";

    private static TariffException Error(string code, string message, SourceLocation? at, string remedy) =>
        new(new Diagnostic(Severity.Error, code, message, at, remedy));
}

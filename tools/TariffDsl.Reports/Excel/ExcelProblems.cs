using TariffDsl.Binding;
using TariffDsl.Diagnostics;

namespace TariffDsl.Reports.Excel;

/// <summary>The wording of problems with workbooks and templates (TD055x).</summary>
internal static class ExcelProblems
{
    private const string NarrowIt =
        "shorten --period, pick one member with --where, or give market totals as data, as 'tariff extract' does";

    public static TariffException TooManyRows(int most) =>
        Error(
            "TD0550",
            $"the result has more than the {Numbers.Count(most, "row")} that a sheet holds",
            "use --format csv, or narrow it with --where or --only"
        );

    public static TariffException TooLarge(int most) =>
        Error(
            "TD0551",
            $"too large for a workable workbook: it would need more than {Numbers.Count(most, "row")}",
            NarrowIt
        );

    public static TariffException FormulaTooLarge(Symbol symbol) =>
        Error(
            "TD0551",
            $"too large for a workable workbook: a formula for {symbol.Name} "
                + "is longer or deeper than a spreadsheet allows",
            NarrowIt
        );

    public static TariffException CallsCode(BoundFunctionCall call) =>
        Error(
            "TD0552",
            $"{call.Symbol.Name} is a C# function, which cannot be a spreadsheet formula",
            "give the value that calls it as data",
            call.Place.Span.Location
        );

    public static TariffException RoundsWithOthers(BoundBilled billed, LineRule line) =>
        Error(
            "TD0492",
            $"line {line.Declaration.Key} has rounding: exact, so {FormulaPrinter.Print(billed)} depends on "
                + "the remainders of all its rows, and cannot be a spreadsheet formula",
            $"export {line.Symbol.Name} itself, or give the value that reads it as data",
            billed.Place.Span.Location
        );

    public static TariffException DataPicksTime(BoundReference reference) =>
        Error(
            "TD0553",
            $"{reference.Symbol.Name} depends on inputs and decides which time or member is read, "
                + "so a spreadsheet could not follow a change in it",
            "give the value of this formula as data",
            reference.Place.Span.Location
        );

    public static TariffException NotANumber(Symbol symbol) =>
        Error(
            "TD0554",
            $"{symbol.Name} is {symbol.Type}, and only numbers can be exported",
            "name a formula that uses it"
        );

    public static TariffException NothingToExport(Symbol symbol) =>
        Error(
            "TD0554",
            $"{symbol.Name} has no value other than zero in this period",
            "check the data and --period, or name each of its members with --where"
        );

    public static Diagnostic Drifts(string cell, decimal exact, string spreadsheet) =>
        new(
            Severity.Warning,
            "TD0555",
            $"a spreadsheet works {cell} out as {spreadsheet}, but it is {Numbers.Exact(exact)}",
            Remedy: "spreadsheets keep 15 binary-based digits, which can tip a rounding or a comparison"
        );

    public static TariffException NothingToFill(string period) =>
        Error(
            "TD0556",
            $"no rule that is asked for reads any data in {period}",
            "check --period and --only against 'tariff history'"
        );

    private static TariffException Error(string code, string message, string remedy, SourceLocation? at = null) =>
        new(new Diagnostic(Severity.Error, code, message, at, remedy));
}

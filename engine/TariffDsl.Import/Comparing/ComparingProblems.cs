using NodaTime;
using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Import.Comparing;

/// <summary>The wording of what a comparison of tariffs refuses or notes (TD085x, TD086x).</summary>
internal static class ComparingProblems
{
    private const int MostListed = 5;

    /// <summary>Whether the other tariffs can go on after a failure.</summary>
    public static bool IsOfOneTariff(Exception failure) =>
        failure is not (OperationCanceledException or OutOfMemoryException);

    public static IReadOnlyList<Diagnostic> ReasonsFor(Exception failure) =>
        failure is TariffException refusal ? refusal.Diagnostics : [Fault(failure)];

    public static Diagnostic NoTariffs() =>
        new(
            Severity.Error,
            "TD0850",
            "there are no tariffs to compare",
            Remedy: "name a pack, a folder of packs, or URDB records in JSON files or a zip"
        );

    public static Diagnostic EmptyFolder(string path) =>
        new(Severity.Warning, "TD0850", "this folder holds no pack and no records", new SourceLocation(path));

    public static TariffException AllLeftOut(int count) =>
        Error(
            "TD0851",
            $"no tariff is of that utility, sector and date, among the {Numbers.Count(count, "tariff")} found",
            "give part of a utility's name, or a whole sector such as Residential"
        );

    public static TariffException NeedsZone(SourceLocation record) =>
        Error(
            "TD0852",
            "a URDB record states no time zone, and none is given",
            "add --time-zone with the customer's, such as America/Denver",
            record
        );

    public static TariffException UnknownZone(string zone, IEnumerable<string> zones) =>
        Error(
            "TD0852",
            $"'{zone}' is not a time zone",
            Spelling.Suggest(zone, zones, "give an IANA name, such as America/Denver or UTC")
        );

    public static TariffException NoData(List<Symbol> inputs, DayRange days, bool hasOtherTimes) =>
        Error(
            "TD0853",
            hasOtherTimes
                ? $"the data has no rows for {PeriodText.Format(days)} of any input of this tariff"
                : $"the data has none of this tariff's inputs: {List(inputs.ConvertAll(input => input.Signature))}",
            hasOtherTimes ? "give a period that the data covers" : "name the columns so, or map them in sources.yaml"
        );

    public static TariffException NoBills(DayRange days) =>
        Error(
            "TD0854",
            $"nobody has a bill for {PeriodText.Format(days)} under this tariff",
            "give a period that the data covers, and in which any reading cycles end"
        );

    public static Diagnostic StartLater(int count, LocalDate latest, TariffComparisonOptions options)
    {
        var which =
            count == 1
                ? "1 tariff was not settled, as it starts"
                : $"{Numbers.Count(count, "tariff")} were not settled, as they start";
        var when = options.AsOf is { } date ? Day.Of(date).ToString() : $"{options.Period} begins";
        return new Diagnostic(
            Severity.Note,
            "TD0855",
            $"{which} after {when}",
            Remedy: $"to bill the same data at later rates, use --as-of {Day.Of(latest)}"
        );
    }

    public static Diagnostic SameIds(List<ComparedTariff> renamed) =>
        new(
            Severity.Note,
            "TD0856",
            "some tariffs have the id of an earlier one, and are numbered to keep them apart: "
                + List(renamed.ConvertAll(tariff => $"{tariff.Id} is {tariff.Source}"))
        );

    public static Diagnostic SeveralCurrencies(List<string> currencies) =>
        new(Severity.Note, "TD0857", $"each currency has a ranking of its own: {string.Join(", ", currencies)}");

    public static Diagnostic NotTaken(string name) =>
        new(Severity.Warning, "TD0858", $"the data gives {name}, which none of these tariffs uses");

    public static Diagnostic LimitNotChecked(ServiceLimit limit, string time) =>
        new(
            Severity.Note,
            "TD0859",
            $"the limit of {limit} was not checked: the data does not show the highest {time} in that unit"
        );

    public static string BrokenLimit(ServiceLimit limit, bool isLeast, string time, ServiceLimit found, string whose)
    {
        var kind = time == "month" ? $"{limit} a month" : $"{limit} of demand";
        return $"it is for {(isLeast ? "at least" : "at most")} {kind}, and the highest {time} is {found}{whose}";
    }

    public static string Whose(string party, int others) =>
        others == 0 ? $" for {party}" : $" for {party}; {others} more are outside it too";

    private static Diagnostic Fault(Exception failure) =>
        new(
            Severity.Error,
            "TD0860",
            $"a fault in the program stopped this tariff: {failure.GetType().Name}: {failure.Message}",
            Remedy: "please report it, with the tariff"
        );

    private static string List(List<string> items)
    {
        var rest = items.Count > MostListed ? $" and {items.Count - MostListed} more" : "";
        return string.Join(", ", items.Take(MostListed)) + rest;
    }

    private static TariffException Error(string code, string message, string remedy, SourceLocation? at = null) =>
        new(new Diagnostic(Severity.Error, code, message, at, remedy));
}

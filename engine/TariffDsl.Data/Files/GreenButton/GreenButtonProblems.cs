using TariffDsl.Diagnostics;

namespace TariffDsl.Data.Files.GreenButton;

/// <summary>The wording of the problems that only Green Button files have (TD0720 to TD0739).</summary>
internal static class GreenButtonProblems
{
    private const string AskAgain = "download it again, or ask the utility for a corrected file";
    private const int MostNamesShown = 4;

    public static Diagnostic BrokenXml(SourceLocation at, string detail) =>
        Error(
            "TD0720",
            at,
            $"this XML is cut short or damaged ({DataProblems.Printable(detail.Split(". ")[0])})",
            "download it again"
        );

    public static Diagnostic HasDtd(string file) =>
        Error(
            "TD0721",
            new(file),
            "this XML has a DTD, which Green Button files do not have, and which is never read",
            "remove its <!DOCTYPE …>, or download it again"
        );

    public static Diagnostic BadNumber(SourceLocation at, string element, string text, string expected) =>
        Error("TD0722", at, $"<{element}> holds {DataProblems.Quote(text)}, which is not {expected}", AskAgain);

    public static Diagnostic Misplaced(SourceLocation at, string fault) =>
        Error("TD0722", at, $"this reading {fault}", AskAgain);

    public static Diagnostic NoReadings(string file) =>
        Note(
            "TD0723",
            new(file),
            "this Green Button file has no readings; a customer's details and summaries of bills are not read",
            "download the usage itself, or give this file 'skip: true' in sources.yaml"
        );

    public static Diagnostic NotMapped(string file, string sheet) =>
        Warning(
            "TD0724",
            new(file),
            $"the '{sheet}' readings of this Green Button file are not read: nothing says what they are in the pack",
            "in a sources.yaml beside it, with the pack's own names, write: "
                + "- { files: \"*.xml\", columns: { usage_point: account, delivered: Use }, other_columns: ignore }"
        );

    public static Diagnostic Untied(SourceLocation at, string noun, int count) =>
        Error(
            "TD0725",
            at,
            $"neither the links nor the order of this file say which {noun} this belongs to, of {count}",
            AskAgain
        );

    public static Diagnostic TiedByOrder(SourceLocation at, string noun) =>
        Note(
            "TD0726",
            at,
            $"the links of this file do not say which {noun} this belongs to, so the order of its entries is followed",
            "compare the totals with the utility's own"
        );

    public static Diagnostic SharedTitle(SourceLocation at, string title, List<string> names)
    {
        var shown = string.Join(", ", names.Take(MostNamesShown).Select(name => $"'{name}'"));
        var more = names.Count > MostNamesShown ? ", …" : "";
        return Note(
            "TD0727",
            at,
            $"{names.Count} usage points have the title {DataProblems.Quote(title)}, and are kept apart as {shown}{more}",
            "if files are all for one meter, ignore 'usage_point' in sources.yaml and name the meter in 'constants'"
        );
    }

    public static Diagnostic NotUsage(SourceLocation at, string sheet, int count) =>
        Note("TD0728", at, $"'{sheet}' readings are not usage, and are not read: {FromHere(count)}", PickOrSkip(sheet));

    public static Diagnostic NoUsage(SourceLocation at, string sheet) =>
        Error(
            "TD0728",
            at,
            $"this usage point has '{sheet}' readings, which are not usage, and no others",
            PickOrSkip(sheet)
        );

    public static Diagnostic SeveralUnits(string file, List<string> sheets) =>
        Error(
            "TD0729",
            new(file),
            $"this file has readings in {string.Join(" and ", sheets)}, which cannot be read as one name",
            PickOrSkip(sheets.FindLast(sheet => sheet != "Wh")!)
        );

    public static Diagnostic NoUnit(SourceLocation at, string column) =>
        Error(
            "TD0730",
            at,
            "these readings have no known unit: they have no ReadingType, or it has no known <uom>",
            $"if you know the unit, state it in sources.yaml, as in '{column}: {{ as: Use, unit: Wh }}'"
        );

    public static Diagnostic NoCurrency(string file) =>
        Note(
            "TD0730",
            new(file),
            "this file states no currency, so its costs are taken to be in the unit of the name that they are read as",
            "to say so, give 'cost' a 'unit' in sources.yaml"
        );

    public static Diagnostic NoTime(SourceLocation at) =>
        Error(
            "TD0731",
            at,
            "this reading has no whole timePeriod, and its block's start and its type's intervalLength do not give one",
            AskAgain
        );

    public static Diagnostic BlockNotFilled(SourceLocation at, int count) =>
        Error(
            "TD0731",
            at,
            $"the readings of this block have no times of their own, and the {count} of them do not last as long as it does",
            AskAgain
        );

    public static Diagnostic SecondShort(SourceLocation at) =>
        Note(
            "TD0732",
            at,
            "each of these readings is one second short of whole minutes, and is taken to include its last second",
            "nothing need be done"
        );

    public static Diagnostic NoLength(SourceLocation at, Amount reading, SourceLocation? twin) =>
        Error(
            "TD0733",
            at,
            $"the reading that starts at {ReadingTable.Stamp(reading.Start)} lasts no time"
                + (twin is null ? "" : $", and its start is repeated at {twin}"),
            AskAgain
        );

    public static Diagnostic Overlap(SourceLocation at, Amount reading, SourceLocation otherAt, Amount other)
    {
        var clash = reading.Start == other.Start ? "repeats the start of the one" : $"overlaps the one {Times(other)}";
        return Error(
            "TD0734",
            at,
            $"the reading {Times(reading)} {clash} at {otherAt}",
            at.File == otherAt.File ? AskAgain : "download times that do not overlap, or remove one of the two files"
        );
    }

    public static Diagnostic GivenTwice(SourceLocation at, string column, int count) =>
        Note(
            "TD0735",
            at,
            $"shorter readings give the same '{column}' totals, and are read in place of {FromHere(count)}",
            "nothing need be done"
        );

    public static Diagnostic TotalsDiffer(Strand strand, Amount longer, decimal sum, int count) =>
        Warning(
            "TD0735",
            strand.At(longer),
            $"'{strand.Column}' {Times(longer)} is {Numbers.Exact(longer.Value)} {strand.Unit} here, but shorter "
                + $"readings of that time add up to {Numbers.Exact(sum)}; they are read in place of {FromHere(count)}",
            "see whether some of the shorter readings are missing"
        );

    public static Diagnostic Net(SourceLocation at, string treatment) =>
        Note("TD0736", at, $"these net readings {treatment}", "a tariff that nets the two needs both columns mapped");

    public static Diagnostic NetUnpaired(SourceLocation at, int count) =>
        Warning(
            "TD0736",
            at,
            $"net readings with no one-way reading of the same time are not read: {FromHere(count)}",
            "ask the utility for both directions"
        );

    public static Diagnostic NegativeReceived(SourceLocation at) =>
        Warning(
            "TD0737",
            at,
            "this reading of what was received is below zero, and is read as it stands",
            "if the file writes exports with a minus, give 'received' the factor 'times: -1' in sources.yaml"
        );

    public static Diagnostic CostOfReceived(SourceLocation at) =>
        Warning(
            "TD0737",
            at,
            "the costs of these readings of what was received are not read, since they may be charges or credits",
            "work out the credit from 'received' in the pack"
        );

    public static Diagnostic CostIgnored(string file) =>
        Note(
            "TD0737",
            new(file),
            "the costs in this file are not read, although the pack has a name like 'cost'",
            "to read them, list 'cost' under 'columns' in sources.yaml; if not, under 'ignore'"
        );

    public static Diagnostic Quality(SourceLocation at, string word, int count) =>
        Note(
            "TD0738",
            at,
            $"readings that are marked as {word} are read like any other: {FromHere(count)}",
            "the utility may correct them in a later file"
        );

    public static Diagnostic NoValue(SourceLocation at, int count) =>
        Warning("TD0739", at, $"readings with no value are not read: {FromHere(count)}", AskAgain);

    private static string FromHere(int count) =>
        count == 1 ? "this one" : $"{Numbers.Count(count, "reading")} from here";

    private static string Times(Amount reading) =>
        $"from {ReadingTable.Stamp(reading.Start)} to {ReadingTable.Stamp(reading.End)}";

    private static string PickOrSkip(string sheet) =>
        $"add an entry with 'sheets: {sheet}' to sources.yaml, and either its own 'columns' or 'skip: true'";

    private static Diagnostic Error(string code, SourceLocation at, string message, string remedy) =>
        new(Severity.Error, code, message, at, remedy);

    private static Diagnostic Warning(string code, SourceLocation at, string message, string remedy) =>
        new(Severity.Warning, code, message, at, remedy);

    private static Diagnostic Note(string code, SourceLocation at, string message, string remedy) =>
        new(Severity.Note, code, message, at, remedy);
}

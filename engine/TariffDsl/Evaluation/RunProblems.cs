using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>The wording of every reason why a value cannot be worked out (TD040x, TD041x).</summary>
internal static class RunProblems
{
    public const string MissingDataCode = "TD0401";
    public const string MissingCellCode = "TD0402";
    public const string TwoVersionsCode = "TD0405";
    public const string UndefinedCode = "TD0408";
    public const string ScriptsNotAllowedCode = "TD0412";

    public static Diagnostic MissingData(Symbol symbol, string cell, string? gap)
    {
        var missing = gap is null ? cell : $"{cell} has no row for {gap}";
        var columns = symbol.Dimensions.Select(dimension => dimension.Name).ToList();
        if (symbol.Grain is { } grain)
        {
            columns.Add(grain.Noun());
        }

        columns.Add(symbol.Name);
        var remedy = $"give it in a table with the columns {string.Join(", ", columns)}";
        return Error(MissingDataCode, $"missing required data: {missing}", symbol.Definitions[0], remedy);
    }

    public static Diagnostic MissingAttribute(BoundAttribute read, string member) =>
        new(
            Severity.Error,
            MissingDataCode,
            $"missing required data: {read.Attribute.Owner.Name} '{member}' has no {read.Attribute.Name}",
            read.Place.Span.Location,
            $"give it in a table with the columns {read.Attribute.Owner.Name}, {read.Attribute.Name}"
        );

    public static Diagnostic MissingCell(ParameterDefinition table, string cell, IEnumerable<string> members) =>
        Error(MissingCellCode, $"the rules state no {cell}", table, RemedyForCell(table, members));

    public static Diagnostic RowTooCoarse(string cell, string covered, SourceLocation row) =>
        new(
            Severity.Error,
            "TD0403",
            $"{cell} is needed, but this row gives one figure for {covered}, which cannot be split",
            row,
            "give it for shorter times, or settle a period that holds the whole row"
        );

    public static Diagnostic LevelVaries(string cell, SourceLocation row) =>
        new(
            Severity.Error,
            "TD0403",
            $"{cell} is a level, but the data does not give it one value throughout",
            row,
            "give it once for the whole of that time"
        );

    public static Diagnostic NeitherYesNorNo(Symbol condition, decimal value, SourceLocation row) =>
        new(
            Severity.Error,
            "TD0263",
            $"'{condition.Name}' is a condition, but this row gives it as {Numbers.Exact(value)}",
            row,
            "give 1 for yes and 0 for no, or leave it to its formula"
        );

    public static Diagnostic NoVersion(Symbol symbol, string cell, DayRange days)
    {
        var asked = days.Count == 1 ? $"on {days.First}" : days.Describe();
        var start = symbol.Definitions[0].Life.First;
        var end = symbol.Definitions[^1].Life.Last;
        var remedy = end < Day.Latest ? $"it is defined from {start} to {end}" : $"it is defined from {start}";
        return Error("TD0404", $"no version of {cell} is in force {asked}", symbol.Definitions[0], remedy);
    }

    public static Diagnostic TwoVersions(Definition later, string cell, Day day, DayRange days) =>
        Error(
            TwoVersionsCode,
            $"{cell} changes on {day}, but one value is needed for {PeriodText.Format(days)}, which cannot be split",
            later,
            "read it at a finer time, give the line that needs it on_change: prorate, first_day or last_day, "
                + "or choose one version with --as-of"
        );

    public static Diagnostic Of(Fault fault, BoundExpression node, decimal value, string members)
    {
        var text = FormulaPrinter.Print(node) + (members.Length > 0 ? $" ({members})" : "");
        var (code, message, remedy) = fault switch
        {
            Fault.ZeroDivisor => ("TD0406", $"division by zero: {text} is 0", "check the data behind it"),
            Fault.Undefined => (
                UndefinedCode,
                $"no value: {ReasonIn((BoundCall)node) ?? text}",
                "the rules leave this case undefined"
            ),
            Fault.NoTerms => ("TD0409", $"{text} has no terms", "check its range and its condition"),
            Fault.TooFewTerms => (
                "TD0409",
                $"{text} has {Numbers.Count((int)value, "term")}, too few for its rank",
                "check its range and its condition, or say with 'if' and count(...) what holds when there are fewer"
            ),
            Fault.NoSuchRank => (
                "TD0409",
                $"{text} is {Numbers.Exact(value)}, but a rank is a whole number from 1 up",
                "check the data behind it"
            ),
            Fault.NegativeRoot => (
                "TD0409",
                $"{text} is {Numbers.Exact(value)}, and a negative number has no square root",
                "check the data behind it, or write sqrt(max(..., 0))"
            ),
            Fault.CrossedBounds => (
                "TD0409",
                $"the lowest bound of {text}, {Numbers.Exact(value)}, is above the highest",
                "check the order of the bounds"
            ),
            Fault.NotWhole when decimal.IsInteger(value) => (
                "TD0409",
                $"{text} is {Numbers.Exact(value)}, which is too far from zero here",
                "check the data behind it"
            ),
            Fault.NotWhole => ("TD0409", $"{text} must be a whole number, but is {Numbers.Exact(value)}", "round it"),
            _ => (
                "TD0409",
                $"{text} is not a time in the years {Limits.FirstYear} to {Limits.LastYear}",
                "a formula that reads its own past needs a start, as in: if Y <= FirstYear then ... else ..."
            ),
        };
        return new Diagnostic(Severity.Error, code, message, node.Place.Span.Location, remedy);
    }

    public static Diagnostic Overflow(string cell, Rule? rule) =>
        new(
            Severity.Error,
            "TD0407",
            $"overflow: {cell} is too large for a decimal of 28 digits",
            rule?.Span.Location,
            "check the data behind it, and its units"
        );

    public static Diagnostic ZeroToNegativePower(string cell, Rule rule) =>
        Error("TD0406", $"division by zero: {cell} takes a negative power of 0", rule, "check the data behind it");

    public static Diagnostic TooDeep(Symbol symbol) =>
        Error(
            "TD0410",
            $"{symbol.Name} needs its own value, "
                + $"or more than {Numbers.Count(Limits.EvaluationDepth, "value")} one after another",
            symbol.Definitions[0],
            "give it a start, or supply a recent value as data"
        );

    public static Diagnostic TooLarge(string what) =>
        new(
            Severity.Error,
            "TD0411",
            $"past a limit: {what}",
            Remedy: "narrow the run, or mark inputs that are mostly absent 'missing: zero'"
        );

    public static Diagnostic ScriptsNotAllowed(FunctionDefinition function) =>
        Error(
            ScriptsNotAllowedCode,
            $"'{function.Symbol.Name}' is C# code, which would run with all of your rights: "
                + "it could read, change or send your files",
            function,
            "read it, and pass --allow-scripts if you trust it"
        );

    public static Diagnostic FunctionFailed(FunctionDefinition function, decimal[] arguments, Exception failure) =>
        Error(
            "TD0413",
            $"{function.Symbol.Name}({string.Join(", ", arguments.Select(Numbers.Exact))}) failed: {failure.Message}",
            function,
            "check its arguments"
        );

    private static string? ReasonIn(BoundCall undefined) => (undefined.Arguments[0] as BoundText)?.Value;

    private static string RemedyForCell(ParameterDefinition table, IEnumerable<string> members)
    {
        foreach (var (dimension, member) in table.Symbol.Dimensions.Zip(members))
        {
            if (!dimension.StatedMembers.Contains(member))
            {
                var otherwise = $"check the {dimension.Name}'s name in the data, or add it to the table";
                return Spelling.Suggest(member, dimension.StatedMembers, otherwise);
            }
        }

        return "add it to the table, or mark the table 'missing: zero'";
    }

    private static Diagnostic Error(string code, string message, Rule rule, string remedy) =>
        new(Severity.Error, code, message, rule.Span.Location, remedy) { Section = rule.Section.Label };
}

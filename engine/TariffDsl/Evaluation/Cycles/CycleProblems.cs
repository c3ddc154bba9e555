using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>The wording of what stops a run with reading cycles (TD0470 to TD0476).</summary>
internal static class CycleProblems
{
    private const string UseSharedTime = "work it out by the hour, day or month, or run without reading cycles";

    public static Diagnostic NotACycle(ListedCycle cycle, string fault) =>
        new(
            Severity.Error,
            "TD0471",
            $"the cycle {cycle.Days} of {cycle.Party} {fault}",
            cycle.At,
            "give its first day as start and its last day as end"
        );

    public static Diagnostic Overlap(ListedCycle earlier, ListedCycle later) =>
        new(
            Severity.Error,
            "TD0472",
            $"the cycle {later.Days} of {later.Party} overlaps its cycle {earlier.Days}",
            later.At,
            HowToPart(earlier.Days, later.Days)
        )
        {
            Details = earlier.At is null ? [] : [$"the other is at {earlier.At}"],
        };

    public static TariffException WithWeeks() =>
        new(
            new Diagnostic(
                Severity.Error,
                "TD0473",
                "weekly billing and reading cycles both say what the billing periods are",
                Remedy: "leave out one of them"
            )
        );

    public static Diagnostic SharedPeriod(ExpressionDefinition rule, BoundExpression node, Dimension party) =>
        NeedsOnePeriod(rule, node.Place.Span.Location, rule.Symbol.Signature, party, UseSharedTime);

    public static Diagnostic CountsParties(ExpressionDefinition rule, Dimension party) =>
        NeedsOnePeriod(
            rule,
            rule.Span.Location,
            $"{rule.Symbol.Signature} goes through those who have rows in the billing period, so it",
            party,
            $"list every {party.Name} in a table with no time column, or run without reading cycles"
        );

    public static Diagnostic RecoversOverPeriod(LineRule line, Dimension party) =>
        NeedsOnePeriod(
            line,
            line.Recovers!.Body.Place.Span.Location,
            $"line {line.Declaration.Key} recovers a cost by the billing period, so it",
            party,
            UseSharedTime
        );

    public static Diagnostic RoundsOverPeriod(LineRule line, Dimension party) =>
        NeedsOnePeriod(
            line,
            line.Span.Location,
            $"line {line.Declaration.Key} rounds the shares of a billing period to add up exactly, so it",
            party,
            "leave out 'rounding: exact', or run without reading cycles"
        );

    public static TariffException ListsManyPeriods(Symbol symbol, Dimension party) =>
        new(
            NeedsOnePeriod(
                symbol.Definitions[^1],
                symbol.Definitions[^1].Span.Location,
                $"a list of {symbol.Signature}",
                party,
                $"give it the index {party.Index}, or ask for a name that has it"
            )
        );

    public static Diagnostic CrossedStep(ExpressionDefinition rule, Nesting nesting, string whose, DayRange cycle)
    {
        var step = nesting.Outer.Noun();
        var remedy = nesting.ListsPeriods
            ? $"add up hours or days instead, or choose cycles: for p in P-11 .. P where {step}(last_day(p)) == …"
            : $"say which {step}: {step}(last_day(P)), or each day's own, as {step}(d) with 'for d in P'";
        return new Diagnostic(
            Severity.Error,
            "TD0475",
            $"{rule.Symbol.Signature} needs a P within one {step}, but the cycle {cycle} of {whose} "
                + $"crosses a {step}'s end",
            nesting.Node.Place.Span.Location,
            remedy
        )
        {
            Section = rule.Section.Label,
        };
    }

    public static Diagnostic NoSuchCycle(string whose, Symbol? read, Day day, Day start)
    {
        var reading = read is null ? "measure" : $"read {read.Name} for";
        if (day >= start)
        {
            var message = $"the rules {reading} the cycle that holds {day}, but {whose} has none";
            return new Diagnostic(Severity.Error, "TD0476", message, Remedy: "list that cycle");
        }

        return new Diagnostic(
            Severity.Error,
            "TD0476",
            $"the rules {reading} a cycle before the first of {whose}, which starts on {start}",
            Remedy: "list the earlier cycle; to allow for there being none, use a range, "
                + "which holds only listed cycles: sum(… for p in P-1 .. P-1)"
        );
    }

    private static string HowToPart(DayRange earlier, DayRange later) =>
        earlier.Last == later.First && earlier != later
            ? $"both days are included, so end the one on {earlier.Last - 1} or start the other on {later.First + 1}"
            : "a day can be billed only once: correct one of them, or remove it";

    private static Diagnostic NeedsOnePeriod(
        Rule rule,
        SourceLocation at,
        string what,
        Dimension party,
        string remedy
    ) =>
        new(
            Severity.Error,
            "TD0474",
            $"{what} needs one P for all parties, but with reading cycles each {party.Name} has its own",
            at,
            remedy
        )
        {
            Section = rule.Section.Label,
        };
}

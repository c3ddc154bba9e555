using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Time;
using static TariffDsl.Settlement.PeriodProblems;

namespace TariffDsl.Settlement;

/// <summary>The wording of what a run says of its reading cycles (TD0480 to TD0487).</summary>
internal sealed class CycleNoticeProblems(Dimension party)
{
    public static Diagnostic BilledByLastDay(Grain grain, IEnumerable<LineRule> lines) =>
        new(
            Severity.Note,
            "TD0486",
            $"billed for each whole {grain.Noun()}, in the cycle that holds its last day: {Lines(lines)}"
        );

    public static Diagnostic NoBalance(IEnumerable<LineRule> lines) =>
        new(Severity.Note, "TD0487", $"no balance is shown, as parties are billed for different days: {Lines(lines)}");

    public Diagnostic Gaps(List<ListedCycle> gaps) =>
        new(
            Severity.Warning,
            "TD0480",
            $"no cycle holds these days, so they are never billed: {party.Name} {Some(gaps.Select(WithDays))}",
            gaps[0].At,
            "both days of a cycle are included, so start each on the day after the one before ends"
        );

    public Diagnostic UnknownParties(List<ListedCycle> cycles, string remedy) =>
        new(
            Severity.Warning,
            "TD0481",
            $"not billed, having a cycle but no data: {Named(cycles.Select(cycle => cycle.Party).Distinct())}",
            cycles[0].At,
            remedy
        );

    public Diagnostic NoCycles(List<string> parties) =>
        new(
            Severity.Warning,
            "TD0482",
            $"not billed, having data but no reading cycle: {Named(parties)}",
            Remedy: "list the cycles, under the name that the data has"
        );

    public Diagnostic NoneEnds(List<string> parties, DayRange period) =>
        new(
            Severity.Note,
            "TD0483",
            $"not billed, having no cycle that ends in {PeriodText.Format(period)}: {Named(parties)}"
        );

    public Diagnostic CyclesRunOut(List<string> parties, DayRange period) =>
        new(
            Severity.Warning,
            "TD0483",
            $"not billed, having data for {PeriodText.Format(period)} but only cycles that end before it: "
                + Named(parties),
            Remedy: "list the later cycles"
        );

    public Diagnostic NoRows(List<ListedCycle> cycles) =>
        new(
            Severity.Warning,
            "TD0484",
            $"billed for a cycle that has no rows, though other times do: {party.Name} {Some(cycles.Select(WithDays))}",
            cycles[0].At,
            "add the rows, or a row of 0 if nothing was used"
        );

    public Diagnostic TakenAsNew(List<string> parties) =>
        new(
            Severity.Note,
            "TD0485",
            $"the rules look back past the first cycle listed, so these count as new then: {Named(parties)}",
            Remedy: "if there were earlier cycles, list them"
        );

    public Diagnostic HistoryNotListed(List<string> parties) =>
        new(
            Severity.Warning,
            "TD0485",
            "the rules look back past the first cycle listed, and the data from before it does not count: "
                + Named(parties),
            Remedy: "list the earlier cycles, or leave out those rows if they are not this account's"
        );

    private static string WithDays(ListedCycle cycle) => $"{cycle.Party} ({PeriodText.Format(cycle.Days)})";

    private string Named(IEnumerable<string> parties) => $"{party.Name} {Some(parties)}";
}

using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>
/// The wording of what a run passed over, and of the traps that its billing periods set (TD0441 to TD0447).
/// </summary>
internal static class PeriodProblems
{
    private const int MostNames = 5;

    public static Diagnostic MembersAbsent(
        Dimension dimension,
        IEnumerable<string> members,
        IEnumerable<DayRange> periods
    ) =>
        new(
            Severity.Note,
            "TD0441",
            $"left out of {Times(periods)}, having rows only for other times: {dimension.Name} {Some(members)}",
            Remedy: HowToInclude(dimension)
        );

    public static Diagnostic MembersWithGap(
        Dimension dimension,
        IEnumerable<string> members,
        IEnumerable<DayRange> periods
    ) =>
        new(
            Severity.Warning,
            "TD0442",
            $"left out of {Times(periods)}, having rows before and after but none then: "
                + $"{dimension.Name} {Some(members)}",
            Remedy: $"add the rows if they are missing; otherwise, {HowToInclude(dimension)}"
        );

    public static Diagnostic BilledLater(Grain grain, DayRange step, IEnumerable<LineRule> lines) =>
        new(
            Severity.Note,
            "TD0443",
            $"not billed for {PeriodText.Format(step)}, as that {grain.Noun()} ends after this run: {Lines(lines)}",
            Remedy: $"the run that holds {step.Last} bills the whole {grain.Noun()}"
        );

    public static Diagnostic BilledWhole(Grain grain, DayRange step, DayRange run, IEnumerable<LineRule> lines) =>
        new(
            Severity.Note,
            "TD0444",
            $"billed for the whole {grain.Noun()} {PeriodText.Format(step)}, "
                + $"with its days before {run.First}: {Lines(lines)}"
        );

    public static Diagnostic NoHistory(Symbol input, DayRange days, Dimension party, IReadOnlyList<string> parties) =>
        new(
            Severity.Note,
            "TD0445",
            $"the rules read {input.Name} for {PeriodText.Format(days)}, but the data holds none of that history"
                + (parties.Count > 0 ? $" for {party.Name} {Some(parties)}" : "")
                + ", so it counts as zero",
            Remedy: "add the earlier rows, or rows of 0 if there was none"
        );

    public static Diagnostic PeriodCutShort(LineRule line, IEnumerable<DayRange> periods) =>
        Trap(
            line,
            "TD0446",
            $"line {line.Declaration.Key} has a fee, tier, cap or peak for each billing period, "
                + $"which applies in full to less than a month: {Some(periods.Select(PeriodText.Format))}",
            $"if it is monthly, write {Symbol.Write(line.Symbol.Name, line.Symbol.Dimensions, Grain.Month.Letter())} "
                + "with M for P; to share it by the day, multiply the fee or limit by days(P) / days(M); "
                + "or settle whole months"
        );

    public static Diagnostic LagAfterCut(LineRule line, string lag, DayRange cut, DayRange cycle) =>
        Trap(
            line,
            "TD0447",
            $"line {line.Declaration.Key} reads {lag}, "
                + $"and this run cuts the billing period {PeriodText.Format(cycle)} to {PeriodText.Format(cut)}; "
                + "a later run reads that period whole, so days can be billed twice",
            "settle whole billing periods, or read a calendar month, as in M-1, in a monthly formula"
        );

    public static Diagnostic ScheduleLeftOut(string schedule, IEnumerable<DayRange> periods) =>
        new(Severity.Note, "TD0438", $"not settled for {Times(periods)}, having no data then: {schedule}");

    private static string HowToInclude(Dimension dimension) =>
        $"to include one, list it in a table with a {dimension.Name} column and no time column, or give it a row of 0";

    private static string Times(IEnumerable<DayRange> periods) =>
        Some(DayRange.Join(periods).Select(PeriodText.Format));

    public static string Lines(IEnumerable<LineRule> lines) =>
        "line " + Some(lines.Select(line => $"{line.Id} ({line.Symbol.Name})").Distinct());

    public static string Some(IEnumerable<string> names)
    {
        var all = names.ToList();
        var shown = string.Join(", ", all.Take(MostNames));
        return all.Count > MostNames ? $"{shown} and {all.Count - MostNames} more" : shown;
    }

    private static Diagnostic Trap(LineRule line, string code, string message, string remedy) =>
        new(Severity.Warning, code, message, line.Span.Location, remedy) { Section = line.Section.Label };
}

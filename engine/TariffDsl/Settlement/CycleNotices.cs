using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>What a run says of its reading cycles, so that no party and no day goes unbilled in silence.</summary>
internal sealed class CycleNotices(Calculation run, CyclePlan plan)
{
    private const int MostAlike = 3;

    private readonly CycleNoticeProblems _say = new(run.Pack.Party);

    private Dimension Party => run.Pack.Party;

    /// <summary>Call it once everything is worked out. Empty for a run without cycles.</summary>
    /// <exception cref="TariffException">Earlier data was passed over, and the pack is strict.</exception>
    public static List<Diagnostic> Of(Calculation run) =>
        run.Cycles is { } plan ? new CycleNotices(run, plan).All() : [];

    public static IEnumerable<Diagnostic> OfLines(IEnumerable<LineRule> lines)
    {
        var coarse = lines.Where(line => !line.Symbol.Grain!.Value.NestsIn(Grain.Period));
        var byGrain = coarse.GroupBy(line => line.Symbol.Grain!.Value).OrderBy(same => same.Key);
        return
        [
            .. byGrain.Select(same => CycleNoticeProblems.BilledByLastDay(same.Key, same)),
            .. IfAny(lines.Where(line => line.Recovers is not null), CycleNoticeProblems.NoBalance),
        ];
    }

    /// <summary>The notices of all parts of a run. Thousands of groups may each have one of a kind.</summary>
    public static IEnumerable<Diagnostic> OfParts(Calculation run, IEnumerable<Diagnostic> notices) =>
        run.Cycles is null
            ? notices
            : notices.DistinctBy(notice => notice.ToString()).GroupBy(notice => notice.Code).SelectMany(FirstFew);

    private static List<Diagnostic> FirstFew(IEnumerable<Diagnostic> alike)
    {
        var shown = alike.Take(MostAlike).ToList();
        var more = alike.Count() - shown.Count;
        if (more > 0)
        {
            shown[^1] = shown[^1] with { Details = [.. shown[^1].Details, $"and {more} more like it"] };
        }

        return shown;
    }

    private static Diagnostic[] IfAny<T>(IEnumerable<T> things, Func<List<T>, Diagnostic> notice) =>
        things.ToList() is { Count: > 0 } some ? [notice(some)] : [];

    private List<Diagnostic> All()
    {
        var unbilled = plan.Parties.FindAll(party => plan.ByParty.Contains(party) && !plan.IsBilled(party));
        var runOut = unbilled.ToLookup(CyclesRunOut);
        return
        [
            .. run.Options.Cycles!.Notices,
            .. IfAny(plan.Parties.SelectMany(GapsOf), _say.Gaps),
            .. IfAny(CyclesOfUnknownParties(), cycles => _say.UnknownParties(cycles, RemedyFor(cycles[0].Party))),
            .. IfAny(plan.Parties.Where(LacksCycles), _say.NoCycles),
            .. IfAny(runOut[true], parties => _say.CyclesRunOut(parties, run.Days)),
            .. IfAny(runOut[false], parties => _say.NoneEnds(parties, run.Days)),
            .. IfAny(plan.Parties.SelectMany(CyclesWithoutRows), _say.NoRows),
            .. OfFirstCycles(),
        ];
    }

    private bool EndsInRun(ListedCycle cycle) => run.Days.Contains(cycle.Days.Last);

    // Each is placed at the row of the cycle after it.
    private IEnumerable<ListedCycle> GapsOf(string party)
    {
        var cycles = plan.ByParty[party];
        foreach (var (before, after) in cycles.Zip(cycles.Skip(1)))
        {
            var gap = new DayRange(before.Days.Last + 1, after.Days.First - 1);
            if (!gap.IsEmpty && (gap with { Last = after.Days.Last }).Overlaps(run.Days))
            {
                yield return after with
                {
                    Days = gap,
                };
            }
        }
    }

    private IEnumerable<ListedCycle> CyclesOfUnknownParties() =>
        run.Options.Where.ContainsKey(Party.Name)
            ? []
            : plan
                .ByParty.Where(cycles => run.Data.FindMember(Party, cycles.Key) is null)
                .OrderBy(cycles => cycles.Key, StringComparer.Ordinal)
                .SelectMany(cycles => cycles.Where(EndsInRun));

    private string RemedyFor(string unknown) =>
        Spelling.Suggest(
            unknown,
            plan.Parties.Where(party => !plan.ByParty.Contains(party)),
            $"add its rows, or list it in a table with a {Party.Name} column and no time column"
        );

    private bool LacksCycles(string party) =>
        !plan.ByParty.Contains(party) && (plan.Series.HasAny(party) || !Party.NamesInRules().Contains(party));

    private bool CyclesRunOut(string party) =>
        plan.ByParty[party].Last().Days.Last < run.Days.First && plan.Series.HasDatedValues(party, run.Days);

    private IEnumerable<ListedCycle> CyclesWithoutRows(string party) =>
        plan.ByParty[party]
            .Where(cycle => EndsInRun(cycle) && !plan.Series.HasDatedRows(party, cycle.Days))
            .Where(_ => plan.Series.HasDatedRows(party, DayRange.Always));

    private Diagnostic[] OfFirstCycles()
    {
        var lookedBack = plan.Parties.Where(party => plan.PartOf(party)?.Group!.Calendar.WasReadBeforeStart == true);
        var byHistory = lookedBack.ToLookup(HasEarlierValues);
        var warnings = IfAny(byHistory[true], _say.HistoryNotListed);
        if (run.Pack.IsStrict && warnings is [var trap])
        {
            throw new TariffException(Trap.AsError(trap));
        }

        return [.. warnings, .. IfAny(byHistory[false], _say.TakenAsNew)];
    }

    private bool HasEarlierValues(string party) =>
        plan.Series.HasDatedValues(party, new DayRange(Day.Earliest, plan.ByParty[party].First().Days.First - 1));
}

using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>A run's reading cycles, set against its data: whom it bills, and in which groups.</summary>
internal sealed class CyclePlan
{
    private readonly Calculation _run;
    private readonly Dictionary<string, Calculation> _partOfParty = [];

    /// <param name="run">The whole run.</param>
    /// <param name="cycles">Its cycles.</param>
    /// <param name="maySlice">False if a member must have the same number in every part.</param>
    public CyclePlan(Calculation run, ReadingCycles cycles, bool maySlice)
    {
        _run = run;
        var party = run.Pack.Party;
        var resolved = cycles.Listed.Select(cycle => cycle with { Party = party.Spellings.Resolve(cycle.Party) });
        List<ListedCycle> listed = [.. resolved.OrderBy(cycle => cycle.Days.First)];
        ListedCycle.RequireSound(listed);
        ByParty = listed.ToLookup(cycle => cycle.Party);
        Series = new PartySeries(run.Data);
        Rules = new CycleRules(run.Pack);

        var asked = run.Options.Where.GetValueOrDefault(party.Name);
        Parties = [.. run.Data.MembersOf(party).Where(name => asked is null || name == asked)];
        var slices = maySlice && Rules.PartiesStandAlone;
        var alike = Parties.Where(IsBilled).GroupBy(CalendarKey);
        Parts = [.. alike.Select(parties => PartFor([.. parties], slices))];
    }

    /// <summary>In order of time, under each party's own name rather than an alias.</summary>
    public ILookup<string, ListedCycle> ByParty { get; }

    /// <summary>The parties that the rules or the data name, and that the run was asked for.</summary>
    public List<string> Parties { get; }

    public PartySeries Series { get; }

    public CycleRules Rules { get; }

    /// <summary>A calculation for each group of parties that has a cycle ending in the run's period.</summary>
    public List<Calculation> Parts { get; }

    public bool IsBilled(string party) => ByParty[party].Any(cycle => _run.Days.Contains(cycle.Days.Last));

    /// <summary>Null if the run does not bill the party.</summary>
    public Calculation? PartOf(string party) => _partOfParty.GetValueOrDefault(party);

    /// <summary>A run by the month over every day that is billed, for what can be said once of all the parts.</summary>
    public Calculation Overview()
    {
        var days = Parts.Count == 0 ? _run.Days : Parts.Select(part => part.Days).Aggregate(TimeWindows.Hull);
        return _run.Over(days);
    }

    private string CalendarKey(string party) =>
        string.Join(' ', ByParty[party].Select(cycle => new BillingPeriod(cycle.Days).Number));

    private Calculation PartFor(List<string> parties, bool slices)
    {
        var calendar = new CycleCalendar([.. ByParty[parties[0]].Select(cycle => cycle.Days)]);
        var data = slices ? Series.Slice(parties) : _run.Data;
        var part = _run.For(new CycleGroup(calendar, parties, data));
        parties.ForEach(party => _partOfParty[party] = part);
        return part;
    }
}

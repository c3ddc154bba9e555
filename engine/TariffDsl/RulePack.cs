using NodaTime;
using TariffDsl.Binding;
using TariffDsl.Comparison;
using TariffDsl.Evaluation;
using TariffDsl.Queries;
using TariffDsl.Rules;
using TariffDsl.Settlement;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl;

/// <summary>
/// A tariff, read and checked in every version. It never changes, and any number of threads may use it at once.
/// </summary>
public sealed partial class RulePack
{
    internal RulePack(BoundPack pack) => Bound = pack;

    /// <summary>The file that makes a folder a pack.</summary>
    public static string ManifestName => PackSource.ManifestName;

    /// <summary>The tariff's name.</summary>
    public string Name => Bound.Name;

    /// <summary>What the pack calls those whom it bills, such as <c>customer</c>.</summary>
    public string PartyName => Bound.Party.Name;

    internal BoundPack Bound { get; }

    /// <summary>Reads the folder that holds a <c>pack.yaml</c>. None of its C# functions is run.</summary>
    /// <exception cref="TariffException">The rules have errors.</exception>
    public static RulePack Load(string folder) => Load(folder, shownAs: folder);

    /// <summary>Reads a pack's folder, which messages then name by another path.</summary>
    /// <exception cref="TariffException">The rules have errors.</exception>
    public static RulePack Load(string folder, string shownAs) =>
        new(PackBinder.Analyze(PackSource.FromFolder(folder, shownAs)).Require());

    /// <summary>Compiles every version of every section in a folder, and lists all that is wrong.</summary>
    public static PackCheck Check(string folder, CheckOptions options) =>
        PackChecker.Check(PackSource.FromFolder(folder, options.ShownAs), options);

    /// <summary>
    /// Compares two packs by meaning, across all their versions. An edit to today or before is retroactive.
    /// </summary>
    public static IReadOnlyList<RuleChange> Compare(RulePack before, RulePack after) =>
        Compare(new Side(before.Bound, null, ""), new Side(after.Bound, null, ""));

    /// <summary>Compares the rules in force on two dates, in one pack or in two.</summary>
    public static IReadOnlyList<RuleChange> Compare(
        RulePack before,
        LocalDate beforeDate,
        RulePack after,
        LocalDate afterDate
    ) => Compare(new Side(before.Bound, Day.Of(beforeDate), ""), new Side(after.Bound, Day.Of(afterDate), ""));

    /// <summary>Starts period data for this pack from values in memory.</summary>
    public PeriodDataBuilder NewData() => new(Bound);

    /// <summary>Refuses options that no data could be settled with, so that none need be read to find that out.</summary>
    /// <exception cref="TariffException">The options do not fit the pack.</exception>
    public void Validate(RunOptions options) => Settler.RulesNeeded(Bound, options);

    /// <summary>Starts compiling what a settlement needs, on another core.</summary>
    /// <exception cref="TariffException">The options do not fit the pack.</exception>
    public void Prepare(RunOptions options) => Settler.Prepare(Bound, options);

    /// <summary>Works out every party's statement.</summary>
    /// <exception cref="TariffException">
    /// Data is missing, a check or a balance fails, or no rules are in force.
    /// </exception>
    public Statement Settle(PeriodData data, RunOptions options) => Settler.Settle(TablesOf(data), options);

    /// <summary>Lists the unrounded values of an input, parameter or formula.</summary>
    /// <exception cref="TariffException">The name is unknown, or a value cannot be worked out.</exception>
    public ValueTable Evaluate(string name, PeriodData data, RunOptions options) =>
        ValueLister.Evaluate(name, TablesOf(data), options);

    /// <summary>
    /// Explains each statement line under a section, or each value of a name, that <see cref="RunOptions.Where"/>
    /// selects.
    /// </summary>
    /// <exception cref="TariffException">There is none, or it cannot be worked out.</exception>
    public IReadOnlyList<Explanation> Explain(string nameOrSection, PeriodData data, RunOptions options) =>
        Explain(nameOrSection, data, options, new ExplainOptions()).Figures;

    /// <summary>Explains lines or values in as much detail as is asked for, and gives the run's notices too.</summary>
    /// <exception cref="TariffException">There is none, or it cannot be worked out.</exception>
    public ExplainedFigures Explain(string nameOrSection, PeriodData data, RunOptions options, ExplainOptions detail)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(detail.Terms, 1);
        return ExplanationFinder.Find(nameOrSection, TablesOf(data), options, detail.Terms);
    }

    /// <summary>
    /// Finds the least data with which one party can reproduce its own statement. The party takes the place of
    /// <see cref="RunOptions.Where"/>.
    /// </summary>
    /// <exception cref="TariffException">The run fails, or no extract gives the same statement.</exception>
    public PartyExtract Extract(string party, PeriodData data, RunOptions options) =>
        new(Extractor.For(party, TablesOf(data), options));

    /// <summary>The tables of some data, which must be this pack's own.</summary>
    internal DataTables TablesOf(PeriodData data) =>
        data.Tables.Pack == Bound ? data.Tables : throw RequestProblems.OtherPacksData(Bound);

    private static List<RuleChange> Compare(Side before, Side after)
    {
        var today = after.Pack.Calendar.Today(SystemClock.Instance);
        var changes = PackComparer.Compare(before, after, today).Changes;
        return [.. changes.Select(change => new RuleChange(change))];
    }
}

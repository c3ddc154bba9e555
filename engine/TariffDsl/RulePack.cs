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

/// <summary>A tariff, read and checked in every version. It never changes, and any number of threads may use it at once.</summary>
public sealed partial class RulePack
{
    internal RulePack(BoundPack pack) => Bound = pack;

    /// <summary>The file that makes a folder a pack.</summary>
    public static string ManifestName => PackSource.ManifestName;

    /// <summary>The tariff's name.</summary>
    public string Name => Bound.Name;

    internal BoundPack Bound { get; }

    /// <summary>Reads the folder that holds a <c>pack.yaml</c>. None of its C# functions is run.</summary>
    /// <exception cref="TariffException">The rules have errors.</exception>
    public static RulePack Load(string folder) => Load(folder, shownAs: folder);

    /// <summary>Reads a pack's folder, which messages then name by another path.</summary>
    /// <exception cref="TariffException">The rules have errors.</exception>
    public static RulePack Load(string folder, string shownAs) =>
        new(PackBinder.Analyze(PackSource.FromFolder(folder, shownAs)).Require());

    /// <summary>Compares two packs by meaning, across all their versions. An edit to today or before is retroactive.</summary>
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

    /// <summary>Starts compiling what a settlement needs, and returns. Call it before reading data, to save time.</summary>
    /// <exception cref="TariffException">The options do not fit the pack.</exception>
    public void Prepare(RunOptions options) => Settler.Prepare(Bound, options);

    /// <summary>Works out every party's statement.</summary>
    /// <exception cref="TariffException">Data is missing, a check or a balance fails, or no rules are in force.</exception>
    public Statement Settle(PeriodData data, RunOptions options) => Settler.Settle(TablesOf(data), options);

    /// <summary>Lists the unrounded values of an input, parameter or formula.</summary>
    /// <exception cref="TariffException">The name is unknown, or a value cannot be worked out.</exception>
    public ValueTable Evaluate(string name, PeriodData data, RunOptions options) =>
        ValueLister.Evaluate(name, TablesOf(data), options);

    /// <summary>Explains each statement line under a section, or each value of a name, that <see cref="RunOptions.Where"/> selects.</summary>
    /// <exception cref="TariffException">There is none, or it cannot be worked out.</exception>
    public IReadOnlyList<Explanation> Explain(string nameOrSection, PeriodData data, RunOptions options) =>
        Explainer.Explain(nameOrSection, TablesOf(data), options).Explanations;

    private static List<RuleChange> Compare(Side before, Side after) =>
        [
            .. PackComparer
                .Compare(before, after, after.Pack.Calendar.Today(SystemClock.Instance))
                .Changes.Select(change => new RuleChange(change)),
        ];

    private DataTables TablesOf(PeriodData data) =>
        data.Tables.Pack == Bound ? data.Tables : throw RequestProblems.OtherPacksData(Bound);
}

using TariffDsl.Binding;
using TariffDsl.Comparison;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl;

/// <summary>How two sets of rules differ in meaning and, if it was asked for, whom that costs.</summary>
public sealed class RuleComparison
{
    // A caller gets back the very packs that it gave, so that it can tell for which it already has data.
    private readonly RulePack[] _given;

    private RuleComparison(PackDiff diff, RuleImpact? impact, RulePack[] given)
    {
        _given = given;
        Diff = diff;
        Impact = impact;
        Changes = [.. diff.Changes.Select(change => new RuleChange(change))];
    }

    /// <summary>Every change, in the order of the sections.</summary>
    public IReadOnlyList<RuleChange> Changes { get; }

    /// <summary>Null unless this came from <see cref="WithImpact"/>.</summary>
    public RuleImpact? Impact { get; }

    /// <summary>The newer side's pack, for what is read once for both sides, such as reading cycles.</summary>
    public RulePack After => PackOf(Diff.New.Pack);

    internal PackDiff Diff { get; }

    /// <summary>Compares packs that are already loaded. Nothing is worked out, so no C# function runs.</summary>
    public static RuleComparison Between(ComparedRules before, ComparedRules after, CompareOptions options) =>
        Between(SideOf(before), SideOf(after), options, before.Pack, after.Pack);

    /// <summary>
    /// Loads and compares sides written as <c>DATE</c>, <c>DIR</c>, <c>git:REV</c>, <c>DIR@DATE</c> or
    /// <c>git:REV@DATE</c>. A side may name any folder that the process can read, and a revision runs git.
    /// </summary>
    /// <exception cref="TariffException">A side cannot be found, or its rules have errors.</exception>
    public static RuleComparison Between(string before, string after, CompareOptions options)
    {
        var oldSide = SideReader.Parse(before);
        var newSide = SideReader.Parse(after);
        var reader = new SideReader(options.Folder, options.OriginalPath);
        var oldPack = reader.Load(oldSide, other: newSide);
        options.Cancellation.ThrowIfCancellationRequested();

        // Two dates of one pack share it, and so its compiled formulas and its data.
        var newPack = newSide.Place == oldSide.Place ? oldPack : reader.Load(newSide, other: oldSide);
        return Between(new Side(oldPack, oldSide.Day, before), new Side(newPack, newSide.Day, after), options);
    }

    /// <summary>Settles one period under both sides. A side with a date is settled as of that date.</summary>
    /// <param name="readData">Gives the data for a side's pack, since packs may not agree on what it means.</param>
    /// <param name="options">The run. Its progress is told for one side, and then for the other.</param>
    /// <exception cref="TariffException">A side cannot be settled, or they differ in currency or party.</exception>
    public RuleComparison WithImpact(Func<RulePack, PeriodData> readData, RunOptions options)
    {
        var impact = ImpactSettler.Settle(Diff, TablesFor, options);
        return new RuleComparison(Diff, new RuleImpact(impact), _given);

        DataTables TablesFor(BoundPack pack)
        {
            var tables = readData(PackOf(pack)).Tables;
            return tables.Pack == pack ? tables : throw RequestProblems.OtherPacksData(pack);
        }
    }

    private static RuleComparison Between(Side before, Side after, CompareOptions options, params RulePack[] given)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        var today = after.Pack.Calendar.Today(options.Clock);
        return new RuleComparison(PackComparer.Compare(before, after, today), impact: null, given);
    }

    private RulePack PackOf(BoundPack bound) => Array.Find(_given, pack => pack.Bound == bound) ?? new RulePack(bound);

    private static Side SideOf(ComparedRules rules)
    {
        Day? day = rules.Date is { } date ? Day.Of(date) : null;
        return new Side(rules.Pack.Bound, day, rules.Label);
    }
}

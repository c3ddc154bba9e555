using TariffDsl.Auditing.Invoices;
using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Settlement;
using TariffDsl.Time;

namespace TariffDsl.Auditing.Resettling;

/// <summary>Tells the billed rows that a run settles again from those that it says nothing about.</summary>
internal sealed class RunScope(Calculation run)
{
    private readonly ILookup<string, LineRule> _rulesBySection = run.Pack.Lines.ToLookup(line => line.Id);

    /// <exception cref="TariffException">The row is partly in the run, so that its amount would have to be shared out.</exception>
    public bool Holds(BilledLine line) => IsAskedFor(line.Charge) && IsInPeriod(line);

    /// <summary>Whether a section is one that <c>--only</c> would select by a parent's number.</summary>
    public bool IsUnder(string section, string parent) =>
        Section.IsWithin(section, parent) || _rulesBySection[section].Any(rule => SettlementPlan.IsUnder(rule, parent));

    private static bool IsWithin(BilledLine line, DayRange settled)
    {
        if (settled.Overlaps(line.Days) && !settled.Contains(line.Days))
        {
            throw ResettleProblems.Straddles(line, settled);
        }

        return settled.Contains(line.Days);
    }

    private bool IsAskedFor(Charge charge)
    {
        var only = run.Options.Only;
        var isUnderOnly = only.Count == 0 || only.Any(parent => IsUnder(charge.Section, parent));
        return isUnderOnly && run.Options.Where.All(wanted => Has(charge, wanted.Key, wanted.Value));
    }

    private bool Has(Charge charge, string index, string member)
    {
        if (index == run.Pack.Party.Name)
        {
            return charge.Party == member;
        }

        // Of a section that the rules no longer have, only the item's name is known.
        var rules = _rulesBySection[charge.Section];
        var isItem = index == "item" || !rules.Any() || rules.Any(rule => rule.ItemDimension?.Name == index);
        return isItem && charge.Item == member;
    }

    private bool IsInPeriod(BilledLine line)
    {
        if (run.Cycles is null)
        {
            return IsWithin(line, run.Days);
        }

        var cycles = run.Cycles.ByParty[line.Charge.Party].Select(cycle => cycle.Days).ToList();
        if (!cycles.Exists(line.Days.Overlaps))
        {
            // A cycle that is no longer listed belongs, as any does, to the period in which it ends.
            return run.Days.Contains(line.Days.Last);
        }

        var settled = cycles.FindAll(cycle => run.Days.Contains(cycle.Last));
        return settled.Count > 0 && IsWithin(line, new DayRange(settled[0].First, settled[^1].Last));
    }
}

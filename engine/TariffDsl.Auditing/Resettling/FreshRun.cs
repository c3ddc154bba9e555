using TariffDsl.Evaluation;
using TariffDsl.Settlement;
using TariffDsl.Tables;

namespace TariffDsl.Auditing.Resettling;

/// <summary>
/// Settles as <c>run</c> does, except that a party, item or section that was billed, and is now gone, may be asked for.
/// </summary>
/// <param name="asked">The run, on the corrected data.</param>
/// <param name="billed">The billed rows that it settles again.</param>
internal sealed class FreshRun(Calculation asked, IReadOnlyList<BilledLine> billed)
{
    private readonly RunScope _scope = new(asked);

    /// <exception cref="TariffException">The period cannot be settled.</exception>
    public Statement OnCorrectedData()
    {
        // A name that was never billed either is a slip, which the run refuses.
        var isMemberGone = billed.Count > 0 && LacksMemberAskedFor(asked.Data);
        return isMemberGone ? NoLines() : Settle(asked.Data, asked.Options);
    }

    /// <exception cref="TariffException">The period cannot be settled.</exception>
    public IReadOnlyList<StatementLine> LinesOn(DataTables uncorrected) =>
        LacksMemberAskedFor(uncorrected) ? [] : Settle(uncorrected, asked.Options with { Progress = null }).Lines;

    private Statement NoLines() => new(asked, [], [], asked.Data.Notices);

    private bool LacksMemberAskedFor(DataTables data) =>
        asked.Options.Where.Any(wanted =>
            asked.Pack.DimensionNamed(wanted.Key) is { } dimension && data.FindMember(dimension, wanted.Value) is null
        );

    private Statement Settle(DataTables data, RunOptions options)
    {
        var standing = options.Only.Where(section => !IsGone(section)).ToList();
        if (standing.Count == options.Only.Count)
        {
            return Settler.Settle(data, options);
        }

        if (standing.Count == 0)
        {
            return NoLines();
        }

        var settled = Settler.Settle(data, options with { Only = standing });
        return new Statement(new Calculation(data, options), settled.Lines, settled.Balances, settled.Notices);
    }

    private bool IsGone(string section)
    {
        var days = (asked.Cycles?.Overview() ?? asked).Days;
        var isInForce = asked.Pack.Lines.Exists(line =>
            SettlementPlan.IsUnder(line, section) && asked.Rules.LifeOf(line).Overlaps(days)
        );
        return !isInForce && billed.Any(line => _scope.IsUnder(line.Charge.Section, section));
    }
}

using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Tables;

namespace TariffDsl.Settlement;

/// <summary>What one part of a run settled, in all its billing periods.</summary>
internal sealed record SettledPart(SettlementPlan Plan, List<SettledPiece> Pieces);

/// <summary>Settles a run: in batches of parties if they stand alone, and otherwise period by period.</summary>
internal static class Settler
{
    public static Statement Settle(DataTables data, RunOptions options)
    {
        var calculation = new Calculation(data, options) { MayWiden = true };
        var plan = new SettlementPlan(calculation.Cycles?.Overview() ?? calculation);
        var packer = new LinePacker(calculation);
        var plans = calculation.Cycles is null ? [plan] : Calculation.RunEach(calculation.Parts, PlanOf);
        Array.ForEach(plans, part => part.RequireRulesInForce());
        var read = DaysRead.ByLines(plans);
        var planned = PeriodsOf(plans);
        var unusual = CheckBounds(new BoundsChecker(calculation, read), planned);

        var periods = BatchSettler.For(calculation, plans, packer) is { } batches
            ? batches.Settle(planned)
            : new PeriodSettler(packer, options.Progress).Settle(planned);
        var pieces = periods.SelectMany(period => period.Pieces).ToList();
        var traps = PeriodTraps.Find(calculation, pieces);
        var balances = BalancesOf(pieces);
        var lines = new PackedLines(periods, data);
        var unread = new UnreadRows(calculation, read, plan.Behind);
        List<Diagnostic> notices =
        [
            .. data.Notices,
            .. UnreadCorrections.In(data, read),
            .. CycleNotices.Of(calculation),
            .. unusual,
            .. CheckRunner.Report(periods.SelectMany(period => period.Checks)),
            .. traps,
            .. Notices.OfSettlement(calculation, plan, PartsOf(periods), balances),
            .. unread.InOtherYears(),
            .. unread.ForIdleMembers(plan.Selected),
        ];
        if (lines.Count == 0)
        {
            notices.Add(SettlementProblems.NothingBilled(calculation.Days));
        }

        // Parties that are billed for different days add up to no one cost.
        return new Statement(calculation, lines, calculation.Cycles is null ? balances : [], notices);

        static SettlementPlan PlanOf(Calculation part) => new(part);
    }

    /// <summary>Starts compiling what a run may need, on another core.</summary>
    public static void Prepare(BoundPack pack, RunOptions options)
    {
        var needed = RulesNeeded(pack, options);
        new Thread(() => Calculation.KernelsOf(pack).Prepare(needed)) { IsBackground = true }.Start();
    }

    /// <summary>In about the order in which a run comes to them.</summary>
    /// <exception cref="TariffException">The options do not fit the pack.</exception>
    public static List<Rule> RulesNeeded(BoundPack pack, RunOptions options)
    {
        var rules = new RulesInForce(pack, options);
        var days = Calculation.ParsePeriod(options.Period);
        var lines = SettlementPlan.LinesUnder(pack, options.Only).FindAll(line => rules.LifeOf(line).Overlaps(days));
        var behind = rules.Behind(lines.SelectMany(line => line.Uses), days);
        var checks = pack
            .Definitions.OfType<CheckDefinition>()
            .Where(check => rules.LifeOf(check).Overlaps(days) && behind.Exists(used => used.Section == check.Section));
        return [.. checks, .. behind, .. lines];
    }

    private static List<PlannedPeriod> PeriodsOf(SettlementPlan[] plans) =>
        [.. plans.SelectMany(plan => plan.Calculation.Periods.Select(period => new PlannedPeriod(plan, period)))];

    // Every core would wait for the first period's steps, so another finds them meanwhile.
    private static List<Diagnostic> CheckBounds(BoundsChecker bounds, List<PlannedPeriod> planned)
    {
        Func<List<Diagnostic>>[] jobs = [bounds.Check, PlanAhead];
        return Calculation.RunEach(jobs, job => job())[0];

        List<Diagnostic> PlanAhead()
        {
            planned.FirstOrDefault()?.FindStepsAhead();
            return [];
        }
    }

    private static List<SettledPart> PartsOf(SettledPeriod[] periods) =>
        [
            .. periods
                .GroupBy(settled => settled.Plan, settled => settled.Pieces)
                .Select(part => new SettledPart(part.Key, [.. part.SelectMany(pieces => pieces)])),
        ];

    private static List<Balance> BalancesOf(List<SettledPiece> pieces) =>
        [
            .. pieces
                .Where(piece => piece.Piece.Rule.Recovers is not null)
                .GroupBy(piece => $"{piece.Piece.Rule.Declaration.Key} {piece.Piece.Rule.Symbol.Name}")
                .Select(BalanceOf)
                .Where(balance => balance.Billed != 0 || balance.Owed is not (null or 0))
                .OrderBy(balance => balance.Section, Section.Order),
        ];

    private static Balance BalanceOf(IEnumerable<SettledPiece> pieces)
    {
        const int OwedPlaces = 12;
        var last = pieces.Last().Piece;
        var isProved = pieces.All(piece => piece.Owed is not null);
        decimal? owed = isProved ? Math.Round(pieces.Sum(piece => piece.Owed!.Value), OwedPlaces) : null;
        var billed = pieces.Sum(piece => piece.Recovered);
        return new Balance(last.Rule.Id, last.Rule.ItemLabel, last.Title, owed, billed);
    }
}

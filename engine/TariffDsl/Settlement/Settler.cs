using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>What one part of a run settled, in all its billing periods.</summary>
internal sealed record SettledPart(SettlementPlan Plan, List<SettledPiece> Pieces);

/// <summary>
/// Settles a run: each billing period on its own, so that periods share the cores and free their memory as they finish.
/// </summary>
internal static class Settler
{
    public static Statement Settle(DataTables data, RunOptions options)
    {
        var calculation = new Calculation(data, options);
        var plan = new SettlementPlan(calculation.Cycles?.Overview() ?? calculation);
        var shown = LineFilter(calculation);
        var plans = calculation.Cycles is null ? [plan] : Calculation.RunEach(calculation.Parts, PlanOf);
        Array.ForEach(plans, part => part.RequireRulesInForce());
        var read = DaysRead.ByLines(plans);
        var unusual = new BoundsChecker(calculation, read).Check();

        var periods = SettlePeriods(plans, options.Progress);
        var pieces = periods.SelectMany(period => period.Pieces).ToList();
        var traps = PeriodTraps.Find(calculation, pieces);
        var balances = BalancesOf(pieces);
        var lines = LinesOf(periods).Where(shown).ToList();
        var unread = new UnreadRows(calculation, read, plan.Behind);
        List<Diagnostic> notices =
        [
            .. data.Notices,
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

    /// <summary>Starts compiling what a run may need, so that the work overlaps with reading its data.</summary>
    public static void Prepare(BoundPack pack, RunOptions options)
    {
        var rules = new RulesInForce(pack, options);
        var days = Calculation.ParsePeriod(options.Period);
        var lines = SettlementPlan.LinesUnder(pack, options.Only).FindAll(line => rules.LifeOf(line).Overlaps(days));
        var behind = rules.Behind(lines.SelectMany(line => line.Uses), days);
        var checks = pack
            .Definitions.OfType<CheckDefinition>()
            .Where(check => rules.LifeOf(check).Overlaps(days) && behind.Exists(used => used.Section == check.Section));
        List<Rule> needed = [.. checks, .. behind, .. lines];
        new Thread(() => Calculation.KernelsOf(pack).Prepare(needed)) { IsBackground = true }.Start();
    }

    private static SettledPeriod[] SettlePeriods(SettlementPlan[] plans, IProgress<double>? progress)
    {
        var planned = plans
            .SelectMany(plan => plan.Calculation.Periods.Select(period => new PlannedPeriod(plan, period)))
            .ToList();
        var done = 0;
        return Calculation.RunEach(planned, period =>
        {
            var settled = SettlePeriod(period);
            progress?.Report((double)Interlocked.Increment(ref done) / planned.Count);
            return settled;
        });
    }

    private static SettledPeriod SettlePeriod(PlannedPeriod planned)
    {
        var (plan, period) = planned;
        var calculation = plan.Calculation;
        var pieces = plan.PiecesOf(period);
        var checks = plan.ChecksOf(period, pieces);
        CycleFit.Of(calculation, period)?.Require([.. pieces.Select(piece => piece.Rule)], checks);
        var evaluator = calculation.EvaluatorFor(period);

        // Checks come first, since their messages say more than the failure of a line that they were there to prevent.
        var outcomes = checks.Select(check => CheckRunner.Make(evaluator, check)).OfType<CheckOutcome>().ToList();
        var settled = pieces.ConvertAll(piece => SettlePiece(evaluator, plan, piece));
        return new SettledPeriod(planned, settled, InOrder(settled), outcomes);
    }

    private static SettledPiece SettlePiece(Evaluator evaluator, SettlementPlan plan, LinePiece piece)
    {
        var settler = new LineSettler(evaluator.For(piece.Days), piece);
        if (plan.Calculation.Group is not { } group)
        {
            return settler.Settle(plan.CanProve(piece));
        }

        if (piece.Rule.Recovers is null)
        {
            return settler.Settle(prove: false, key => group.Owns(piece.Rule.Symbol, key));
        }

        // A proof takes every party's share of these days, though the others are billed in cycles of their own.
        var ofAll = settler.Settle(plan.CanProve(piece));
        return ofAll with { Lines = ofAll.Lines.FindAll(line => group.Has(line.Party)) };
    }

    private static IEnumerable<StatementLine> LinesOf(SettledPeriod[] periods) =>
        periods
            .GroupBy(settled => settled.Planned.Period.Number, settled => settled.Lines)
            .OrderBy(same => same.Key)
            .SelectMany(same => same.SelectMany(lines => lines).OrderBy(line => line.Party, StringComparer.Ordinal));

    private static List<SettledPart> PartsOf(SettledPeriod[] periods) =>
        [
            .. periods
                .GroupBy(settled => settled.Planned.Plan, settled => settled.Pieces)
                .Select(part => new SettledPart(part.Key, [.. part.SelectMany(pieces => pieces)])),
        ];

    private static List<StatementLine> InOrder(List<SettledPiece> pieces) =>
        [
            .. pieces
                .GroupBy(piece => piece.Piece.Rule.Id)
                .SelectMany(section =>
                    section.SelectMany(piece => piece.Lines).OrderBy(line => line.Item, StringComparer.Ordinal)
                )
                .OrderBy(line => line.Party, StringComparer.Ordinal),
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
        var billed = pieces.SelectMany(piece => piece.Lines).Sum(line => line.Amount);
        return new Balance(last.Rule.Id, last.Rule.ItemLabel, last.Title, owed, billed);
    }

    // The whole market is still settled and proved; only what is shown is narrowed.
    private static Func<StatementLine, bool> LineFilter(Calculation calculation)
    {
        var pack = calculation.Pack;
        var where = calculation.Options.Where;
        string[] known =
        [
            pack.Party.Name,
            "item",
            .. pack.Lines.Select(line => line.ItemDimension?.Name).OfType<string>(),
        ];
        if (where.Keys.FirstOrDefault(name => !known.Contains(name)) is { } unknown)
        {
            throw RequestProblems.NotAnIndex(unknown, "a statement", known);
        }

        MemberFilter.RequireKnownMembers(calculation.Data, where);
        return line => where.Count == 0 || where.All(wanted => Has(line, wanted.Key, wanted.Value));

        bool Has(StatementLine line, string index, string member)
        {
            if (index == pack.Party.Name)
            {
                return line.Party == member;
            }

            var isItem = index == "item" || index == line.Piece.Rule.ItemDimension?.Name;
            return isItem && line.Item == member;
        }
    }

    private sealed record PlannedPeriod(SettlementPlan Plan, BillingPeriod Period);

    private sealed record SettledPeriod(
        PlannedPeriod Planned,
        List<SettledPiece> Pieces,
        List<StatementLine> Lines,
        List<CheckOutcome> Checks
    );
}

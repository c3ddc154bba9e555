using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>Which lines and checks a run settles, and whether it can prove balances.</summary>
internal sealed class SettlementPlan
{
    private readonly Calculation _calculation;
    private readonly List<List<LineRule>> _lines;
    private readonly List<CheckDefinition> _checks;
    private readonly Dictionary<BillingPeriod, List<string>> _idleSchedules;

    public SettlementPlan(Calculation calculation)
    {
        _calculation = calculation;
        var pack = calculation.Pack;
        _checks = [.. pack.Definitions.OfType<CheckDefinition>()];
        Asked = LinesUnder(pack, calculation.Options.Only);
        var mayLeaveOut = calculation.Options.Only.Count == 0 && SchedulesWithLines(pack).Count > 1;
        _idleSchedules = calculation.Periods.ToDictionary(
            period => period,
            period => mayLeaveOut ? WithoutData(calculation, period) : []
        );
        SchedulesLeftOut = _idleSchedules[calculation.Periods[0]]
            .FindAll(schedule => _idleSchedules.Values.All(idle => idle.Contains(schedule)));
        Selected = Asked.FindAll(line => !SchedulesLeftOut.Contains(line.Section.Declaration.Schedule));
        _lines =
        [
            .. Selected
                .OrderBy(line => line.Id, Section.Order)
                .GroupBy(line => $"{line.Declaration.Key} {line.Symbol.Name}")
                .Select(versions => versions.ToList()),
        ];
        Behind = calculation.Rules.Behind(
            Selected
                .Where(line => calculation.Rules.LifeOf(line).Overlaps(calculation.Days))
                .SelectMany(line => line.Uses),
            calculation.Days
        );
        SuppliedTotals = new SuppliedTotals(calculation, Behind);
    }

    public Calculation Calculation => _calculation;

    /// <summary>Every version of the lines that the run was asked for.</summary>
    public List<LineRule> Asked { get; }

    /// <summary>Those, less the lines of <see cref="SchedulesLeftOut"/>.</summary>
    public List<LineRule> Selected { get; }

    /// <summary>The schedules that have no data for any billing period of the run.</summary>
    public List<string> SchedulesLeftOut { get; }

    /// <summary>The other schedules that have no data for some billing periods, with those periods.</summary>
    public ILookup<string, BillingPeriod> SchedulesLeftOutAtTimes =>
        (
            from period in _calculation.Periods
            from schedule in _idleSchedules[period].Except(SchedulesLeftOut)
            select new { schedule, period }
        ).ToLookup(idle => idle.schedule, idle => idle.period);

    /// <summary>Every definition that the selected lines draw on during the run.</summary>
    public List<Definition> Behind { get; }

    public SuppliedTotals SuppliedTotals { get; }

    public static List<LineRule> LinesUnder(BoundPack pack, IReadOnlyList<string> sections)
    {
        if (sections.FirstOrDefault(parent => !pack.Lines.Exists(line => IsUnder(line, parent))) is { } unknown)
        {
            throw RequestProblems.Unknown("section with statement lines", unknown, pack.Lines.Select(line => line.Id));
        }

        return pack.Lines.FindAll(line => sections.Count == 0 || sections.Any(parent => IsUnder(line, parent)));
    }

    /// <summary>Refuses a run with a day on which none of the lines asked for is in force.</summary>
    public void RequireRulesInForce()
    {
        var rules = _calculation.Rules;
        var gaps = _calculation
            .Days.CutBefore(rules.Changes)
            .FindAll(piece => !Asked.Exists(line => rules.LifeOf(line).Contains(piece.First)));
        if (DayRange.Join(gaps) is [var gap, ..])
        {
            throw new TariffException(SettlementProblems.NoRulesInForce(gap, Asked, rules.AsOf));
        }
    }

    /// <summary>The pieces of a billing period that have any rows behind them.</summary>
    public List<LinePiece> PiecesOf(BillingPeriod period) =>
        [
            .. _lines
                .SelectMany(versions => LinePiece.Cut(_calculation, versions, period))
                .Where(piece => !IsIdle(piece.Rule.Section, period) && HasRows(piece)),
        ];

    public List<CheckDefinition> ChecksOf(BillingPeriod period, List<LinePiece> pieces)
    {
        if (!ChecksInForce(period).Any())
        {
            return [];
        }

        var drawnOn = pieces
            .SelectMany(piece => piece.Behind.Append<Rule>(piece.Rule))
            .Select(rule => rule.Section)
            .ToHashSet();
        return [.. ChecksInForce(period).Where(check => Applies(check, period, GovernsLines(check)))];

        bool GovernsLines(CheckDefinition check) =>
            drawnOn.Contains(check.Section)
            || pieces.Exists(piece => Section.IsWithin(piece.Rule.Id, check.Section.Id));
    }

    /// <summary>What a billing period's lines, proofs and checks may read.</summary>
    public Reach ReachIn(BillingPeriod period)
    {
        var lines = Selected.FindAll(line => !IsIdle(line.Section, period));
        var reach = _calculation.Supports.For(period).ReachOfProving(lines);
        var checks = ChecksInForce(period).Where(check => IsSettled(check.Section, period));

        // A check on a name that the lines read for another time must not bring in that name's other rows.
        var onlyChecked = checks
            .SelectMany(check => check.Uses)
            .Select(use => use.Symbol)
            .Where(symbol => symbol.Kind == SymbolKind.Input && !IsReadByLines(symbol))
            .ToList();
        return onlyChecked.Aggregate(reach, (wider, input) => wider.Add(input, period.Days));

        bool IsReadByLines(Symbol input) => reach.Names.ContainsKey(input) || Behind.Contains(input.Definitions[0]);
    }

    public bool IsSelected(Section section)
    {
        var only = _calculation.Options.Only;
        if (only.Count == 0)
        {
            return !SchedulesLeftOut.Contains(section.Declaration.Schedule);
        }

        return only.Any(parent => Section.IsWithin(section.Id, parent))
            || Asked.Exists(line => line.Section == section);
    }

    public bool CanProve(LinePiece piece) => !SuppliedTotals.PreventProofOf(piece) && !IsSupplied(piece);

    public static bool IsUnder(LineRule line, string parent) =>
        Section.IsWithin(line.Id, parent) || Section.IsWithin(line.Section.Id, parent);

    private static List<string> SchedulesWithLines(BoundPack pack) =>
        [.. pack.Lines.Select(line => line.Section.Declaration.Schedule).Distinct()];

    // A schedule with no inputs of its own lives on others', and if no schedule has data, what is missing should be
    // asked for.
    private static List<string> WithoutData(Calculation calculation, BillingPeriod period)
    {
        var supports = calculation.Supports.For(period);
        var schedules = calculation.Pack.Definitions.ToLookup(definition => definition.Section.Declaration.Schedule);
        var billing = SchedulesWithLines(calculation.Pack);
        var idle = billing.FindAll(schedule =>
            schedule != ""
            && schedules[schedule].Any(definition => definition is InputDefinition)
            && !schedules[schedule].Any(definition => supports.HasData(definition.Symbol))
        );
        return idle.Count < billing.Count ? idle : [];
    }

    private bool IsIdle(Section section, BillingPeriod period) =>
        _idleSchedules[period].Contains(section.Declaration.Schedule);

    private bool IsSettled(Section section, BillingPeriod period) => IsSelected(section) && !IsIdle(section, period);

    private bool IsSupplied(LinePiece piece) =>
        piece.Rule.Symbol.Kind == SymbolKind.Value
        && _calculation.Supports.For(piece.Period).HasData(piece.Rule.Symbol);

    private IEnumerable<CheckDefinition> ChecksInForce(BillingPeriod period) =>
        _checks.Where(check => _calculation.Rules.LifeOf(check).Overlaps(period.Days));

    private bool Applies(CheckDefinition check, BillingPeriod period, bool governsLines)
    {
        var supports = _calculation.Supports.For(period);
        var inputs = _calculation
            .Rules.Behind(check.Uses, period.Days)
            .FindAll(definition => definition is InputDefinition || supports.HasData(definition.Symbol));
        var hasData = inputs.Exists(input => supports.HasData(input.Symbol));
        if (SuppliedTotals.AnyIn(period) && _calculation.IsMarketWide(check.Symbol))
        {
            return false;
        }

        if (governsLines)
        {
            return hasData || inputs.Count == 0 || check.Severity == Severity.Error;
        }

        return hasData && IsSettled(check.Section, period);
    }

    private bool HasRows(LinePiece piece)
    {
        var supports = _calculation.Supports.For(piece.Period);
        if (supports.KeysOf(piece.Rule.Symbol).Count > 0)
        {
            return true;
        }

        if (piece.Rule.Recovers is not { } owed)
        {
            return false;
        }

        var members = owed.Body.FreeVariables().FindAll(variable => !variable.IsTime);
        return supports.KeysOf(owed, members).Count > 0;
    }
}

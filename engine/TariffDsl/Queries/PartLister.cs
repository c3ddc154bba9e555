using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Settlement;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Queries;

internal sealed record UndefinedCell(Cell Cell, DataTables Data, Diagnostic Reason);

internal sealed record ListedPeriod(List<ListedValue> Values, List<UndefinedCell> Undefined, List<CheckOutcome> Checks);

/// <summary>Lists a name's values in the billing periods of one part of a run.</summary>
internal sealed class PartLister(Calculation calculation, Symbol symbol, MemberFilter filter, Action onListed)
{
    private readonly Dictionary<BillingPeriod, Evaluator> _earlierPeriods = [];

    public IReadOnlyList<BillingPeriod> Periods => calculation.Periods;

    private bool StepsEndInRun =>
        symbol.Grain!.Value.NestsIn(Grain.Period)
        || calculation.Pack.Calendar.DaysAround(symbol.Grain.Value, calculation.Days.First).Last
            <= calculation.Days.Last;

    public IEnumerable<Diagnostic> Notes() =>
        [.. AbsentMembers.Notes(calculation, symbol, filter), .. MissingHistory.Notes(calculation, ReachIn, filter)];

    public ListedPeriod ListPeriod(BillingPeriod period, List<Definition> behind)
    {
        CycleFit.Of(calculation, period)?.Require(symbol);
        var evaluator = calculation.EvaluatorFor(period);
        var listed = new ListedPeriod([], [], MakeChecks(evaluator, period, behind));
        var grain = symbol.Grain ?? Grain.Period;
        var slots = SlotsOf(evaluator, period);
        if (slots.Count > 0 && HasNoSource(evaluator, period))
        {
            // Even a name with no rows behind it is not zero before it exists.
            calculation.Rules.Throughout(symbol, evaluator.Timeline.DaysOf(grain, slots[0]), () => symbol.Name);
        }

        var only = filter.OnlyKeyOf(symbol);
        var listsZeros = only is not null || !symbol.IsSparse;
        var keys = only is null ? KeysOf(evaluator).Where(key => filter.Accepts(symbol, key)) : [only];
        foreach (var key in keys.Where(key => calculation.Owns(symbol, key)))
        {
            foreach (var slot in slots)
            {
                ListCell(evaluator, new Cell(symbol, key, grain, slot), listsZeros, listed);
            }
        }

        return listed;
    }

    private void ListCell(Evaluator evaluator, Cell cell, bool listsZeros, ListedPeriod listed)
    {
        try
        {
            var value = ValueOf(evaluator, cell);
            if (value != 0 || listsZeros)
            {
                onListed();
                listed.Values.Add(new ListedValue(cell, value, evaluator.Timeline.Period, calculation));
            }
        }
        catch (CellException failure) when (failure.IsUndefinedAtTop)
        {
            listed.Undefined.Add(new UndefinedCell(cell, calculation.Data, failure.Diagnostic));
        }
    }

    private bool HasNoSource(Evaluator evaluator, BillingPeriod period) =>
        symbol.Kind != SymbolKind.Input
        && !evaluator.Supports.HasData(symbol)
        && !symbol.Definitions.Exists(definition => IsInForce(definition, period.Days));

    // A name with no time index is listed once, for the members of every billing period.
    private IEnumerable<Key> KeysOf(Evaluator evaluator) =>
        symbol.Grain is null
            ? calculation.Periods.SelectMany(period => calculation.Supports.For(period).KeysOf(symbol)).Distinct()
            : evaluator.Supports.KeysOf(symbol);

    // A month or the like is listed in the first period that it touches, and a name with no time index in the last.
    private List<Slot> SlotsOf(Evaluator evaluator, BillingPeriod period)
    {
        var timeline = evaluator.Timeline;
        if (symbol.Grain is not { } grain)
        {
            return period == calculation.Periods[^1] ? [timeline.First(Grain.Period)] : [];
        }

        var slots = timeline.SlotsIn(grain, period.Days);
        var own = slots.Where(slot => IsListedIn(period, timeline.DaysOf(grain, slot)));
        return [.. own.Where(slot => filter.Accepts(evaluator.ExtentOf(grain, slot)))];
    }

    private bool IsListedIn(BillingPeriod period, DayRange step)
    {
        // A cycle ends part of the way through a month, whose data is not all in yet.
        if (calculation.Group is not null && StepsEndInRun)
        {
            return period.Days.Contains(step.Last);
        }

        return step.First >= period.First || period == calculation.Periods.First(one => one.Days.Overlaps(step));
    }

    // With no time column to tell them apart, a name with no time index must have one value for the whole run.
    private decimal ValueOf(Evaluator evaluator, Cell cell)
    {
        var value = evaluator.ValueOf(cell);
        foreach (var period in symbol.Grain is null ? calculation.Periods.Reverse().Skip(1) : [])
        {
            if (EvaluatorOf(period).ValueOf(cell with { Slot = Slot.Of(period) }) != value)
            {
                var later = calculation.Rules.On(symbol, period.Last + 1) ?? symbol.Definitions[^1];
                throw new CellException(
                    RunProblems.TwoVersions(later, cell.Describe(calculation.Data), period.Last + 1, calculation.Days)
                );
            }
        }

        return value;
    }

    private Evaluator EvaluatorOf(BillingPeriod period) =>
        _earlierPeriods.TryGetValue(period, out var known)
            ? known
            : _earlierPeriods[period] = calculation.EvaluatorFor(period);

    private List<CheckOutcome> MakeChecks(Evaluator evaluator, BillingPeriod period, List<Definition> behind)
    {
        var checks = calculation.Pack.Definitions.OfType<CheckDefinition>();
        return [.. checks.Where(check => IsWorthMaking(check, period, behind)).Select(Make).OfType<CheckOutcome>()];

        CheckOutcome? Make(CheckDefinition check) =>
            CheckRunner.Make(evaluator, check, key => filter.Accepts(check.Symbol, key), isOptional: true);
    }

    // Only checks on what the name draws on are worth making here, and none may ask for more data than the name does.
    private bool IsWorthMaking(CheckDefinition check, BillingPeriod period, List<Definition> behind)
    {
        if (!IsInForce(check, period.Days) || !behind.Exists(definition => definition.Section == check.Section))
        {
            return false;
        }

        var read = calculation
            .Rules.Behind(check.Uses, period.Days)
            .FindAll(definition => definition is InputDefinition or ParameterDefinition);
        if (!read.Exists(behind.Contains))
        {
            return false;
        }

        var needsData = read.Exists(definition => definition is InputDefinition);
        var supports = calculation.Supports.For(period);
        return (!needsData || read.Exists(definition => supports.HasData(definition.Symbol)))
            && CycleFit.Of(calculation, period)?.Allows(check.Symbol) != false;
    }

    private bool IsInForce(Definition definition, DayRange days) => calculation.Rules.LifeOf(definition).Overlaps(days);

    private Reach ReachIn(BillingPeriod period) => calculation.Supports.NewReach().Add(symbol, period.Days);
}

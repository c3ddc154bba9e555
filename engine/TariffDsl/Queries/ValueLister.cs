using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Settlement;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Queries;

/// <summary>A cell with its value, and the billing period in which it was worked out.</summary>
internal sealed record ListedValue(Cell Cell, decimal Value, DayRange Period);

/// <summary>A name's values in order of members, then time, with what the run has to say about them.</summary>
internal sealed record Listing(List<ListedValue> Values, List<Diagnostic> Notices);

/// <summary>Lists the values of one name over a run's period.</summary>
internal sealed class ValueLister(Calculation calculation, Symbol symbol, MemberFilter filter)
{
    private readonly Dictionary<BillingPeriod, Evaluator> _earlierPeriods = [];
    private int _listed;

    public static Symbol Find(BoundPack pack, string name)
    {
        if (pack.Find(name) is { } found && HasValues(found))
        {
            return found;
        }

        throw RequestProblems.Unknown("name", name, pack.Symbols.Where(HasValues).Select(known => known.Name));

        static bool HasValues(Symbol symbol) => symbol.Kind is SymbolKind.Input or SymbolKind.Value;
    }

    public static ValueTable Evaluate(string name, DataTables data, RunOptions options)
    {
        var symbol = Find(data.Pack, name);
        var calculation = new Calculation(data, options);
        var columns = symbol.Dimensions.Select(dimension => dimension.Name).ToList();
        if (symbol.Grain is { } grain)
        {
            columns.Add(grain.Noun());
        }

        foreach (var index in options.Where.Keys)
        {
            var isTime = symbol.Grain is not null && data.Pack.Times.FromNoun(index) is not null;
            if (!isTime && !columns.Contains(index))
            {
                throw RequestProblems.NotAnIndex(index, symbol.Signature, columns);
            }
        }

        var (values, notices) = new ValueLister(calculation, symbol, new MemberFilter(data, options.Where)).List();
        var rows = values.ConvertAll(listed => new ValueRow(
            listed.Cell.Indexes(data).ConvertAll(index => index.Value),
            symbol.Type == BoundType.Number ? listed.Value : null,
            ValueText.Of(data.Pack, symbol, listed.Value)
        ));
        return new ValueTable(symbol.Name, symbol.Unit.ToString(), columns, rows, notices);
    }

    public Listing List()
    {
        var behind = DefinitionsBehind();
        var read = DaysRead.ByName(calculation, symbol);
        var unusual = new BoundsChecker(calculation, read).Check();

        var done = 0;
        var periods = Calculation.RunEach(calculation.Periods, period =>
        {
            var listed = ListPeriod(period, behind);
            calculation.Options.Progress?.Report((double)Interlocked.Increment(ref done) / calculation.Periods.Count);
            return listed;
        });
        var values = periods.SelectMany(period => period.Values).OrderBy(listed => listed.Cell.Key).ToList();
        var undefined = periods.SelectMany(period => period.Undefined).ToList();
        if (values.Count == 0 && undefined.Count > 0)
        {
            throw new TariffException(undefined[0].Reason);
        }

        List<Diagnostic> notices =
        [
            .. calculation.Data.Notices,
            .. unusual,
            .. CheckRunner.Report(periods.SelectMany(period => period.Checks)),
            .. NotesOn(undefined),
            .. Notices.OfValues(calculation, behind, []),
            .. new UnreadRows(calculation, read, behind).InOtherYears(),
            .. AbsentMembers.Notes(calculation, symbol, filter),
            .. MissingHistory.Notes(calculation, ReachIn, filter),
        ];
        return new Listing(values, notices);
    }

    private List<Definition> DefinitionsBehind()
    {
        var uses = symbol.Definitions.SelectMany(definition => definition.Uses);
        var own = symbol.Definitions.Where(definition => IsInForce(definition, calculation.Days));
        return [.. calculation.Rules.Behind(uses, calculation.Days), .. own];
    }

    private bool IsInForce(Definition definition, DayRange days) => calculation.Rules.LifeOf(definition).Overlaps(days);

    private Reach ReachIn(BillingPeriod period) => calculation.Supports.NewReach().Add(symbol, period.Days);

    private Diagnostic[] NotesOn(List<UndefinedCell> undefined) =>
        undefined is [var first, ..]
            ? [SettlementProblems.LeftUndefined(undefined.Count, first.Cell.Describe(calculation.Data))]
            : [];

    private ListedPeriod ListPeriod(BillingPeriod period, List<Definition> behind)
    {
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
        foreach (var key in keys)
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
                CountOneMore();
                listed.Values.Add(new ListedValue(cell, value, evaluator.Timeline.Period));
            }
        }
        catch (CellException failure) when (failure.IsUndefinedAtTop)
        {
            listed.Undefined.Add(new UndefinedCell(cell, failure.Diagnostic));
        }
    }

    private void CountOneMore()
    {
        if (Interlocked.Increment(ref _listed) > Limits.ListedValues)
        {
            var most = Numbers.Count(Limits.ListedValues, "value");
            throw new CellException(RunProblems.TooLarge($"more than {most} to list"));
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

        var isFirstPeriod = period == calculation.Periods[0];
        return
        [
            .. timeline
                .SlotsIn(grain, period.Days)
                .Where(slot => isFirstPeriod || timeline.DaysOf(grain, slot).First >= period.First)
                .Where(slot => filter.Accepts(evaluator.ExtentOf(grain, slot))),
        ];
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
        return !needsData || read.Exists(definition => calculation.Supports.For(period).HasData(definition.Symbol));
    }

    private sealed record UndefinedCell(Cell Cell, Diagnostic Reason);

    private sealed record ListedPeriod(
        List<ListedValue> Values,
        List<UndefinedCell> Undefined,
        List<CheckOutcome> Checks
    );
}

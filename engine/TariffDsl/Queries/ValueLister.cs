using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Settlement;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Queries;

/// <summary>A cell with its value, and the billing period in which it was worked out.</summary>
internal sealed record ListedValue(Cell Cell, decimal Value, DayRange Period);

/// <summary>Lists the values of one name over a run's period.</summary>
internal sealed class ValueLister(Calculation calculation, Symbol symbol, MemberFilter filter)
{
    private readonly Dictionary<DayRange, Evaluator> _earlierPeriods = [];
    private int _listed;

    public static Symbol Find(BoundPack pack, string name) =>
        pack.Find(name) is { Kind: SymbolKind.Input or SymbolKind.Value } found
            ? found
            : throw RequestProblems.Unknown(
                "name",
                name,
                pack.Symbols.Where(known => known.Kind is SymbolKind.Input or SymbolKind.Value)
                    .Select(known => known.Name)
            );

    public static ValueTable Evaluate(string name, DataTables data, RunOptions options)
    {
        var (symbol, calculation) = (Find(data.Pack, name), new Calculation(data, options));
        List<string> columns =
        [
            .. symbol.Dimensions.Select(dimension => dimension.Name),
            .. symbol.Grain is { } grain ? [grain.Noun()] : Array.Empty<string>(),
        ];
        if (
            options.Where.Keys.FirstOrDefault(index =>
                !columns.Contains(index) && (symbol.Grain is null || Grains.FromNoun(index) is null)
            ) is
            { } unknown
        )
        {
            throw RequestProblems.NotAnIndex(unknown, symbol.Signature, columns);
        }

        var (values, notices) = new ValueLister(calculation, symbol, new MemberFilter(data, options.Where)).List();
        var rows = values.ConvertAll(listed => new ValueRow(
            listed.Cell.Indexes(data).ConvertAll(index => index.Value),
            symbol.Type == BoundType.Number ? listed.Value : null,
            ValueText.Of(data.Pack, symbol, listed.Value)
        ));
        return new ValueTable(symbol.Name, symbol.Unit.ToString(), columns, rows, notices);
    }

    /// <summary>The values in order of members, then time, with what the run has to say about them.</summary>
    public (List<ListedValue> Values, List<Diagnostic> Notices) List()
    {
        var behind = calculation.Rules.Behind(
            symbol.Definitions.SelectMany(definition => definition.Uses),
            calculation.Days
        );
        behind.AddRange(
            symbol.Definitions.Where(definition => calculation.Rules.LifeOf(definition).Overlaps(calculation.Days))
        );
        var read = DaysRead.ByName(calculation, symbol);
        var unusual = new BoundsChecker(calculation, read).Check();

        var done = 0;
        var periods = Calculation.RunEach(calculation.Periods, period =>
        {
            var listed = ListPeriod(period, behind);
            calculation.Options.Progress?.Invoke((double)Interlocked.Increment(ref done) / calculation.Periods.Count);
            return listed;
        });
        var values = periods.SelectMany(period => period.Values).OrderBy(listed => listed.Cell.Key).ToList();
        var undefined = periods.SelectMany(period => period.Undefined).ToList();
        if (values.Count == 0 && undefined.Count > 0)
        {
            throw new TariffException(undefined[0].Reason);
        }

        return (
            values,
            [
                .. calculation.Data.Notices,
                .. unusual,
                .. CheckRunner.Report(periods.SelectMany(period => period.Checks)),
                .. undefined
                    .Take(1)
                    .Select(first =>
                        SettlementProblems.LeftUndefined(undefined.Count, first.Cell.Describe(calculation.Data))
                    ),
                .. Notices.OfValues(calculation, behind, []),
                .. new UnreadRows(calculation, read, behind).InOtherYears(),
                .. AbsentMembers.Notes(calculation, symbol, filter),
                .. MissingHistory.Notes(
                    calculation,
                    period => calculation.Supports.NewReach().Add(symbol, period),
                    filter
                ),
            ]
        );
    }

    private ListedPeriod ListPeriod(DayRange period, List<Definition> behind)
    {
        var (evaluator, only) = (calculation.EvaluatorFor(period), filter.OnlyKeyOf(symbol));
        var listed = new ListedPeriod(
            [],
            [],
            [
                .. ChecksOf(period, behind)
                    .Select(check =>
                        CheckRunner.Make(evaluator, check, key => filter.Accepts(check.Symbol, key), isOptional: true)
                    )
                    .OfType<CheckOutcome>(),
            ]
        );
        var (grain, slots) = (symbol.Grain ?? Grain.Period, SlotsOf(evaluator, period));
        if (
            slots.Count > 0
            && symbol.Kind != SymbolKind.Input
            && !evaluator.Supports.HasData(symbol)
            && !symbol.Definitions.Exists(definition => calculation.Rules.LifeOf(definition).Overlaps(period))
        )
        {
            // Even a name with no rows behind it is not zero before it exists.
            calculation.Rules.Throughout(symbol, evaluator.Timeline.DaysOf(grain, slots[0]), () => symbol.Name);
        }

        foreach (var key in only is null ? KeysOf(evaluator).Where(key => filter.Accepts(symbol, key)) : [only])
        {
            foreach (var cell in slots.Select(slot => new Cell(symbol, key, grain, slot)))
            {
                try
                {
                    if (ValueOf(evaluator, cell) is var value && (value != 0 || only is not null || !symbol.IsSparse))
                    {
                        listed.Values.Add(
                            Interlocked.Increment(ref _listed) <= Limits.ListedValues
                                ? new ListedValue(cell, value, period)
                                : throw new CellException(
                                    RunProblems.TooLarge(
                                        $"more than {Numbers.Count(Limits.ListedValues, "value")} to list"
                                    )
                                )
                        );
                    }
                }
                catch (CellException failure) when (failure.IsUndefinedAtTop)
                {
                    listed.Undefined.Add(new UndefinedCell(cell, failure.Diagnostic));
                }
            }
        }

        return listed;
    }

    // A name with no time index is listed once, for the members of every billing period.
    private IEnumerable<Key> KeysOf(Evaluator evaluator) =>
        symbol.Grain is null
            ? calculation.Periods.SelectMany(period => calculation.Supports.For(period).KeysOf(symbol)).Distinct()
            : evaluator.Supports.KeysOf(symbol);

    // A month or the like is listed in the first period that it touches, and a name with no time index in the last.
    private List<Slot> SlotsOf(Evaluator evaluator, DayRange period)
    {
        var timeline = evaluator.Timeline;
        return symbol.Grain is not { } grain
            ? (period == calculation.Periods[^1].Days ? [timeline.First(Grain.Period)] : [])
            :
            [
                .. timeline
                    .SlotsIn(grain, period)
                    .Where(slot =>
                        (period == calculation.Periods[0].Days || timeline.DaysOf(grain, slot).First >= period.First)
                        && filter.Accepts(evaluator.ExtentOf(grain, slot))
                    ),
            ];
    }

    // With no time column to tell them apart, a name with no time index must have one value for the whole run.
    private decimal ValueOf(Evaluator evaluator, Cell cell)
    {
        var value = evaluator.ValueOf(cell);
        foreach (var period in symbol.Grain is null ? calculation.Periods.Reverse().Skip(1) : [])
        {
            if (EvaluatorOf(period).ValueOf(cell with { Slot = Slots.OfPeriod(period) }) != value)
            {
                var later = calculation.Rules.On(symbol, period.Last + 1) ?? symbol.Definitions[^1];
                throw new CellException(
                    RunProblems.TwoVersions(later, cell.Describe(calculation.Data), period.Last + 1, calculation.Days)
                );
            }
        }

        return value;
    }

    private Evaluator EvaluatorOf(DayRange period) =>
        _earlierPeriods.TryGetValue(period, out var known)
            ? known
            : _earlierPeriods[period] = calculation.EvaluatorFor(period);

    // Only checks on what the name draws on are worth making here, and none may ask for more data than the name does.
    private IEnumerable<CheckDefinition> ChecksOf(DayRange period, List<Definition> behind) =>
        calculation
            .Pack.Definitions.OfType<CheckDefinition>()
            .Where(check =>
                calculation.Rules.LifeOf(check).Overlaps(period)
                && behind.Exists(definition => definition.Section == check.Section)
                && calculation
                    .Rules.Behind(check.Uses, period)
                    .Where(definition => definition is InputDefinition or ParameterDefinition)
                    .ToList()
                    is var read
                && read.Exists(behind.Contains)
                && (
                    !read.Exists(definition => definition is InputDefinition)
                    || read.Exists(definition => calculation.Supports.For(period).HasData(definition.Symbol))
                )
            );

    private sealed record UndefinedCell(Cell Cell, Diagnostic Reason);

    private sealed record ListedPeriod(
        List<ListedValue> Values,
        List<UndefinedCell> Undefined,
        List<CheckOutcome> Checks
    );
}

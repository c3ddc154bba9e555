using System.Runtime.CompilerServices;
using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Diagnostics;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>
/// Works out values on demand for one billing period, and keeps them until it is dropped. It belongs to one thread
/// at a time; use it inside <see cref="Calculation.Run"/>.
/// </summary>
internal sealed class Evaluator(Calculation calculation, DayRange period)
{
    private readonly KeyTable<Operand>?[] _series = new KeyTable<Operand>?[
        calculation.Pack.Symbols.Count * Grains.Count
    ];
    private readonly Dictionary<Key, DefinedSeries>?[] _defined = new Dictionary<Key, DefinedSeries>?[
        calculation.Pack.Symbols.Count
    ];
    private readonly Dictionary<BoundExpression, HoistedPart> _hoisted = [];
    private readonly Dictionary<Amendment, SplitJudge> _judges = new(ReferenceEqualityComparer.Instance);
    private long _cells;

    public Calculation Calculation => calculation;

    public DataTables Data => calculation.Data;

    public Timeline Timeline { get; } = calculation.TimelineOf(period);

    public Supports Supports => field ??= calculation.Supports.For(period);

    /// <summary>Lets a caller watch or replace each series as it is first used.</summary>
    public Func<Symbol, Key, Grain, Operand, Operand>? Intercept { get; init; }

    /// <summary>Not where every cell that is read has to be seen.</summary>
    public bool UsesColumns => Intercept is null && calculation.Options.Coverage is null;

    public RecentColumns Recent => field ??= new RecentColumns();

    /// <summary>Where it keeps the values that other billing periods read too.</summary>
    public SharedValues Shared { get; init; } = calculation.Shared;

    /// <summary>
    /// How many more integers it may keep in parties' own columns. Past that it makes them again as they are needed, so
    /// that a period in which very many parties share a cost does not hold every hour of each.
    /// </summary>
    public int RoomForParties { get; set; } = 4 << 20;

    /// <summary>How many values are waiting for one another.</summary>
    public int Depth { get; set; }

    /// <summary>Whether its days are only one side of a change within a billing period.</summary>
    public bool IsSide => period != Timeline.BillingPeriodHolding(period.First);

    /// <summary>The evaluators that this one works with where rules change inside a period.</summary>
    public EvaluatorFamily Family
    {
        get => field ??= new EvaluatorFamily(this);
        init;
    }

    public Ledger Ledger => Family.Ledger;

    public static void RequireStack(Symbol symbol)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new CellException(RunProblems.TooDeep(symbol));
        }
    }

    public decimal ValueOf(Cell cell) => Series(cell.Symbol, cell.Key, cell.Grain).At(cell.Slot);

    /// <summary>
    /// A name's values at a grain: its own, a coarser one for a flow, or any for a name with no time index.
    /// </summary>
    public Operand Series(Symbol symbol, Key key, Grain grain) =>
        KnownSeries(symbol, grain).Find(key.Members) ?? AddSeries(symbol, key, grain);

    /// <summary>The same, for members that need not be made a key unless they are new.</summary>
    public Operand Series(Symbol symbol, ReadOnlySpan<int> members, Grain grain) =>
        KnownSeries(symbol, grain).Find(members) ?? AddSeries(symbol, new Key(members.ToArray()), grain);

    /// <summary>The evaluator for other days, under the same rules.</summary>
    public Evaluator For(DayRange days) => Family.Member(days, calculation.Rules.Pin);

    /// <summary>The evaluator for the billing period that ends a pin's days, under its rules.</summary>
    public Evaluator Under(Pin pin)
    {
        var isPeriodOrSide = pin.Subject.Grain!.Value.NestsIn(Grain.Period);
        return Family.Member(isPeriodOrSide ? pin.Window : Timeline.BillingPeriodHolding(pin.Window.Last), pin);
    }

    /// <summary>The evaluator that a name's values belong to, so that each has one value whoever reads it.</summary>
    public Evaluator HomeOf(Symbol symbol, Grain grain)
    {
        if (symbol.Kind == SymbolKind.Input || symbol.Grain is null)
        {
            return this;
        }

        var pin = calculation.Rules.Pin;
        var keepsItsBilledValue =
            pin is not null && symbol != pin.Subject && calculation.Amendments.IsBilled(symbol, pin.Window);
        var isLongerThanASide = !grain.NestsIn(Grain.Period) && IsSide;
        if (!keepsItsBilledValue && !isLongerThanASide)
        {
            return this;
        }

        var days = isLongerThanASide ? Timeline.BillingPeriodHolding(period.First) : period;
        return Family.Member(days, keepsItsBilledValue ? null : pin);
    }

    public SplitJudge JudgeOf(Amendment amendment)
    {
        var whole = amendment.Symbol.Grain!.Value.NestsIn(Grain.Period) ? For(amendment.Window) : this;
        if (!whole._judges.TryGetValue(amendment, out var judge))
        {
            whole._judges[amendment] = judge = new SplitJudge(whole, amendment);
        }

        return judge;
    }

    /// <summary>A formula's, parameter's or check's values at its own grain, or by the day if it has none.</summary>
    public DefinedSeries Defined(Symbol symbol, Key key)
    {
        var known = _defined[symbol.Ordinal] ??= [];
        return known.TryGetValue(key, out var series) ? series : known[key] = new DefinedSeries(this, symbol, key);
    }

    /// <summary>
    /// A part of a formula as a series of its own, shared by all frames that agree on the members that it reads.
    /// </summary>
    public Operand Hoisted(BoundFormula formula, BoundExpression part, int[] values)
    {
        if (!_hoisted.TryGetValue(part, out var hoisted))
        {
            var members = part.FreeVariables().FindAll(variable => !variable.IsTime);
            int[] ordinals = [.. members.ConvertAll(member => member.Ordinal)];
            hoisted = new HoistedPart(ordinals, new KeyTable<Operand>(ordinals.Length));
            _hoisted[part] = hoisted;
        }

        return hoisted.Series.FindAt(hoisted.Variables, values)
            ?? hoisted.Series.Set(
                new Key(values).Pick(hoisted.Variables),
                new HoistedSeries(this, formula, part, values)
            );
    }

    /// <summary>The definition that a name has on all of some days, if data supplies none of its values.</summary>
    public Definition? SoleDefinition(Symbol symbol, DayRange days) =>
        !Data.Has(symbol)
        && calculation.Rules.On(symbol, days.First) is { } definition
        && calculation.Rules.LifeOf(definition).Contains(days)
            ? definition
            : null;

    /// <summary>A formula's body or a part of it for a run of its slots; null if it has to be worked out by cells.</summary>
    public AnyColumn? ColumnOf(BoundFormula formula, BoundExpression part, int[] values, SlotRange slots) =>
        calculation.Kernels.PlanFor(formula, part) is { } plan
            ? plan.Terms.Body.Evaluate(
                new CellFrame(this, plan.Layout, values),
                new Lanes(formula.Time.Type.Grain, slots)
            )
            : null;

    /// <summary>A formula with its own indexes set, for looking at its parts.</summary>
    public Scope ScopeOf(BoundFormula formula, Key key, Slot slot)
    {
        var values = ValuesFor(formula, key);
        values[formula.Time.Ordinal] = slot.Number;
        return new Scope(this, formula, values);
    }

    public static int[] ValuesFor(BoundFormula formula, Key key)
    {
        var values = new int[formula.VariableCount];
        key.Members.CopyTo(values);
        return values;
    }

    public Extent ExtentOf(Grain grain, Slot slot)
    {
        var days = Timeline.DaysOf(grain, slot);
        if (grain == Grain.Interval)
        {
            return Extent.OfInterval(slot.AsInterval, days.First, Timeline.Calendar);
        }

        if (grain == Grain.Hour)
        {
            return Extent.OfHour(slot.AsHour, days.First);
        }

        var firstHour = Timeline.FirstHourOf(days.First);
        var lastHour = Timeline.FirstHourOf(days.Last + 1) - 1;
        return new Extent(firstHour, lastHour, days, IsHour: false);
    }

    /// <summary>Counts room taken for values, and refuses once there is too much of it.</summary>
    public void Charge(int cells)
    {
        _cells += cells;
        if (_cells > Limits.ComputedCells)
        {
            var most = Numbers.Count(Limits.ComputedCells, "value");
            throw new CellException(RunProblems.TooLarge($"one billing period needs more than {most} kept at once"));
        }
    }

    private KeyTable<Operand> KnownSeries(Symbol symbol, Grain grain) =>
        _series[(symbol.Ordinal * Grains.Count) + (int)grain] ??= new KeyTable<Operand>(symbol.Dimensions.Count);

    private Operand AddSeries(Symbol symbol, Key key, Grain grain)
    {
        calculation.Options.Cancellation.ThrowIfCancellationRequested();
        var home = HomeOf(symbol, grain);
        var series = home == this ? NewSeries(symbol, key, grain) : home.Series(symbol, key, grain);
        return KnownSeries(symbol, grain).Set(key, series);
    }

    private Operand NewSeries(Symbol symbol, Key key, Grain grain)
    {
        var series = symbol switch
        {
            { Kind: SymbolKind.Input } => InputSeries.Create(this, symbol, key, grain),
            { Grain: null } => new SteadySeries(this, symbol, key, grain),
            _ when symbol.Grain != grain => new AddedUpSeries(this, symbol, key, grain),
            _ when calculation.Amendments.MayBeAmended(symbol) => new AmendedSeries(this, symbol, key),
            _ => Defined(symbol, key),
        };
        if (series is KeptSeries kept && IsShared(symbol, grain))
        {
            kept.SharedAs = new Cell(symbol, key, grain, default);
        }

        if (symbol.Kind != SymbolKind.Input && calculation.Supports.DimensionsCountedBy(symbol).Count > 0)
        {
            series = new HomePeriodSeries(this, symbol, key, grain, series);
        }

        series = Intercept?.Invoke(symbol, key, grain, series) ?? series;
        return CycleSeries.Around(series, this, symbol, key, grain);
    }

    private bool IsShared(Symbol symbol, Grain grain) =>
        grain > Grain.Day
        && UsesColumns
        && calculation.Rules.Pin is null
        && calculation.SharedNames.Contains(symbol)
        && !IsSide;

    private sealed record HoistedPart(int[] Variables, KeyTable<Operand> Series);
}

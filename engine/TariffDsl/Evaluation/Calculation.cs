using System.Collections.Concurrent;
using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Diagnostics;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>One run's rules, data and options: all that its billing periods share. Safe on any thread.</summary>
/// <remarks>A run with reading cycles is worked out in <see cref="Parts"/>, each a calculation of its own.</remarks>
internal sealed class Calculation
{
    private readonly ConcurrentDictionary<FunctionDefinition, Lazy<Func<decimal[], decimal>>> _functions;
    private readonly ConcurrentDictionary<Pin, Calculation> _pinned = new();

    /// <param name="data">The data.</param>
    /// <param name="options">The run.</param>
    /// <param name="partsShareData">Whether a member must have the same number in every part.</param>
    public Calculation(DataTables data, RunOptions options, bool partsShareData = false)
    {
        if (options is { Cycles: not null, Billing: BillingCycle.Weekly })
        {
            throw CycleProblems.WithWeeks();
        }

        Whole = this;
        Data = data;
        PartlySupplied = new();
        Cheap = new CheapNames(data);
        _functions = new();
        var members = options.Where.ToDictionary(
            wanted => wanted.Key,
            wanted => Pack.MemberMeant(wanted.Key, wanted.Value)
        );
        Options = options with { Where = members };
        Days = ParsePeriod(options.Period);
        Periods = Timeline.BillingPeriods(Pack.Calendar, options.Billing, Days);
        Rules = new RulesInForce(Pack, options);
        Amendments = new AmendmentFinder(Pack, Rules);
        Supports = new PeriodSupports(this);
        Kernels = options.Coverage?.Kernels ?? KernelsOf(Pack);
        HasDatedConstants = Pack
            .Symbols.Where(symbol => symbol.Grain is null)
            .SelectMany(symbol => data.Of(symbol).Values)
            .Any(series => series.Rows(Extent.Always).First().Extent != Extent.Always);
        options.Coverage?.Reach(Rules.AsOf is { } day ? DayRange.Of(day) : Days);
        Cycles = options.Cycles is null ? null : new CyclePlan(this, options.Cycles, maySlice: !partsShareData);
    }

    private Calculation(Calculation whole, CycleGroup? group, IReadOnlyList<BillingPeriod> periods)
    {
        Whole = whole;
        Group = group;
        Data = group?.Data ?? whole.Data;
        PartlySupplied = whole.PartlySupplied;
        Cheap = whole.Cheap;
        _functions = whole._functions;
        Options = whole.Options;
        Days = new DayRange(periods[0].First, periods[^1].Last);
        Periods = periods;
        Rules = whole.Rules;
        Amendments = whole.Amendments;
        Supports = new PeriodSupports(this);
        Kernels = whole.Kernels;
        HasDatedConstants = whole.HasDatedConstants;
        Options.Coverage?.Reach(Rules.AsOf is { } day ? DayRange.Of(day) : Days);
    }

    /// <summary>The run that this is a part of, or itself.</summary>
    public Calculation Whole { get; }

    /// <summary>Null unless this is a whole run that has reading cycles.</summary>
    public CyclePlan? Cycles { get; }

    /// <summary>Null unless this is the part of a run that is for one calendar of reading cycles.</summary>
    public CycleGroup? Group { get; }

    /// <summary>The calculations that work out the run's figures: itself, unless it has reading cycles.</summary>
    public IReadOnlyList<Calculation> Parts => Cycles?.Parts ?? [this];

    public BoundPack Pack => Data.Pack;

    public DataTables Data { get; }

    public RunOptions Options { get; }

    public DayRange Days { get; }

    public IReadOnlyList<BillingPeriod> Periods { get; }

    public RulesInForce Rules { get; private set; }

    public AmendmentFinder Amendments { get; private set; }

    public PeriodSupports Supports { get; }

    public KernelCache Kernels { get; }

    public CheapNames Cheap { get; }

    /// <summary>
    /// Whether quotients and roots may be worked out in wide columns, whose last few digits can differ from a decimal's.
    /// That cannot change a rounded amount, but it would show in a value that is listed or explained.
    /// </summary>
    public bool MayWiden
    {
        get => field || (Whole != this && Whole.MayWiden);
        init;
    }

    public SharedValues Shared { get; } = new();

    /// <summary>The names whose values belong in <see cref="Shared"/>.</summary>
    public HashSet<Symbol> SharedNames => field ??= Whole == this ? SharedValues.NamesIn(Pack) : Whole.SharedNames;

    /// <summary>Formulas that data supplies for some cells, and that had to be worked out for others.</summary>
    public ConcurrentDictionary<Symbol, bool> PartlySupplied { get; }

    /// <summary>
    /// Whether data gives dated rows for a name with no time index, so that such a name may change on any day.
    /// </summary>
    public bool HasDatedConstants { get; }

    public static KernelCache KernelsOf(BoundPack pack) => pack.Compiled(() => new KernelCache());

    public static DayRange ParsePeriod(string text)
    {
        var days = PeriodText.Parse(text) ?? throw RequestProblems.BadPeriod(text);
        return days.Last.Date < days.First.Date.PlusYears(Limits.PeriodYears)
            ? days
            : throw RequestProblems.LongPeriod(text);
    }

    /// <summary>
    /// Does work that evaluates cells, on a stack deep enough for it, and turns a failed cell into a <see
    /// cref="TariffException"/>.
    /// </summary>
    /// <remarks>That takes a thread of its own, so put one call around many small ones.</remarks>
    public static T Run<T>(Func<T> work)
    {
        try
        {
            return DeepStack.IsCurrent ? work() : RunEach([work], run => run())[0];
        }
        catch (CellException failure)
        {
            throw new TariffException(failure.Diagnostic);
        }
    }

    /// <summary>
    /// As <see cref="Run"/>, for several items on all cores. The results are in order, and a failure is that of
    /// the first item to have one, so neither depends on how many cores there are.
    /// </summary>
    public static TResult[] RunEach<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        try
        {
            return DeepStack.RunEach(items, work);
        }
        catch (CellException failure)
        {
            throw new TariffException(failure.Diagnostic);
        }
    }

    /// <summary>The part for a group, whose billing periods are its cycles that end in the run's days.</summary>
    public Calculation For(CycleGroup group)
    {
        var billed = group.Calendar.Overlapping(Days).Where(cycle => cycle.Last <= Days.Last);
        return new Calculation(this, group, [.. billed.Select(cycle => new BillingPeriod(cycle))]);
    }

    /// <summary>The same rules and data for other days, by the month.</summary>
    public Calculation Over(DayRange days) =>
        new(this, group: null, Timeline.BillingPeriods(Pack.Calendar, BillingCycle.Monthly, days));

    /// <summary>The part that bills a party; the whole run if none does.</summary>
    public Calculation PartOf(string party) => Cycles?.PartOf(party) ?? this;

    /// <summary>Whether a series is this part's to work out.</summary>
    public bool Owns(Symbol symbol, Key key) => Group?.Owns(symbol, key) != false;

    /// <summary>Time as seen from a billing period, or from one side of a change within it.</summary>
    public Timeline TimelineOf(DayRange period) => new(Pack.Calendar, Options.Billing, Days, period, Group?.Calendar);

    /// <summary>The same run, with one day's rules held over some others.</summary>
    public Calculation Under(Pin pin) => _pinned.GetOrAdd(pin, CopyUnder);

    /// <summary>A fresh evaluator for a billing period, or for one side of a change within it.</summary>
    public Evaluator EvaluatorFor(DayRange period) => new(this, period);

    public Evaluator EvaluatorFor(BillingPeriod period) => new(this, period.Days);

    /// <summary>Whether a name has no party index, yet depends on the parties' own values.</summary>
    public bool IsMarketWide(Symbol symbol)
    {
        if (symbol.Dimensions.Contains(Pack.Party))
        {
            return false;
        }

        var behind = BoundPack.Behind(symbol.Definitions.SelectMany(definition => definition.Uses), _ => true);
        return behind.Exists(definition => definition.Symbol.Dimensions.Contains(Pack.Party));
    }

    public decimal Call(FunctionDefinition function, decimal[] arguments)
    {
        var compiler = Options.Functions ?? throw new CellException(RunProblems.ScriptsNotAllowed(function));
        var compiled = _functions
            .GetOrAdd(function, _ => new Lazy<Func<decimal[], decimal>>(() => compiler.Compile(function)))
            .Value;
        Options.Coverage?.Reach(function);
        try
        {
            return compiled(arguments);
        }
        catch (Exception failure)
        {
            throw new CellException(RunProblems.FunctionFailed(function, arguments, failure));
        }
    }

    private Calculation CopyUnder(Pin pin)
    {
        var copy = (Calculation)MemberwiseClone();
        copy.Rules = Rules.Under(pin);
        copy.Amendments = new AmendmentFinder(Pack, copy.Rules);
        return copy;
    }
}

using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Diagnostics;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>One run's rules, data and options: all that its billing periods share. Safe on any thread.</summary>
internal sealed class Calculation
{
    private static readonly ConditionalWeakTable<BoundPack, KernelCache> KernelsByPack = [];

    private readonly ConcurrentDictionary<FunctionDefinition, Lazy<Func<decimal[], decimal>>> _functions = new();
    private readonly ConcurrentDictionary<Pin, Calculation> _pinned = new();

    public Calculation(DataTables data, RunOptions options)
    {
        Data = data;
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
    }

    public BoundPack Pack => Data.Pack;

    public DataTables Data { get; }

    public RunOptions Options { get; }

    public DayRange Days { get; }

    public IReadOnlyList<BillingPeriod> Periods { get; }

    public RulesInForce Rules { get; private set; }

    public AmendmentFinder Amendments { get; private set; }

    public PeriodSupports Supports { get; }

    public KernelCache Kernels { get; }

    /// <summary>Formulas that data supplies for some cells, and that had to be worked out for others.</summary>
    public ConcurrentDictionary<Symbol, bool> PartlySupplied { get; } = new();

    /// <summary>
    /// Whether data gives dated rows for a name with no time index, so that such a name may change on any day.
    /// </summary>
    public bool HasDatedConstants { get; }

    public static KernelCache KernelsOf(BoundPack pack) => KernelsByPack.GetValue(pack, _ => new KernelCache());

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

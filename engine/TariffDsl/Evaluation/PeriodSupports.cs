using System.Collections.Concurrent;
using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>The supports of each billing period of a run, and what they share. Safe on any thread.</summary>
internal sealed class PeriodSupports
{
    private readonly Calculation _calculation;
    private readonly Timeline _timeline;
    private readonly ConcurrentDictionary<DayRange, Supports> _periods = new();
    private readonly ConcurrentDictionary<Symbol, List<Dimension>> _counted = new();

    public PeriodSupports(Calculation calculation)
    {
        _calculation = calculation;
        _timeline = calculation.TimelineOf(calculation.Periods[0].Days);
        Windows = new TimeWindows(calculation.Data, calculation.Rules, _timeline);
        Finder = new SupportFinder(calculation.Data, calculation.Rules, Windows);
    }

    public TimeWindows Windows { get; }

    /// <summary>Guards <see cref="Finder"/>, <see cref="KeyLists"/>, <see cref="UsualKeys"/> and <see cref="UsualTerms"/>.</summary>
    public Lock Lock { get; } = new();

    public SupportFinder Finder { get; }

    public KeyLists KeyLists { get; } = new();

    /// <summary>The members that exist at all times. Copy it before adding any.</summary>
    public Roster TimelessMembers => field ??= new Roster(_calculation.Data);

    /// <summary>The keys of each name in the billing periods that lack no member and no series.</summary>
    public Dictionary<Symbol, List<Key>> UsualKeys { get; } = [];

    /// <summary>Likewise, the terms of each aggregate.</summary>
    public Dictionary<BoundAggregate, MemberIndex> UsualTerms { get; } = [];

    public Supports For(BillingPeriod period) => For(period.Days);

    /// <summary>The supports of the billing period that holds some days.</summary>
    public Supports For(DayRange days)
    {
        var period = TimeWindows.Hull(
            _timeline.BillingPeriodHolding(days.First),
            _timeline.BillingPeriodHolding(days.Last)
        );
        return _periods.GetOrAdd(period, _ => new Supports(_calculation, period));
    }

    /// <summary>
    /// The dimensions in which a member with no rows would still change a name's value, as in a count.
    /// </summary>
    public List<Dimension> DimensionsCountedBy(Symbol symbol) => _counted.GetOrAdd(symbol, FindCounted);

    public Reach NewReach() => new(Windows, _calculation.Rules, new UnsetSwitches(_calculation.Data));

    /// <summary>The rule whose formula holds an aggregate.</summary>
    public Rule OwnerOf(BoundAggregate aggregate) => Owners[aggregate];

    private Dictionary<BoundAggregate, Rule> Owners => field ??= FindOwners();

    public static List<Dimension> FindCounted(Symbol symbol)
    {
        var counted =
            from formula in symbol.Definitions.OfType<FormulaDefinition>()
            from aggregate in formula.Formula.Body.Descendants().OfType<BoundAggregate>()
            where aggregate.Kind is not (Aggregation.Sum or Aggregation.Count) || !Traits.IsSparse(aggregate.Body)
            from member in aggregate.Members
            select member.Type.Dimension!;
        return [.. counted.Where(dimension => dimension.FixedMembers is null).Distinct()];
    }

    private Dictionary<BoundAggregate, Rule> FindOwners()
    {
        var owners = new Dictionary<BoundAggregate, Rule>();
        foreach (var rule in _calculation.Pack.Rules)
        {
            var formula = KernelCache.FormulaOf(rule);
            foreach (var aggregate in formula?.Body.Descendants().OfType<BoundAggregate>() ?? [])
            {
                owners[aggregate] = rule;
            }
        }

        return owners;
    }
}

using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>
/// The members that each name and sum is worked out for in one billing period. Only rows that the period may read have
/// a say in that. Safe on any thread.
/// </summary>
internal sealed class Supports(Calculation calculation, DayRange period)
{
    private readonly Dictionary<Symbol, List<Key>> _keys = [];
    private readonly Dictionary<BoundAggregate, MemberIndex> _terms = [];

    /// <summary>The members with no time, with a row for the period, or with a row that its lines may read.</summary>
    public Roster Members => field ??= FindMembers();

    private PeriodSupports Shared => calculation.Supports;

    private TimeWindows Windows => Shared.Windows;

    // Any name may be asked for, so this starts from all of them.
    private Reach WidestReach => field ??= FindWidestReach();

    /// <summary>Whether data has a row of a name that the period may read.</summary>
    /// <remarks>Any party's row counts, so that who shares a party's reading cycles cannot change its bill.</remarks>
    public bool HasData(Symbol symbol)
    {
        // The period's own days are always among those read, and are quicker to tell.
        var data = calculation.Whole.Data;
        return data.Has(symbol) && (data.Has(symbol, period) || data.Has(symbol, DaysRead(symbol)));
    }

    /// <summary>The days for which the period may read a name.</summary>
    public DayRange DaysRead(Symbol symbol) => WidestReach.Names[symbol];

    /// <summary>What some lines read for the amounts that they bill in the period.</summary>
    public Reach ReachOf(IEnumerable<LineRule> lines)
    {
        var reach = Shared.NewReach();
        foreach (var line in lines)
        {
            var days = Windows.Widen(period, line.Symbol.Grain);
            var endsHere = Windows.Widen(DayRange.Of(period.First), line.Symbol.Grain).Last <= period.Last;
            if (endsHere && calculation.Rules.LifeOf(line).Overlaps(days))
            {
                reach.Add(line.Symbol, days);
            }
        }

        return reach;
    }

    /// <summary>As <see cref="ReachOf"/>, with what is read to prove the lines.</summary>
    public Reach ReachOfProving(IReadOnlyList<LineRule> lines)
    {
        var reach = ReachOf(lines);
        foreach (var line in lines.Where(line => line.Recovers is not null && reach.Names.ContainsKey(line.Symbol)))
        {
            var proved = DaysProved(line.Recovers!);
            if (calculation.Rules.LifeOf(line).Overlaps(proved))
            {
                reach.Add(line.Symbol, proved).Add(new FormulaDays(line.Recovers!, proved));
            }
        }

        return reach;
    }

    /// <summary>
    /// The members for which a name can be anything but zero, or for which a check can fail, in order.
    /// </summary>
    public List<Key> KeysOf(Symbol symbol)
    {
        lock (Shared.Lock)
        {
            if (_keys.TryGetValue(symbol, out var keys))
            {
                return keys;
            }

            var days = DaysAsked(symbol);
            var members = MembersOf(symbol);
            var known = members.IsFull && Shared.Finder.LeavesOutNothing(symbol, days) ? Shared.UsualKeys : _keys;
            if (!known.TryGetValue(symbol, out keys))
            {
                int[] positions = [.. Enumerable.Range(0, symbol.Dimensions.Count)];
                var index = new MemberIndex(Shared.Finder.Of(symbol, days), positions, symbol.Dimensions, members);
                known[symbol] = keys = Shared.KeyLists.Share(symbol, index.Find([]));
            }

            return _keys[symbol] = keys;
        }
    }

    /// <summary>
    /// The members of some of a formula's own variables for which it can be anything but zero, in order.
    /// </summary>
    public List<Key> KeysOf(BoundFormula formula, IReadOnlyList<Variable> variables)
    {
        lock (Shared.Lock)
        {
            var reader = new FormulaDays(formula, DaysProved(formula));
            var members = MembersFor(period, reach => reach.Add(reader));
            return IndexOf(Shared.Finder.Of(formula.Body, reader), variables, members).Find([]);
        }
    }

    /// <summary>The members that an aggregate has to visit. Only a sum or a count can pass over zeros.</summary>
    public MemberIndex TermsOf(BoundAggregate aggregate)
    {
        lock (Shared.Lock)
        {
            return _terms.TryGetValue(aggregate, out var index) ? index : _terms[aggregate] = FindTerms(aggregate);
        }
    }

    /// <summary>
    /// The members that exist for a name: the period's, and those with a row for the name's own longer time.
    /// </summary>
    public Roster MembersOf(Symbol symbol) =>
        MembersFor(Windows.Widen(period, symbol.Grain), reach => reach.Add(symbol, period));

    private static MemberIndex IndexOf(Support support, IReadOnlyList<Variable> variables, Roster members) =>
        new(
            support,
            [.. variables.Select(variable => variable.Ordinal)],
            variables.Select(variable => variable.Type.Dimension!),
            members
        );

    private MemberIndex FindTerms(BoundAggregate aggregate)
    {
        var owner = Shared.OwnerOf(aggregate);
        var reader = ReaderOf(owner);
        var members = MembersSeenBy(owner, reader);
        var isUsual = members.IsFull && Shared.Finder.LeavesOutNothing(reader);
        if (isUsual && Shared.UsualTerms.TryGetValue(aggregate, out var usual))
        {
            return usual;
        }

        var passesOverZeros = aggregate.Kind is Aggregation.Sum or Aggregation.Count;
        var support = passesOverZeros ? Shared.Finder.Of(aggregate.Body, reader) : Support.Everywhere;
        var index = IndexOf(support, aggregate.Members, members);
        if (isUsual)
        {
            Shared.UsualTerms[aggregate] = index;
        }

        return index;
    }

    // Values for other times that count members are left to their own billing periods.
    private Roster MembersSeenBy(Rule owner, FormulaDays reader)
    {
        var countsMembers = owner is Definition definition && Shared.DimensionsCountedBy(definition.Symbol).Count > 0;
        var ownDays = Windows.Widen(period, reader.Formula.Time.Type.Grain);
        var read = countsMembers ? reader with { Days = ownDays } : reader;
        return MembersFor(ownDays, reach => reach.Add(read));
    }

    private FormulaDays ReaderOf(Rule owner)
    {
        if (owner is ExpressionDefinition definition)
        {
            return new FormulaDays(definition.Formula, DaysRead(definition.Symbol));
        }

        var owed = ((LineRule)owner).Recovers!;
        return new FormulaDays(owed, DaysProved(owed));
    }

    private DayRange DaysAsked(Symbol symbol) =>
        calculation
            .Pack.Lines.Where(line => line.Symbol == symbol && line.Recovers is not null)
            .Select(line => Windows.Widen(DaysProved(line.Recovers!), symbol.Grain))
            .Aggregate(Windows.Widen(period, symbol.Grain), TimeWindows.Hull);

    // A line that recovers a monthly cost is proved over the month, however short the period is.
    private DayRange DaysProved(BoundFormula owed) =>
        Windows.Widen(Windows.Widen(period, ProofGrain.Of(owed)), owed.Time.Type.Grain);

    private Roster FindMembers()
    {
        var members = Shared.TimelessMembers.Copy();
        members.AddParties(calculation.Group?.Parties ?? []);
        members.AddThoseWithRows(period);
        if (!members.IsFull)
        {
            members.AddThoseWithRows(ReachOf(calculation.Pack.Lines));
        }

        return members;
    }

    private Roster MembersFor(DayRange ownDays, Func<Reach, Reach> read)
    {
        if (Members.IsFull)
        {
            return Members;
        }

        var members = Members.Copy();
        var reach = read(Shared.NewReach());
        members.AddThoseWithRows(reach);
        if (ownDays != period)
        {
            members.AddThoseWithRows(ownDays);
        }

        // Required data that nobody has for this time is missing, and has to be asked for.
        var required = reach.Names.Keys.Where(name => name is { Kind: SymbolKind.Input, IsSparse: false });
        foreach (var dimension in required.SelectMany(input => input.Dimensions).Distinct())
        {
            if (members.MembersOf(dimension).Length == 0)
            {
                members.AddAll(dimension);
            }
        }

        return members;
    }

    private Reach FindWidestReach()
    {
        var reach = Shared.NewReach();
        foreach (var line in calculation.Pack.Lines.Where(line => line.Recovers is not null))
        {
            var proved = DaysProved(line.Recovers!);
            reach.Add(line.Symbol, proved).Add(new FormulaDays(line.Recovers!, proved));
        }

        foreach (var symbol in calculation.Pack.Symbols)
        {
            reach.Add(symbol, period);
        }

        return reach;
    }
}

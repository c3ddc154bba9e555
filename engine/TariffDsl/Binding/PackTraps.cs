using System.Collections.Concurrent;

namespace TariffDsl.Binding;

/// <summary>
/// The rules that work as documented, but probably not as their editor meant. A formula is searched when it is first
/// asked about, so a run does not pay for the sections that it leaves out. Safe on any thread.
/// </summary>
internal sealed class PackTraps
{
    private readonly List<Trap> _ofUnits;
    private readonly List<Rule> _searched;
    private readonly ConcurrentDictionary<Rule, List<Trap>> _ofFormulas = new();
    private readonly Func<Rule, List<Trap>> _search;

    /// <param name="pack">A pack with no errors.</param>
    /// <param name="order">Its names, each after those that it uses.</param>
    public PackTraps(BoundPack pack, IReadOnlyList<Symbol> order)
    {
        var finder = new FormulaTraps(pack);
        _ofUnits = [.. UnitTraps.Find(pack, order)];
        _searched = finder.RulesWithFormulas();
        _search = finder.In;
    }

    public List<Trap> All => field ??= [.. _ofUnits, .. _searched.SelectMany(FoundIn)];

    /// <summary>Those that some rules are to blame for, in the order of <see cref="All"/>.</summary>
    public IEnumerable<Trap> Among(IEnumerable<Rule> rules)
    {
        var blamed = rules.ToHashSet();

        // A version of a parameter can be to blame for a trap in any formula that reads it.
        var parameters = blamed.OfType<ParameterDefinition>().Select(parameter => parameter.Symbol).ToHashSet();
        var suspects = _searched.Where(rule =>
            blamed.Contains(rule) || rule.Uses.Any(use => parameters.Contains(use.Symbol))
        );
        return _ofUnits.Concat(suspects.SelectMany(FoundIn)).Where(trap => blamed.Contains(trap.Rule));
    }

    private List<Trap> FoundIn(Rule rule) => _ofFormulas.GetOrAdd(rule, _search);
}

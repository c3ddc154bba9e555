using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>Which version of each rule a run uses on each day, given its as-of date and its overrides.</summary>
internal sealed class RulesInForce
{
    private readonly BoundPack _pack;
    private readonly Settings _settings;

    public RulesInForce(BoundPack pack, RunOptions options)
    {
        _pack = pack;
        AsOf = options.AsOf is { } date ? Days.Of(date) : null;
        _settings = new Settings(pack, options);
    }

    public int? AsOf { get; }

    /// <summary>The days on which a rule may change, in order.</summary>
    public IReadOnlyList<int> Changes => AsOf is null ? _pack.EffectiveDays : [];

    public DayRange LifeOf(Rule rule) => AsOf is not { } day ? rule.Life : rule.Life.Contains(day) ? DayRange.Always : new DayRange(1, 0);

    public Definition? On(Symbol symbol, int day) => symbol.On(AsOf ?? day);

    /// <summary>The definitions that some uses lead to, among those in force on any of some days.</summary>
    public List<Definition> Behind(IEnumerable<BoundUse> uses, DayRange days) => BoundPack.Behind(uses, definition => LifeOf(definition).Overlaps(days));

    /// <summary>The one definition that holds for some days. It may begin or end among them, but not change.</summary>
    public Definition Throughout(Symbol symbol, DayRange days, Func<string> cell)
    {
        Definition? found = null;
        foreach (var definition in symbol.Definitions)
        {
            if (LifeOf(definition).Overlaps(days))
            {
                found = found is null || found.Meaning == definition.Meaning
                    ? definition
                    : throw new CellException(RunProblems.TwoVersions(definition, cell(), definition.Life.First, days));
            }
        }

        return found ?? throw new CellException(RunProblems.NoVersion(symbol, cell(), AsOf is { } day ? new DayRange(day, day) : days));
    }

    /// <summary>The value that the run was told to use for a parameter, if any.</summary>
    public decimal? Setting(Symbol symbol, IEnumerable<string> members) => _settings.Find(symbol, members);

    public bool IsSet(Symbol symbol) => _settings.Covers(symbol);
}

using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>Which version of each rule a run uses on each day, given its as-of date and its overrides.</summary>
internal sealed class RulesInForce
{
    // It ends before any real day, so that it overlaps no range, however wide.
    private static readonly DayRange NoDays = new(new Day(1), new Day(0));

    private readonly BoundPack _pack;
    private readonly Settings _settings;

    public RulesInForce(BoundPack pack, RunOptions options)
    {
        _pack = pack;
        AsOf = options.AsOf is { } date ? Day.Of(date) : null;
        Changes = AsOf is null ? pack.EffectiveDays : [];
        HasCycles = options.Cycles is not null;
        _settings = new Settings(pack, options);
    }

    private RulesInForce(RulesInForce stated, Pin pin)
    {
        _pack = stated._pack;
        _settings = stated._settings;
        HasCycles = stated.HasCycles;
        Pin = pin;
        Changes = pin.Move(stated.Changes);
    }

    public Day? AsOf { get; }

    /// <summary>Whether the run has reading cycles, so that a change on any day may fall inside a period.</summary>
    public bool HasCycles { get; }

    /// <summary>One day's rules held over some others, if these are not the run's own.</summary>
    public Pin? Pin { get; }

    /// <summary>The days on which a rule may change, in order.</summary>
    public IReadOnlyList<Day> Changes { get; }

    /// <summary>Each day's own rules, with nothing overridden.</summary>
    public static RulesInForce AsStated(BoundPack pack) => new(pack, new RunOptions(Period: ""));

    public RulesInForce Under(Pin pin) => new(this, pin);

    public DayRange LifeOf(Rule rule)
    {
        if (AsOf is { } day)
        {
            return rule.Life.Contains(day) ? DayRange.Always : NoDays;
        }

        var life = Pin?.Stretch(rule.Life) ?? rule.Life;
        return life.IsEmpty ? NoDays : life;
    }

    public Definition? On(Symbol symbol, Day day)
    {
        if (Pin is not null && Pin.Window.Contains(day))
        {
            return symbol.On(Pin.Day);
        }

        return symbol.On(AsOf ?? day);
    }

    /// <summary>The definitions that some uses lead to, among those in force on any of some days.</summary>
    public List<Definition> Behind(IEnumerable<BoundUse> uses, DayRange days) =>
        BoundPack.Behind(uses, definition => LifeOf(definition).Overlaps(days));

    /// <summary>The one definition that holds for some days. It may begin or end among them, but not change.</summary>
    public Definition Throughout(Symbol symbol, DayRange days, Func<string> cell)
    {
        Definition? found = null;
        foreach (var definition in symbol.Definitions)
        {
            if (!LifeOf(definition).Overlaps(days))
            {
                continue;
            }

            if (found is not null && found.Meaning != definition.Meaning)
            {
                throw new CellException(RunProblems.TwoVersions(definition, cell(), definition.Life.First, days));
            }

            found = definition;
        }

        var asked = AsOf is { } day ? DayRange.Of(day) : days;
        return found ?? throw new CellException(RunProblems.NoVersion(symbol, cell(), asked));
    }

    /// <summary>The value that the run was told to use for a parameter, if any.</summary>
    public decimal? Setting(Symbol symbol, IEnumerable<string> members) => _settings.Find(symbol, members);

    public bool IsSet(Symbol symbol) => _settings.Covers(symbol);
}

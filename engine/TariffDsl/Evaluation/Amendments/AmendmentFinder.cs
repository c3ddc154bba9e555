using System.Collections.Concurrent;
using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>Finds the changes of rules that reach a name inside some days. Safe on any thread.</summary>
internal sealed class AmendmentFinder(BoundPack pack, RulesInForce rules)
{
    private readonly ILookup<Symbol, LineRule> _linesBySymbol = pack.Lines.ToLookup(line => line.Symbol);
    private readonly ConcurrentDictionary<Symbol, bool> _mayBeAmended = new();
    private readonly ConcurrentDictionary<Question, Amendment?> _found = new();

    /// <summary>Whether a formula's values may need more than the formula, at any time.</summary>
    public bool MayBeAmended(Symbol symbol) =>
        _mayBeAmended.TryGetValue(symbol, out var mayBe) ? mayBe : _mayBeAmended[symbol] = ChangesInsideAStep(symbol);

    public bool IsBilled(Symbol symbol, DayRange days) => LinesOf(symbol, days).Any();

    /// <summary>
    /// The way that the name's line states. Where an amendment restates the line, the later word holds.
    /// </summary>
    public OnChange WayOf(Symbol symbol, DayRange days) => WayOf(LinesOf(symbol, days), days);

    /// <summary>The changes to a name's value; null if there are none.</summary>
    public Amendment? OfValue(Symbol symbol, DayRange window) =>
        _found.GetOrAdd(new Question(symbol, window), _ => FindForValue(symbol, window));

    /// <summary>The changes to a line, given its versions, and to what it bills; null if there are none.</summary>
    public Amendment? OfLine(IReadOnlyList<LineRule> versions, DayRange window)
    {
        if (!DaysInside(window).Any())
        {
            return null;
        }

        var symbol = versions[0].Symbol;
        var way = WayOf(versions.Where(line => rules.LifeOf(line).Overlaps(window)), window);
        var changes = DaysInside(window).Where(day => LineChanges(versions, day) || IsBilledAndChanges(day));
        return Cut(symbol, window, way, changes, day => LineOn(versions, day) is not null, versions);

        bool IsBilledAndChanges(Day day) => LineOn(versions, day) is not null && RulesChange(symbol, way, window, day);
    }

    public LineRule? LineOn(IEnumerable<LineRule> versions, Day day) =>
        versions.FirstOrDefault(line => rules.LifeOf(line).Contains(day));

    public bool LineChanges(IReadOnlyList<LineRule> versions, Day day) =>
        LineOn(versions, day - 1)?.Meaning != LineOn(versions, day)?.Meaning;

    /// <summary>Whether a name computes otherwise from a day on than it did the day before.</summary>
    public bool Changes(Symbol symbol, Day day) =>
        rules.On(symbol, day - 1)?.Meaning != rules.On(symbol, day)?.Meaning && rules.Setting(symbol, []) is null;

    private static Grain StepOf(Symbol symbol) =>
        symbol.Grain!.Value.NestsIn(Grain.Period) ? Grain.Month : symbol.Grain.Value;

    private bool ChangesInsideAStep(Symbol symbol)
    {
        var isAmountPerPeriod = symbol is { Grain: Grain.Period, IsFlow: true };
        if (rules.AsOf is not null || !(isAmountPerPeriod || _linesBySymbol.Contains(symbol)))
        {
            return false;
        }

        var step = StepOf(symbol);
        var behind = BoundPack.Behind(symbol.Definitions.SelectMany(definition => definition.Uses), _ => true);
        IEnumerable<Rule> dated = [.. behind, .. symbol.Definitions, .. _linesBySymbol[symbol]];
        return dated.Where(rule => rule.Version is not null).Any(StartsOrEndsInside);

        bool StartsOrEndsInside(Rule rule) =>
            IsInside(rule.Life.First) || (rule.Life.Last < Day.Latest && IsInside(rule.Life.Last + 1));

        bool IsInside(Day day) =>
            (rules.HasCycles && symbol.Grain!.Value.NestsIn(Grain.Period))
            || pack.Calendar.Holding(step, day) == pack.Calendar.Holding(step, day - 1);
    }

    private Amendment? FindForValue(Symbol symbol, DayRange window)
    {
        List<LineRule> lines = [.. LinesOf(symbol, window)];
        var way = WayOf(lines, window);
        return way == OnChange.Split ? FindSplit(symbol, window, lines) : FindWhole(symbol, window, way, lines);
    }

    // Such a value is exactly what its line bills, so it starts and ends with the line too.
    private Amendment? FindWhole(Symbol symbol, DayRange window, OnChange way, List<LineRule> lines)
    {
        var lineChanges = DaysInside(window).Where(day => IsBilledOn(day) != IsBilledOn(day - 1));
        var ruleChanges = DaysInside(window).Where(day => IsBilledOn(day) && RulesChange(symbol, way, window, day));
        return Cut(symbol, window, way, lineChanges.Union(ruleChanges).Order(), IsBilledOn, lines);

        bool IsBilledOn(Day day) => LineOn(lines, day) is not null;
    }

    private Amendment? FindSplit(Symbol symbol, DayRange window, List<LineRule> lines)
    {
        var changes = DaysInside(window).Where(day => RulesChange(symbol, OnChange.Split, window, day)).ToList();

        // A name that no line bills may begin or end within its time, and is then worked out for all of it.
        var onlyBeginsOrEnds = changes.TrueForAll(day => !IsDefinedOn(day) || !IsDefinedOn(day - 1));
        if (lines.Count == 0 && onlyBeginsOrEnds)
        {
            return null;
        }

        return Cut(symbol, window, OnChange.Split, changes, IsDefinedOn, lines);

        bool IsDefinedOn(Day day) => rules.On(symbol, day) is not null;
    }

    private Amendment? Cut(
        Symbol symbol,
        DayRange window,
        OnChange way,
        IEnumerable<Day> changes,
        Func<Day, bool> isInForce,
        IReadOnlyList<LineRule> lines
    )
    {
        var sides = window
            .CutBefore(changes)
            .ConvertAll(days => new VersionSide(days, isInForce(days.First), LineOn(lines, days.Last)));
        return sides.Count > 1 ? new Amendment(symbol, window, way, sides) : null;
    }

    // An amount that is settled for the whole period has no sides, so a change behind it splits none of its readers.
    // Nor does one behind billed(), which takes the rows of all sides together.
    private bool RulesChange(Symbol symbol, OnChange way, DayRange window, Day day)
    {
        if (Changes(symbol, day))
        {
            return true;
        }

        var uses = rules.On(symbol, day)?.Uses ?? [];
        var behind = BoundPack.Behind(uses, PassesChangesOn, follows: use => use is not BoundBilled);
        return behind.Exists(definition => Changes(definition.Symbol, day));

        bool PassesChangesOn(Definition definition) =>
            rules.LifeOf(definition).Contains(day)
            && (way != OnChange.Split || WayOf(definition.Symbol, window) == OnChange.Split);
    }

    private OnChange WayOf(IEnumerable<LineRule> lines, DayRange days)
    {
        var keys = lines.Select(line => line.Declaration.Key).ToHashSet();
        if (keys.Count == 0)
        {
            return OnChange.Split;
        }

        var stating = pack.Lines.Where(line =>
            line.Declaration.OnChange is not null
            && keys.Contains(line.Declaration.Key)
            && rules.LifeOf(line).Overlaps(days)
        );
        return stating.MaxBy(line => line.Life.First)?.Declaration.OnChange ?? OnChange.Split;
    }

    private IEnumerable<LineRule> LinesOf(Symbol symbol, DayRange days) =>
        _linesBySymbol[symbol].Where(line => rules.LifeOf(line).Overlaps(days));

    private IEnumerable<Day> DaysInside(DayRange window) =>
        rules.Changes.Where(day => day > window.First && day <= window.Last);

    private sealed record Question(Symbol Symbol, DayRange Window);
}

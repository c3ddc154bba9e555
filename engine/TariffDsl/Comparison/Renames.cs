using TariffDsl.Binding;

namespace TariffDsl.Comparison;

/// <summary>
/// Pairs names that went with names that came. The pairs are still compared afterwards, so a wrong guess can make a
/// report clumsy, but cannot hide a change.
/// </summary>
internal sealed class Renames
{
    private readonly Snapshot _old;
    private readonly Snapshot _new;
    private readonly List<Definition> _gone;
    private readonly List<Definition> _come;
    private readonly Dictionary<string, string> _newNames = [];

    // Compares rules with every doubtful name blanked out, since one renamed formula may use another.
    private readonly Meanings _blanked;
    private readonly Dictionary<Rule, string> _outlines = [];

    private Renames(Snapshot old, Snapshot @new)
    {
        _old = old;
        _new = @new;
        _gone = [.. old.Names.Values.Where(definition => !@new.Names.ContainsKey(definition.Symbol.Name))];
        _come = [.. @new.Names.Values.Where(definition => !old.Names.ContainsKey(definition.Symbol.Name))];
        var doubtful = _gone.Concat(_come).Select(definition => definition.Symbol.Name).ToHashSet();
        _blanked = new Meanings(name => doubtful.Contains(name) ? "?" : name);
    }

    /// <summary>The new name of each name that was renamed.</summary>
    public static IReadOnlyDictionary<string, string> Between(Snapshot old, Snapshot @new) =>
        new Renames(old, @new).Find();

    private Dictionary<string, string> Find()
    {
        if (_gone.Count == 0 || _come.Count == 0)
        {
            return _newNames;
        }

        // Standing in the same place of the same rule is the best evidence, so it is tried first.
        PairUsesInKeptRules();
        PairByLikeness();
        return _newNames;
    }

    private void PairUsesInKeptRules()
    {
        foreach (var (name, old) in _old.Names)
        {
            if (_new.Names.TryGetValue(name, out var @new))
            {
                PairUses(old, @new);
            }
        }

        var newLines = _new.Lines.ToLookup(Meanings.KeyOf);
        foreach (var old in _old.Lines)
        {
            foreach (var @new in newLines[Meanings.KeyOf(old)])
            {
                PairUses(old, @new);
            }
        }
    }

    // Names that no other lost name uses go first, since pairing one also pairs what it uses.
    private void PairByLikeness()
    {
        var used = _gone.SelectMany(definition => definition.Uses).Select(use => use.Symbol).ToHashSet();
        foreach (var old in _gone.OrderBy(definition => used.Contains(definition.Symbol)).ToList())
        {
            var alike = _come.FindAll(@new => CanBe(old, @new));
            var sameAbout = alike.Find(@new => old.Wording.About is not null && HaveOneAbout(old, @new));
            Pair(old, sameAbout ?? alike.Find(@new => @new.Section.Id == old.Section.Id));
        }
    }

    private void PairUses(Rule old, Rule @new)
    {
        if (OutlineOf(old) != OutlineOf(@new))
        {
            return;
        }

        foreach (var (before, after) in UsesAsWritten(old).Zip(UsesAsWritten(@new)))
        {
            var gone = _gone.Find(definition => definition.Symbol == before.Symbol);
            var come = _come.Find(definition => definition.Symbol == after.Symbol);
            Pair(gone, come);
        }
    }

    private void Pair(Definition? old, Definition? @new)
    {
        if (old is null || @new is null || !CanBe(old, @new))
        {
            return;
        }

        if (_gone.Remove(old))
        {
            _come.Remove(@new);
            _newNames[old.Symbol.Name] = @new.Symbol.Name;
            PairUses(old, @new);
        }
    }

    // An input is nothing but its description: with another one it is other data, even in the same unit.
    private bool CanBe(Definition old, Definition @new) =>
        OutlineOf(old) == OutlineOf(@new) && (old is not InputDefinition || HaveOneAbout(old, @new));

    private string OutlineOf(Rule rule) =>
        _outlines.TryGetValue(rule, out var outline) ? outline : _outlines[rule] = _blanked.Of(rule);

    private static bool HaveOneAbout(Definition old, Definition @new) =>
        RuleText.Words(old.Wording.About) == RuleText.Words(@new.Wording.About);

    private static IEnumerable<BoundUse> UsesAsWritten(Rule rule) =>
        rule.Uses.OrderBy(use => use != (rule as LineRule)?.Amount).ThenBy(use => use.NamePlace.Part.Start);
}

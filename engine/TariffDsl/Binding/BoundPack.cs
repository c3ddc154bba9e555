using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>
/// A pack with every version bound and checked.
/// Nothing in it changes once binding ends, so threads can share it.
/// </summary>
internal sealed class BoundPack(
    PackDeclaration declaration,
    string location,
    IReadOnlyList<Dimension> dimensions,
    Dimension party
)
{
    private readonly Dictionary<string, Symbol> _byName = [];
    private readonly List<Symbol> _symbols = [];
    private object? _compiled;

    public string Name => declaration.Name;

    public string? About => declaration.About;

    public PackFacts Facts => declaration.Facts;

    /// <summary>Where it was read from, as messages show it.</summary>
    public string Location => location;

    public TariffCalendar Calendar => declaration.Calendar;

    public TimeIndexes Times => Calendar.Indexes;

    /// <summary>The places to which a statement line is rounded.</summary>
    public int Decimals => declaration.Decimals;

    public string Currency => declaration.Currency;

    /// <summary>Whether a trap is an error rather than a warning.</summary>
    public bool IsStrict => declaration.IsStrict;

    /// <summary>Null if the pack has an error, after which a formula may not be the one that was meant.</summary>
    public PackTraps? Traps { get; set; }

    public IReadOnlyList<Dimension> Dimensions => dimensions;

    /// <summary>The dimension whose members get statements.</summary>
    public Dimension Party => party;

    public IEnumerable<DimensionAttribute> Attributes => dimensions.SelectMany(dimension => dimension.Attributes);

    /// <summary>In the order of their numbers.</summary>
    public List<Section> Sections { get; } = [];

    public IReadOnlyList<Symbol> Symbols => _symbols;

    /// <summary>Every version of every line.</summary>
    public List<LineRule> Lines { get; } = [];

    /// <summary>The values of text parameters.</summary>
    public List<string> Texts { get; } = [];

    /// <summary>Every day on which a version takes effect, in order.</summary>
    public IReadOnlyList<Day> EffectiveDays =>
        field ??= [
            .. Sections.SelectMany(section => section.Versions).Select(version => version.Effective).Distinct().Order(),
        ];

    public IEnumerable<Definition> Definitions => _symbols.SelectMany(symbol => symbol.Definitions);

    public IEnumerable<Rule> Rules => Definitions.Concat<Rule>(Lines);

    /// <summary>The names that a formula can read or a line can bill: inputs, parameters and formulas.</summary>
    public IEnumerable<string> ValueNames =>
        _symbols.Where(symbol => symbol.Kind is SymbolKind.Input or SymbolKind.Value).Select(symbol => symbol.Name);

    /// <summary>
    /// What a later stage has compiled of it, made when first asked for. A weak table beside the pack would keep each
    /// pack alive through several collections, which is slow where thousands come and go.
    /// </summary>
    public T Compiled<T>(Func<T> start)
        where T : class => (T)LazyInitializer.EnsureInitialized(ref _compiled, start);

    /// <summary>A lenient pack with the same clock and dimensions, and no names yet.</summary>
    public BoundPack WithoutRules() => new(declaration with { IsStrict = false }, location, dimensions, party);

    public Symbol? Find(string name) => _byName.GetValueOrDefault(name);

    public Dimension? DimensionNamed(string name) => dimensions.FirstOrDefault(dimension => dimension.Name == name);

    public Dimension? DimensionIndexed(string index) =>
        dimensions.FirstOrDefault(dimension => dimension.Index == index);

    /// <summary>The member that some text stands for under a dimension's name, or under <c>item</c>.</summary>
    public string MemberMeant(string index, string text)
    {
        if (DimensionNamed(index) is { } dimension)
        {
            return dimension.Spellings.Resolve(text);
        }

        if (index != "item" || Lines.Exists(HasItAsItem))
        {
            return text;
        }

        return Lines
            .Select(line => line.ItemDimension?.Spellings.Resolve(text) ?? text)
            .FirstOrDefault(member => member != text, text);

        bool HasItAsItem(LineRule line) =>
            line.ItemLabel == text || line.ItemDimension?.StatedMembers.Contains(text) == true;
    }

    public string? LetterOf(Grain? grain) => grain is { } time ? Times.LetterOf(time) : null;

    public Symbol Declare(string name, SymbolKind kind, IReadOnlyList<Dimension> indexes, Grain? grain)
    {
        var symbol = new Symbol(_symbols.Count, name, kind, indexes, grain, LetterOf(grain));
        _symbols.Add(symbol);
        _byName[name] = symbol;
        return symbol;
    }

    /// <summary>
    /// The definitions that some uses lead to, at any depth, among those that <paramref name="counts"/> accepts.
    /// </summary>
    public static List<Definition> Behind(IEnumerable<BoundUse> uses, Func<Definition, bool> counts) =>
        Behind(uses, counts, follows: _ => true);

    /// <summary>The same, going only through the uses that <paramref name="follows"/> accepts.</summary>
    public static List<Definition> Behind(
        IEnumerable<BoundUse> uses,
        Func<Definition, bool> counts,
        Func<BoundUse, bool> follows
    )
    {
        var found = new List<Definition>();
        var seen = new HashSet<Symbol>();
        var pending = new Queue<BoundUse>(uses);
        while (pending.TryDequeue(out var use))
        {
            if (!follows(use) || !seen.Add(use.Symbol))
            {
                continue;
            }

            foreach (var definition in use.Symbol.Definitions.Where(counts))
            {
                found.Add(definition);
                foreach (var next in definition.Uses)
                {
                    pending.Enqueue(next);
                }
            }
        }

        return found;
    }
}

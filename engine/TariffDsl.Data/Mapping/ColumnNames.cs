using TariffDsl.Binding;
using TariffDsl.Data.Files;
using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>The columns that place a row in time. The first eight are the grains, in their order.</summary>
internal enum TimeRole
{
    Interval,
    Hour,
    Day,
    Week,
    Period,
    Month,
    Quarter,
    Year,
    HourBeginning,
    HourEnding,
    UtcOffset,
    Start,
    End,
    ClockChangeFlag,
}

internal static class TimeRoles
{
    public static bool IsHour(this TimeRole role) =>
        role is TimeRole.Hour or TimeRole.HourBeginning or TimeRole.HourEnding;
}

/// <summary>
/// All that one column name can stand for. A name such as <c>zone</c> can be both a dimension and an attribute.
/// </summary>
internal sealed class Meaning(string name)
{
    public string Name => name;

    public Dimension? Dimension { get; set; }

    public List<DimensionAttribute> Attributes { get; } = [];

    public TimeRole? Time { get; set; }

    /// <summary>Whether it takes the place of an hour column, for rows that may be shorter.</summary>
    public bool IsInterval { get; set; }

    /// <summary>It may be a parameter, which data cannot supply.</summary>
    public Symbol? Symbol { get; set; }

    /// <summary>Whether a column may have the name: anything but a parameter.</summary>
    public bool TakesData => Symbol?.TakesData != false;

    public bool IsHour => Time?.IsHour() == true;
}

/// <summary>The names that a pack gives meaning to as column headers.</summary>
internal sealed class ColumnNames
{
    private static readonly (string Name, TimeRole Role)[] OtherTimeNames =
    [
        ("date", TimeRole.Day),
        ("hour_beginning", TimeRole.HourBeginning),
        ("HB", TimeRole.HourBeginning),
        ("hour_ending", TimeRole.HourEnding),
        ("HE", TimeRole.HourEnding),
        ("utc_offset", TimeRole.UtcOffset),
        ("time_zone", TimeRole.UtcOffset),
        ("start", TimeRole.Start),
        ("end", TimeRole.End),
        ("dst", TimeRole.ClockChangeFlag),
        ("dst_flag", TimeRole.ClockChangeFlag),
        ("is_dst", TimeRole.ClockChangeFlag),
        ("repeated_hour_flag", TimeRole.ClockChangeFlag),
    ];

    private static readonly (string Name, TimeRole Role)[] IntervalNames =
    [
        ("interval", TimeRole.Hour),
        ("interval_beginning", TimeRole.HourBeginning),
        ("interval_start", TimeRole.HourBeginning),
        ("interval_ending", TimeRole.HourEnding),
        ("interval_end", TimeRole.HourEnding),
    ];

    private readonly Dictionary<string, Meaning> _exact = [];
    private readonly Dictionary<string, List<Meaning>> _folded = [];
    private readonly HashSet<string> _asked = [];

    public ColumnNames(BoundPack pack)
    {
        for (var grain = Grain.Hour; grain <= Grain.Year; grain++)
        {
            Declare(grain.Noun()).Time = (TimeRole)grain;
        }

        foreach (var dimension in pack.Dimensions)
        {
            Declare(dimension.Name).Dimension = dimension;
        }

        foreach (var attribute in pack.Attributes)
        {
            Declare(attribute.Name).Attributes.Add(attribute);
            Declare($"{attribute.Owner.Name}.{attribute.Name}").Attributes.Add(attribute);
        }

        foreach (var symbol in pack.Symbols.Where(symbol => symbol.Kind is SymbolKind.Input or SymbolKind.Value))
        {
            Declare(symbol.Name).Symbol = symbol;
        }

        foreach (var (name, role) in OtherTimeNames)
        {
            if (!_folded.ContainsKey(Fold(name)))
            {
                Declare(name).Time = role;
            }
        }

        foreach (var (name, role) in IntervalNames.Where(time => !_folded.ContainsKey(Fold(time.Name))))
        {
            Declare(name).Time = role;
            Declare(name).IsInterval = true;
        }
    }

    /// <summary>Every name that was looked up, folded. What the pack means by any other cannot have mattered.</summary>
    public IReadOnlySet<string> Asked => _asked;

    /// <summary>The names worth suggesting for a misspelt one.</summary>
    public IEnumerable<string> Suggestions =>
        _exact.Values.Where(meaning => meaning.TakesData).Select(meaning => meaning.Name);

    /// <summary>
    /// What a name stands for. There is more than one only if the pack has names that differ just in case, and this is
    /// none of them.
    /// </summary>
    public IReadOnlyList<Meaning> Find(string name)
    {
        var folded = Fold(name);
        lock (_asked)
        {
            _asked.Add(folded);
        }

        return _exact.TryGetValue(name, out var exact) ? [exact] : _folded.GetValueOrDefault(folded) ?? [];
    }

    private static string Fold(string name) => Headers.Fold(UnicodeForms.Compose(name));

    private Meaning Declare(string name)
    {
        if (!_exact.TryGetValue(name, out var meaning))
        {
            _exact[name] = meaning = new Meaning(name);
            _folded.TryAdd(Fold(name), []);
            _folded[Fold(name)].Add(meaning);
        }

        return meaning;
    }
}

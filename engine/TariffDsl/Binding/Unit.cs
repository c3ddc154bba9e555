using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>A product of powers of named units. Names are opaque: kWh is never turned into MWh unasked.</summary>
internal sealed class Unit : IEquatable<Unit>
{
    private const int LongestText = 200;

    // Lengths of time are plain counts, as hours(P) and days(P) are, so that 'USD/day * days(P)' is USD.
    private static readonly string[] PlainCounts =
    [
        "1",
        "%",
        "ratio",
        "count",
        "h",
        "hour",
        "hours",
        "day",
        "days",
        "week",
        "weeks",
        "month",
        "months",
        "quarter",
        "quarters",
        "year",
        "years",
    ];

    private static readonly RecentTexts<Unit?> Recent = new(ParseAfresh);

    private readonly string[] _above;
    private readonly string[] _below;
    private readonly string _text;

    private Unit(IEnumerable<string> above, IEnumerable<string> below)
    {
        var divisors = below.ToList();
        var factors = above.ToList();
        factors.RemoveAll(divisors.Remove);
        factors.Sort(StringComparer.Ordinal);
        divisors.Sort(StringComparer.Ordinal);
        _above = [.. factors];
        _below = [.. divisors];
        var top = _above.Length == 0 && _below.Length > 0 ? "1" : string.Join('*', _above);
        _text = _below.Length == 0 ? top : $"{top}/{string.Join('/', _below)}";
    }

    public static Unit None { get; } = new([], []);

    public bool IsNone => _text.Length == 0;

    /// <summary>Whether it is so much per something, which never adds up over time.</summary>
    public bool IsRate => _below.Length > 0;

    /// <summary>
    /// The lengths of time that it was written with.
    /// They play no part in equality, and a product has none.
    /// </summary>
    public TimeUnit Time { get; private init; } = TimeUnit.None;

    public IReadOnlyList<string> Above => _above;

    public IReadOnlyList<string> Below => _below;

    /// <summary>Whether it is kW, MVA or the like.</summary>
    public bool IsPower => _above is [var only] && _below is [] && UnitName.Read(only).IsPower;

    public int Size => _above.Length + _below.Length;

    public static Unit operator *(Unit left, Unit right) =>
        right.IsNone && left.Time.IsNone
            ? left
            : new([.. left._above, .. right._above], [.. left._below, .. right._below]);

    public static Unit operator /(Unit left, Unit right) =>
        right.IsNone && left.Time.IsNone
            ? left
            : new([.. left._above, .. right._below], [.. left._below, .. right._above]);

    /// <summary>Reads <c>USD</c>, <c>USD/MWh</c> or <c>USD/kW-month</c>; null if it is no unit.</summary>
    public static Unit? Parse(string text) => Recent.Read(text);

    /// <summary>
    /// The lengths of time that a unit's text names, which tell USD/month from USD/year though both are USD.
    /// </summary>
    public static IEnumerable<Grain> TimesIn(string text) =>
        text.Split(['/', '*', '-', '·'], StringSplitOptions.TrimEntries)
            .Select(name => name == "h" ? Grain.Hour : Grains.FromNoun(name.TrimEnd('s')))
            .OfType<Grain>();

    /// <summary>The unit whose square this is; null if there is none.</summary>
    public Unit? Root()
    {
        if (Size % 2 != 0)
        {
            return null;
        }

        var root = new Unit(EveryOther(_above), EveryOther(_below));
        return Equals(root * root) ? root : null;

        static IEnumerable<string> EveryOther(string[] sorted) => sorted.Where((_, position) => position % 2 == 0);
    }

    public bool Equals(Unit? other) => _text == other?._text;

    public override bool Equals(object? obj) => Equals(obj as Unit);

    public override int GetHashCode() => _text.GetHashCode(StringComparison.Ordinal);

    /// <summary>The unit for a sentence, where an empty one would leave a hole.</summary>
    public string Describe() => IsNone ? "a plain number" : _text;

    public override string ToString() => _text;

    private static Unit? ParseAfresh(string text)
    {
        if (text.Length > LongestText)
        {
            return null;
        }

        var parts = text.Split('/')
            .Select(part => part.Split(['*', '-', '·'], StringSplitOptions.TrimEntries))
            .ToList();
        if (!parts.SelectMany(names => names).All(IsWord))
        {
            return null;
        }

        var divisors = parts.Skip(1).SelectMany(names => names);
        return new Unit(parts[0].Where(IsNamed), divisors.Where(IsNamed))
        {
            Time = parts.Select(TimeOf).Aggregate((above, below) => above / below),
        };
    }

    private static TimeUnit TimeOf(string[] names) =>
        names.Select(TimeUnit.Named).OfType<TimeUnit>().Aggregate(TimeUnit.None, (all, time) => all * time);

    private static bool IsWord(string name) => PlainCounts.Contains(name) || IsName(name);

    private static bool IsName(string name) => name.Length > 0 && char.IsLetter(name[0]) && name.All(IsNamePart);

    private static bool IsNamed(string name) => !PlainCounts.Contains(name);

    private static bool IsNamePart(char letter) => char.IsLetter(letter) || char.IsNumber(letter) || letter == '_';
}

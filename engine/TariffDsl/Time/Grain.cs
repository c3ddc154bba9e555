namespace TariffDsl.Time;

/// <summary>A size of time step. Each step of a grain is numbered by an integer, its slot.</summary>
internal enum Grain
{
    /// <summary>Only a pack that states their length has intervals.</summary>
    Interval,
    Hour,
    Day,
    Week,
    Period,
    Month,
    Quarter,
    Year,
}

internal static class Grains
{
    private static readonly string[] Letters = ["i", "h", "d", "w", "P", "M", "Q", "Y"];
    private static readonly string[] Nouns = ["interval", "hour", "day", "week", "period", "month", "quarter", "year"];

    public static int Count => Letters.Length;

    /// <summary>The index that stands for the grain in formulas. A pack may pick another for intervals.</summary>
    public static string Letter(this Grain grain) => Letters[(int)grain];

    /// <summary>The grain in words, which is also its column name in data and output.</summary>
    public static string Noun(this Grain grain) => Nouns[(int)grain];

    /// <summary>One of the grains that every pack has. <see cref="TimeIndexes"/> knows a pack's intervals too.</summary>
    public static Grain? FromLetter(string letter) => Find(Letters, letter);

    public static Grain? FromNoun(string noun) => Find(Nouns, noun);

    /// <summary>
    /// Whether every step of this grain lies inside one step of the other. Weeks cross every coarser boundary.
    /// A reading cycle may too, so a run with cycles checks the rules that count on a period not to.
    /// </summary>
    public static bool NestsIn(this Grain inner, Grain outer) =>
        inner == outer || (inner < outer && inner != Grain.Week);

    private static Grain? Find(string[] names, string name)
    {
        var index = Array.IndexOf(names, name);
        return index < (int)Grain.Hour ? null : (Grain)index;
    }
}

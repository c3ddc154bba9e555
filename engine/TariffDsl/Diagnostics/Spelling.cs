namespace TariffDsl.Diagnostics;

/// <summary>Finds the name that a mistyped one was probably meant to be.</summary>
internal static class Spelling
{
    private const int LongestWorthComparing = 100;

    /// <summary>The closest candidate, ignoring case, or null if none is close.</summary>
    public static string? Nearest(string typed, IEnumerable<string> candidates) =>
        AllNearest(typed, candidates).FirstOrDefault();

    /// <summary>The closest candidate, or null if none is close or two are equally so.</summary>
    public static string? OnlyNearest(string typed, IEnumerable<string> candidates) =>
        AllNearest(typed, candidates) is [var only] ? only : null;

    /// <summary>"did you mean 'X'?" if a candidate is close, else the fallback.</summary>
    public static string Suggest(string typed, IEnumerable<string> candidates, string fallback) =>
        Nearest(typed, candidates) is { } nearest ? $"did you mean '{nearest}'?" : fallback;

    private static List<string> AllNearest(string typed, IEnumerable<string> candidates)
    {
        if (typed.Length > LongestWorthComparing)
        {
            return [];
        }

        var allowed = Math.Max(typed.Length < 4 ? 1 : 2, (typed.Length + 1) / 3);
        var nearest = candidates
            .Where(candidate => Math.Abs(candidate.Length - typed.Length) <= allowed)
            .GroupBy(candidate => Distance(typed.ToUpperInvariant(), candidate.ToUpperInvariant()))
            .Where(equals => equals.Key <= allowed && equals.Key < typed.Length)
            .MinBy(equals => equals.Key);
        return nearest is null ? [] : [.. nearest.Distinct().Order(StringComparer.Ordinal)];
    }

    // Edit distance in which swapping two neighbours is one edit, as that is the commonest slip.
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] = CostOfPrefixes(i, j);
            }
        }

        return cost[a.Length, b.Length];

        int CostOfPrefixes(int i, int j)
        {
            if (i == 0 || j == 0)
            {
                return i + j;
            }

            var addOrDrop = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
            var keepOrReplace = cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
            var least = Math.Min(addOrDrop, keepOrReplace);
            if (i == 1 || j == 1)
            {
                return least;
            }

            var isSwap = a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            return isSwap ? Math.Min(least, cost[i - 2, j - 2] + 1) : least;
        }
    }
}

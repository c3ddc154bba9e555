using TariffDsl.Rules.Layout;

namespace TariffDsl.Editing;

/// <summary>Keeps a file in the formatter's layout if it was in it.</summary>
internal static class KeptLayout
{
    /// <summary>The new text laid out, unless the old was not, or that would take something from it.</summary>
    public static string Of(string before, string after, string path)
    {
        if (FileLayout.Format(before, path) is not { IsChanged: false, Diagnostics: [] })
        {
            return after;
        }

        var laidOut = FileLayout.Format(after, path).Text;
        return OnlyAdds(before, laidOut) ? laidOut : after;
    }

    private static bool OnlyAdds(string before, string after)
    {
        var kept = 0;
        foreach (var letter in after)
        {
            if (kept < before.Length && before[kept] == letter)
            {
                kept++;
            }
        }

        return kept == before.Length;
    }
}

using TariffDsl.Time;

namespace TariffDsl.Rules;

/// <summary>Holds a section's versions to the order of their dates.</summary>
internal static class VersionOrder
{
    /// <summary>Stands for a date that could not be read. It is before every real one.</summary>
    public static Day Undated { get; } = Day.Earliest - 1;

    /// <summary>Whether every version has a date, later than the last. The first out of order is reported.</summary>
    public static bool Check(List<VersionDeclaration> versions, List<Diagnostic> problems)
    {
        var dated = versions.FindAll(version => version.Effective != Undated);
        foreach (var (previous, version) in dated.Zip(dated.Skip(1)))
        {
            if (version.Effective <= previous.Effective)
            {
                problems.Add(FileProblems.VersionOutOfOrder(version.Span, version.Effective, previous.Effective));
                return false;
            }
        }

        return dated.Count == versions.Count;
    }

    /// <summary>
    /// Lets versions with a wrong date still be checked: the fullest is taken for the first, and the others follow it.
    /// </summary>
    public static List<VersionDeclaration> OnStandInDays(List<VersionDeclaration> versions)
    {
        var fullest = versions.MaxBy(version => version.Names.Count);
        var ordered = new List<VersionDeclaration>();
        var firstFree = Day.Earliest;
        foreach (var version in versions.OrderBy(version => !ReferenceEquals(version, fullest)))
        {
            var lastLeavingRoom = Day.Latest - (versions.Count - ordered.Count);
            var day = Day.Earlier(Day.Later(version.Effective, firstFree), lastLeavingRoom);
            ordered.Add(version with { Effective = day });
            firstFree = day + 1;
        }

        return ordered;
    }
}

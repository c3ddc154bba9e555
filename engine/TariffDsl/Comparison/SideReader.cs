using System.Text.RegularExpressions;
using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Rules.Revisions;
using TariffDsl.Time;

namespace TariffDsl.Comparison;

/// <summary>A side as it is written. <c>Place</c> is a folder or a revision, and null for a bare date.</summary>
internal sealed record WrittenSide(string Text, string? Place, Day? Day);

/// <summary>Reads <c>DATE</c>, <c>DIR</c>, <c>git:REV</c>, <c>DIR@DATE</c> and <c>git:REV@DATE</c>.</summary>
/// <param name="folder">The pack that a bare date or a revision means.</param>
/// <param name="originalPath">If that folder is a copy, the original's path in the current repository.</param>
internal sealed partial class SideReader(string folder, string? originalPath)
{
    private const string GitPrefix = "git:";

    private string ShownAs => originalPath ?? folder;

    public static WrittenSide Parse(string text)
    {
        var isFolder = Directory.Exists(text) && Day.Parse(text) is null;
        var dated = Dated().Match(text);
        if (isFolder || !dated.Success)
        {
            return new WrittenSide(text, Place: text, Day: null);
        }

        var date = dated.Groups["date"].Value;
        var day = Day.Parse(date) ?? throw DiffProblems.BadDate(date);
        var place = dated.Groups["place"];
        return new WrittenSide(text, place.Success ? place.Value : null, day);
    }

    public BoundPack Load(WrittenSide side, WrittenSide other) =>
        PackBinder.Analyze(SourceAt(side.Place, other.Place)).Require();

    private PackSource SourceAt(string? place, string? otherPlace)
    {
        if (place is null)
        {
            return PackSource.FromFolder(folder, ShownAs);
        }

        if (place.StartsWith(GitPrefix, StringComparison.Ordinal))
        {
            var revision = place[GitPrefix.Length..];
            return InGit(revision, otherPlace) ?? throw DiffProblems.NoPackAt(revision, ShownAs);
        }

        return Directory.Exists(place) ? PackSource.FromFolder(place) : throw DiffProblems.BadSide(place);
    }

    private PackSource? InGit(string revision, string? otherPlace)
    {
        if (originalPath is null)
        {
            return Revision.ReadFolder(revision, folder);
        }

        if (Revision.ReadPath(revision, originalPath) is { } original)
        {
            return original;
        }

        // A repository without the original can only mean the folder on the other side.
        return Directory.Exists(otherPlace) ? Revision.ReadFolder(revision, otherPlace) : null;
    }

    // Anything that looks like a date, so that a wrong one is called that. Git's own HEAD@{1} does not match.
    [GeneratedRegex(@"^(?:(?<place>.+)@)?(?<date>\d+-\d+(?:-\d+)?)$")]
    private static partial Regex Dated();
}

using System.Text.RegularExpressions;
using TariffDsl.Binding;
using TariffDsl.Cli.Options;
using TariffDsl.Comparison;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Cli.Sides;

/// <summary>Reads <c>DATE</c>, <c>DIR</c>, <c>git:REV</c>, <c>DIR@DATE</c> and <c>git:REV@DATE</c>.</summary>
/// <param name="pack">The pack that a bare date or a revision means.</param>
internal sealed partial class SideReader(PackFolder pack)
{
    private const string GitPrefix = "git:";

    // Two dates of one pack share it, and so its compiled formulas and its data.
    private (string? Place, BoundPack Pack)? _loaded;

    public (Side Old, Side New) Read(string old, string @new)
    {
        var (first, second) = (Parse(old), Parse(@new));
        return (
            new Side(Load(first.Place, second.Place), first.Day, old),
            new Side(Load(second.Place, first.Place), second.Day, @new)
        );
    }

    // The place is null for a bare date.
    private static (string? Place, Day? Day) Parse(string text)
    {
        var dated = Directory.Exists(text) && Day.Parse(text) is null ? Match.Empty : Dated().Match(text);
        var (place, date) = (dated.Groups["place"], dated.Groups["date"].Value);
        return dated.Success
            ? (place.Success ? place.Value : null, Day.Parse(date) ?? throw DiffProblems.BadDate(date))
            : (text, null);
    }

    private BoundPack Load(string? place, string? other)
    {
        if (_loaded is null || _loaded.Value.Place != place)
        {
            var source =
                place is null ? pack.Read()
                : place.StartsWith(GitPrefix, StringComparison.Ordinal) ? InGit(place[GitPrefix.Length..], other)
                : Directory.Exists(place) ? PackSource.FromFolder(place)
                : throw DiffProblems.BadSide(place);
            _loaded = (place, PackBinder.Analyze(source).Require());
        }

        return _loaded.Value.Pack;
    }

    // The built-in pack is a copy, so its history is looked for at its own path in the current repository.
    // A repository without that path can only mean the folder on the other side.
    private PackSource InGit(string revision, string? other)
    {
        var source = pack.IsBuiltIn
            ? Revision.ReadPath(revision, pack.ShownAs)
            : Revision.ReadFolder(revision, pack.Path);
        if (source is null && pack.IsBuiltIn && Directory.Exists(other))
        {
            source = Revision.ReadFolder(revision, other);
        }

        return source ?? throw DiffProblems.NoPackAt(revision, pack.ShownAs);
    }

    // Anything that looks like a date, so that a wrong one is called that. Git's own HEAD@{1} does not match.
    [GeneratedRegex(@"^(?:(?<place>.+)@)?(?<date>\d+-\d+(?:-\d+)?)$")]
    private static partial Regex Dated();
}

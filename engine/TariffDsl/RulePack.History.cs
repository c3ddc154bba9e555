using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Rules.Revisions;

namespace TariffDsl;

public sealed partial class RulePack
{
    /// <summary>Reads the pack that a folder held in a git revision, leaving the working tree alone.</summary>
    /// <param name="folder">A folder in a repository. It need not exist any more.</param>
    /// <param name="revision">A branch, tag or commit, as git spells it.</param>
    /// <exception cref="TariffException">Git cannot give the pack, or its rules have errors.</exception>
    public static RulePack LoadRevision(string folder, string revision)
    {
        var source = Revision.ReadFolder(revision, folder) ?? throw DiffProblems.NoPackAt(revision, folder);
        return new RulePack(PackBinder.Analyze(source).Require());
    }

    /// <summary>Lists the versions of the rules, by date and then by section.</summary>
    /// <param name="section">Only this section and those under it; null for all.</param>
    /// <exception cref="TariffException">There is no such section.</exception>
    public IReadOnlyList<SectionVersion> History(string? section = null)
    {
        var sections = section is null ? Bound.Sections : SectionsUnder(section);
        return [.. Comparison.History.Of(Bound, sections).Select(entry => new SectionVersion(entry))];
    }

    private List<Section> SectionsUnder(string id)
    {
        var found = Bound.Sections.FindAll(section => Section.IsWithin(section.Id, id) || HasLineUnder(section));
        if (found.Count == 0)
        {
            throw RequestProblems.Unknown("section", id, Bound.Sections.Select(section => section.Id));
        }

        return found;

        // The number on a statement line may lie under that of the file which holds it.
        bool HasLineUnder(Section section) =>
            Bound.Lines.Exists(line => line.Section == section && Section.IsWithin(line.Id, id));
    }
}

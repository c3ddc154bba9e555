using TariffDsl.Import.Packs.Charges;
using TariffDsl.Import.Packs.Drafts;
using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Packs;

/// <summary>A file of a pack, by its name in the pack's folder.</summary>
internal sealed record WrittenFile(string Name, string Text);

/// <summary>Writes records as a pack.</summary>
internal static class PackWriter
{
    /// <summary>The files of one pack, with <c>pack.yaml</c> first.</summary>
    /// <param name="versions">One record, or several that supersede one another, oldest first.</param>
    /// <param name="timeZone">The zone whose clock the schedules go by.</param>
    /// <exception cref="TariffException">The records' dates do not rise.</exception>
    public static IReadOnlyList<WrittenFile> Write(IReadOnlyList<UrdbRecord> versions, string timeZone)
    {
        var vocabulary = new Vocabulary();
        var drafts = versions.Select(record => Translation.Of(record, vocabulary)).ToList();
        foreach (var (earlier, later) in drafts.Zip(drafts.Skip(1)))
        {
            if (later.Effective <= earlier.Effective)
            {
                throw UrdbProblems.OutOfOrder(earlier.Record, later.Record);
            }
        }

        List<WrittenFile> files = [new(RulePack.ManifestName, ManifestWriter.Write(drafts, timeZone))];
        var declared = new HashSet<Input>();
        var headings = drafts.SelectMany(draft => draft.Sections).Select(section => section.Heading).Distinct();
        foreach (var heading in headings.OrderBy(heading => heading.Number, StringComparer.Ordinal))
        {
            files.Add(new WrittenFile(heading.FileName, new SectionWriter(heading, drafts).Write(declared)));
        }

        return files;
    }
}

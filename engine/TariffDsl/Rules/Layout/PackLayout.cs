using System.Text;
using TariffDsl.Diagnostics;

namespace TariffDsl.Rules.Layout;

/// <summary>Lays out each rule file of a folder, in the encoding that it has.</summary>
internal static class PackLayout
{
    public static FormattedPack Format(string folder, string shownAs)
    {
        if (!File.Exists(Path.Combine(folder, PackSource.ManifestName)))
        {
            throw new TariffException(FileProblems.NotAPack(shownAs));
        }

        var source = PackSource.FromFolder(folder, shownAs);
        var problems = source.Problems.Where(problem => problem.Code != FileProblems.IgnoredFileCode).ToList();
        var files = source
            .Files.Where(file => PackSource.IsRuleFile(file.RelativePath) && !file.BelongsToData)
            .ToList();
        var changes = files.Select(file => Format(folder, file, problems)).OfType<FormattedFile>().ToList();
        return new FormattedPack(files.Count, changes, problems);
    }

    // A pack's files have lost their line ends and encoding, so the bytes are read again.
    private static FormattedFile? Format(string folder, PackFile file, List<Diagnostic> problems)
    {
        var path = Path.Combine(folder, file.RelativePath);
        var shownAs = file.Source.Path;
        try
        {
            var bytes = PackSource.ReadBytes(path);
            var encoding = PackSource.EncodingOf(bytes);
            var formatted = FileLayout.Format(encoding.GetString(bytes), shownAs);
            problems.AddRange(formatted.Diagnostics);
            var content = encoding.GetBytes(formatted.Text);
            if (content.Length > Limits.YamlBytes)
            {
                problems.Add(LayoutProblems.WouldBeTooLarge(shownAs));
                return null;
            }

            return formatted.IsChanged ? new FormattedFile(path, shownAs, content) : null;
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or DecoderFallbackException)
        {
            problems.Add(FileProblems.Unreadable(shownAs, failure.Message));
            return null;
        }
    }
}

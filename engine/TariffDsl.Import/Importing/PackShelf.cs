using TariffDsl.Rules;

namespace TariffDsl.Import.Importing;

/// <summary>
/// The folder that packs are put in. Each is written aside and then renamed, so it is there whole or not at all.
/// Threads may put different labels at once.
/// </summary>
internal sealed class PackShelf(string folder, bool force) : IDisposable
{
    private readonly string _staging = Path.Combine(folder, $".importing-{Guid.NewGuid():N}");

    private readonly ILookup<string, string> _namesThere = NamesIn(folder).ToLookup(FolderNames.KeyOf);

    /// <exception cref="TariffException">Something is in the way, or the disk refuses.</exception>
    public ImportOutcome Put(string label, IReadOnlyDictionary<string, string> files)
    {
        var target = Path.Combine(folder, label);
        try
        {
            RequireOwnPlace(label, target);
            if (!Directory.Exists(target) || !Directory.EnumerateFileSystemEntries(target).Any())
            {
                Add(label, target, files);
                return ImportOutcome.Written;
            }

            return PutOver(label, target, files);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new TariffException(ImportProblems.CannotWrite(target, failure.Message));
        }
    }

    public void Dispose()
    {
        if (Directory.Exists(_staging))
        {
            Discard(_staging);
        }
    }

    private static IEnumerable<string> NamesIn(string folder) =>
        Directory.Exists(folder) ? new DirectoryInfo(folder).GetFileSystemInfos().Select(entry => entry.Name) : [];

    // Git may have changed the line ends.
    private static bool HoldsJust(PackSource there, IReadOnlyDictionary<string, string> files)
    {
        var rules = there.Files.Where(file => !file.BelongsToData).ToList();
        return there.Problems.Count == 0
            && rules.Count == files.Count
            && rules.TrueForAll(file =>
                files.GetValueOrDefault(file.RelativePath)
                == file.Source.Text.Replace("\r\n", "\n", StringComparison.Ordinal)
            );
    }

    private static void Discard(string path)
    {
        try
        {
            Directory.Delete(path, recursive: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The packs are in place, and what is left is hidden.
        }
    }

    /// <summary>Copies all but the rule files, such as golden cases and data. A link stays a link.</summary>
    private static void CopyOthers(DirectoryInfo from, string to, string prefix)
    {
        foreach (var entry in from.GetFileSystemInfos().Where(entry => !IsRule(entry, prefix + entry.Name)))
        {
            var copy = Path.Combine(Directory.CreateDirectory(to).FullName, entry.Name);
            switch (entry)
            {
                case DirectoryInfo { LinkTarget: { } link }:
                    Directory.CreateSymbolicLink(copy, link);
                    break;
                case { LinkTarget: { } link }:
                    File.CreateSymbolicLink(copy, link);
                    break;
                case DirectoryInfo inner:
                    Directory.CreateDirectory(copy);
                    CopyOthers(inner, copy, $"{prefix}{entry.Name}/");
                    break;
                default:
                    File.Copy(entry.FullName, copy);
                    break;
            }
        }
    }

    private static bool IsRule(FileSystemInfo entry, string relativePath) =>
        entry is FileInfo && entry.Name != "sources.yaml" && PackSource.IsRuleFile(relativePath);

    private void RequireOwnPlace(string label, string target)
    {
        var alike = _namesThere[FolderNames.KeyOf(label)];
        if (alike.Any() && !alike.Contains(label))
        {
            throw InTheWay(Path.Combine(folder, alike.First()), "a name that differs only in capitals");
        }

        var entry = new FileInfo(target);
        if (entry.LinkTarget is not null || entry.Exists)
        {
            throw InTheWay(target, entry.LinkTarget is null ? "a file" : "a link");
        }
    }

    private static TariffException InTheWay(string path, string what) => new(ImportProblems.InTheWay(path, what));

    private void Add(string label, string target, IReadOnlyDictionary<string, string> files)
    {
        var staged = Stage(label, files);
        if (Directory.Exists(target))
        {
            Directory.Delete(target);
        }

        Directory.Move(staged, target);
    }

    private ImportOutcome PutOver(string label, string target, IReadOnlyDictionary<string, string> files)
    {
        // A label must not be able to name someone's other work, and have it replaced.
        if (!File.Exists(Path.Combine(target, PackSource.ManifestName)))
        {
            throw InTheWay(target, "a folder that is not a pack");
        }

        if (HoldsJust(PackSource.FromFolder(target), files))
        {
            return ImportOutcome.Unchanged;
        }

        if (!force)
        {
            throw new TariffException(ImportProblems.Differs(target));
        }

        var staged = Stage(label, files);
        CopyOthers(new DirectoryInfo(target), staged, prefix: "");
        Swap(staged, target);
        return ImportOutcome.Replaced;
    }

    // The old pack waits outside the staging folder, so that it outlives a failure to put it back.
    private void Swap(string staged, string target)
    {
        var old = $"{_staging}-old-{Path.GetFileName(target)}";
        Directory.Move(target, old);
        try
        {
            Directory.Move(staged, target);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            Directory.Move(old, target);
            throw;
        }

        Discard(old);
    }

    private string Stage(string label, IReadOnlyDictionary<string, string> files)
    {
        var staged = Directory.CreateDirectory(Path.Combine(_staging, label)).FullName;
        foreach (var (name, text) in files)
        {
            File.WriteAllText(Path.Combine(staged, name), text);
        }

        return staged;
    }
}

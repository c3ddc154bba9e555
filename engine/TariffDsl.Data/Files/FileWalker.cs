using TariffDsl.Data.Files.GreenButton;
using TariffDsl.Data.Files.Workbooks;
using TariffDsl.Data.Sources;
using TariffDsl.Diagnostics;

namespace TariffDsl.Data.Files;

/// <summary>
/// Finds the data files under some paths, in an order that does not depend on the file system, and reads each once.
/// </summary>
internal sealed class FileWalker(ITableConsumer consumer, Action<double>? progress, CancellationToken cancellation)
{
    private readonly List<FoundFile> _files = [];
    private readonly List<string> _sourcesFiles = [];
    private readonly HashSet<string> _seen = [];
    private readonly List<SourceEntry> _folderEntries = [];
    private readonly GreenButtonFiles _greenButton = new(consumer, cancellation);
    private bool _hasBadSources;

    /// <summary>
    /// The entries of the folders' and archives' <c>sources.yaml</c> files, each of which should match something.
    /// </summary>
    public IReadOnlyList<SourceEntry> FolderEntries => _folderEntries;

    public ColumnContents Contents { get; init; } = ColumnContents.OfInvoice;

    /// <summary>Files and folders that are left out wherever they are met.</summary>
    public IReadOnlyList<string> PassOver { get; init; } = [];

    /// <summary>Folders whose <c>sources.yaml</c> files apply to the paths inside them, though they are not read.</summary>
    public IReadOnlyList<string> MappedBy { get; init; } = [];

    /// <summary>Whether the tool's own records and statements are left out, as they are of period data.</summary>
    public bool PassesOverOwnFiles { get; init; }

    /// <summary>Whether a file that was found is to be read, by its name.</summary>
    public Predicate<string> Opens { get; init; } = _ => true;

    /// <summary>The full paths of the files that <see cref="Read"/> would open.</summary>
    public List<string> List(IReadOnlyList<string> paths)
    {
        FindAll(paths);
        return [.. _sourcesFiles.Union(_files.Select(found => found.OnDisk.FullName))];
    }

    public void Read(IReadOnlyList<string> paths)
    {
        FindAll(paths);

        // Files read without their mapping would only add errors that follow from the first.
        if (_hasBadSources)
        {
            return;
        }

        var total = Math.Max(1, _files.Sum(found => SizeOf(found.OnDisk)));
        var done = 0L;
        foreach (var found in _files.TakeWhile(_ => !consumer.HasEnoughErrors))
        {
            var size = SizeOf(found.OnDisk);
            Guard(found.File.Name, () => ReadFile(found, size, ReportProgress));
            done += size;
        }

        Guard(paths.FirstOrDefault(""), _greenButton.HandOn);
        progress?.Invoke(1);

        void ReportProgress(long readOfFile) => progress?.Invoke((double)(done + readOfFile) / total);
    }

    private void ReadFile(FoundFile found, long size, Action<long> onProgress)
    {
        // Excel keeps a workbook open for writing while it shows it.
        var sharing = FileShare.ReadWrite | FileShare.Delete;
        using var stream = new FileStream(found.OnDisk.FullName, FileMode.Open, FileAccess.Read, sharing);
        var read = 0L;
        var opener = new FileOpener(consumer, Contents, size, cancellation)
        {
            OnSources = _folderEntries.AddRange,
            GreenButton = _greenButton,
        };
        opener.Read(found.File, found.Scope, new WatchedStream(stream, OnRead));

        void OnRead(int count)
        {
            cancellation.ThrowIfCancellationRequested();
            read += count;
            onProgress(Math.Min(read, size));
        }
    }

    private static long SizeOf(FileInfo file) => Target(file) is FileInfo { Exists: true } target ? target.Length : 0;

    private static FileSystemInfo Target(FileSystemInfo entry) =>
        entry.LinkTarget is null ? entry : entry.ResolveLinkTarget(returnFinalTarget: true) ?? entry;

    private void LeaveOut(string path)
    {
        var entry = new FileInfo(Path.TrimEndingDirectorySeparator(path));
        _seen.Add(Path.TrimEndingDirectorySeparator(Target(entry).FullName));
    }

    private void FindAll(IReadOnlyList<string> paths)
    {
        foreach (var path in PassOver.Where(Path.Exists))
        {
            Guard(path, () => LeaveOut(path));
        }

        foreach (var path in paths)
        {
            Guard(path, () => Find(path));
        }
    }

    private void Find(string path)
    {
        var shown = path.Replace(Path.DirectorySeparatorChar, '/');
        List<FolderAbove> above = [.. NestedPaths.Above(path, MappedBy)];
        if (Directory.Exists(path))
        {
            FindIn(new DirectoryInfo(path), shown.TrimEnd('/') + "/", ScopeOf(above), 1);
        }
        else if (File.Exists(path))
        {
            var file = new FileInfo(path);
            var prefix = shown[..^Math.Min(file.Name.Length, shown.Length)];
            var scope = WithSources(ScopeOf(above.SkipLast(1)), file.Directory!, prefix);
            if (!IsOwn(file, shown, scope))
            {
                Add(file, DataFile.In(scope, shown, []), scope);
            }
        }
        else
        {
            consumer.Report(DataProblems.NoSuchPath(path));
        }
    }

    // The data may skip its corrections, so that a run without them does not read them.
    private SourceScope ScopeOf(IEnumerable<FolderAbove> folders)
    {
        var all = folders.Aggregate(SourceScope.Empty, (scope, one) => WithSources(scope, one.Folder, one.Prefix));
        return SourceScope.Empty.With([.. all.Entries.Where(entry => !entry.Skip || entry.Sheets.Count > 0)]);
    }

    private void FindIn(DirectoryInfo folder, string prefix, SourceScope outer, int depth)
    {
        if (depth > DataLimits.FolderDepth || _seen.Count > DataLimits.Files)
        {
            var mostFiles = Numbers.Count(DataLimits.Files, "file");
            var what = $"folders more than {DataLimits.FolderDepth} deep, or more than {mostFiles}";
            throw new TariffException(DataProblems.PastLimit(new SourceLocation(prefix), what));
        }

        if (!_seen.Add(Path.TrimEndingDirectorySeparator(Target(folder).FullName)))
        {
            return;
        }

        var scope = WithSources(outer, folder, prefix);
        _folderEntries.AddRange(scope.Entries.Skip(outer.Entries.Count));
        var entries = folder.GetFileSystemInfos();
        Array.Sort(entries, (a, b) => string.CompareOrdinal(a.Name, b.Name));
        foreach (var entry in entries.Where(entry => entry is FileInfo || !DataFile.IsLitter(entry.Name)))
        {
            var name = prefix + entry.Name;
            if (entry is DirectoryInfo inner)
            {
                FindIn(inner, name + "/", scope, depth + 1);
            }
            else if (!IsOwn((FileInfo)entry, name, scope) && FileOpener.Select(name, scope, [], consumer) is { } file)
            {
                Add((FileInfo)entry, file, scope);
            }
        }
    }

    private bool IsOwn(FileInfo onDisk, string name, SourceScope scope) =>
        PassesOverOwnFiles && OwnFiles.Holds(onDisk, () => DataFile.In(scope, name, []));

    private void Add(FileInfo onDisk, DataFile file, SourceScope scope)
    {
        if (_seen.Add(Target(onDisk).FullName) && Opens(file.Name))
        {
            _files.Add(new FoundFile(onDisk, file, scope));
        }
    }

    private SourceScope WithSources(SourceScope scope, DirectoryInfo folder, string prefix)
    {
        foreach (var name in SourcesFile.Names.Where(name => File.Exists(Path.Combine(folder.FullName, name))))
        {
            _sourcesFiles.Add(Path.Combine(folder.FullName, name));
            var problems = new List<Diagnostic>();
            var file = Rules.PackSource.ReadFile(Path.Combine(folder.FullName, name), prefix + name, problems);
            scope = scope.With(SourcesFile.Read(file, prefix, problems));
            problems.ForEach(consumer.Report);
            _hasBadSources |= problems.Count > 0;
        }

        return scope;
    }

    private void Guard(string name, Action read)
    {
        try
        {
            read();
        }
        catch (TariffException failure)
        {
            foreach (var problem in failure.Diagnostics)
            {
                consumer.Report(problem);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            consumer.Report(DataProblems.Unreadable(name, failure.Message));
        }
    }

    private sealed record FoundFile(FileInfo OnDisk, DataFile File, SourceScope Scope);
}

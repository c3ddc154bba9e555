using TariffDsl.Data;
using TariffDsl.Data.Files;
using TariffDsl.Import.Records;
using TariffDsl.Rules;

namespace TariffDsl.Import.Comparing;

/// <summary>Sorts paths into packs and records. The same folder or file is taken once, however it is reached.</summary>
internal sealed class CandidateFinder
{
    private static readonly string[] RecordEndings = [".json", ".jsonl", ".ndjson", ".zip", ".gz"];

    private readonly HashSet<string> _seen = [];
    private readonly List<string> _recordPaths = [];

    /// <exception cref="TariffException">There are records, but no time zone for them.</exception>
    public CandidateFinder(IEnumerable<string> paths, TariffComparisonOptions options)
    {
        foreach (var path in paths)
        {
            AddNamed(path);
        }

        foreach (var found in RecordFinder.Find(_recordPaths))
        {
            options.Cancellation.ThrowIfCancellationRequested();
            Add(found, options.TimeZone);
        }
    }

    public List<Candidate> Candidates { get; } = [];

    /// <summary>What there is to say that loses no tariff.</summary>
    public List<Diagnostic> Notices { get; } = [];

    private static bool IsRuleFile(FileInfo file) => PackSource.IsRuleFile(file.Name) && file.Name != "sources.yaml";

    private static bool MayHoldRecords(FileInfo file) =>
        RecordEndings.Contains(file.Extension, StringComparer.OrdinalIgnoreCase);

    private void AddNamed(string path)
    {
        if (Path.GetFileName(path) == PackSource.ManifestName && File.Exists(path))
        {
            path = Path.GetDirectoryName(path) is { Length: > 0 } folder ? folder : ".";
        }

        if (!Directory.Exists(path))
        {
            _recordPaths.Add(path);
        }
        else if (!AddFolder(path.Replace(Path.DirectorySeparatorChar, '/'), depth: 0))
        {
            Notices.Add(ComparingProblems.EmptyFolder(path));
        }
    }

    /// <summary>False if nothing under it could be a tariff.</summary>
    private bool AddFolder(string path, int depth)
    {
        try
        {
            var folder = new DirectoryInfo(path);
            var target = folder.LinkTarget is null
                ? folder
                : folder.ResolveLinkTarget(returnFinalTarget: true) ?? folder;
            var isNew = _seen.Add(Path.TrimEndingDirectorySeparator(target.FullName));
            return !isNew || AddContents(folder, path, depth);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            Candidates.Add(new LostCandidate(new(path), DataProblems.Unreadable(path, failure.Message)));
            return true;
        }
    }

    private bool AddContents(DirectoryInfo folder, string path, int depth)
    {
        if (File.Exists(Path.Combine(path, PackSource.ManifestName)))
        {
            Candidates.Add(new PackCandidate(new(path)));
            return true;
        }

        if (depth > DataLimits.FolderDepth)
        {
            Candidates.Add(new LostCandidate(new(path), PackSource.TooDeep(path)));
            return true;
        }

        var entries = folder.GetFileSystemInfos().Where(entry => !DataFile.IsLitter(entry.Name)).ToList();
        entries.Sort((one, other) => string.CompareOrdinal(one.Name, other.Name));
        var hasTariffs = false;
        foreach (var entry in entries)
        {
            hasTariffs |= AddEntry(entry, $"{path.TrimEnd('/')}/{entry.Name}", depth);
        }

        // A pack that has lost its pack.yaml must be listed as broken, rather than be missed.
        if (!hasTariffs && entries.OfType<FileInfo>().Any(IsRuleFile))
        {
            Candidates.Add(new PackCandidate(new(path)));
            return true;
        }

        return hasTariffs;
    }

    private bool AddEntry(FileSystemInfo entry, string path, int depth)
    {
        if (entry is not FileInfo file)
        {
            return AddFolder(path, depth + 1);
        }

        if (MayHoldRecords(file))
        {
            _recordPaths.Add(path);
        }

        return MayHoldRecords(file);
    }

    private void Add(FoundRecord found, string? timeZone)
    {
        if (found.Record is { } record)
        {
            Candidates.Add(new RecordCandidate(record, timeZone ?? throw ComparingProblems.NeedsZone(record.Location)));
        }
        else if (found.Problem is { Severity: Severity.Error } problem)
        {
            Candidates.Add(new LostCandidate(problem.Location ?? SourceOf(problem), problem));
        }
        else if (found.Problem is { } notice)
        {
            Notices.Add(notice);
        }
    }

    // A path that does not exist is quoted in its problem, which has no place.
    private SourceLocation SourceOf(Diagnostic problem) =>
        new(_recordPaths.Find(path => problem.Message.Contains($"'{path}'", StringComparison.Ordinal)) ?? "?");
}

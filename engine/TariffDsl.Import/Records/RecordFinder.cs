using TariffDsl.Data;
using TariffDsl.Data.Files;
using TariffDsl.Diagnostics;

namespace TariffDsl.Import.Records;

/// <summary>Finds the records in files, folders and archives, in an order that does not depend on the file system.</summary>
internal sealed class RecordFinder
{
    /// <summary>Enough for many of a zip's entries, so that each does not cost calls of the system.</summary>
    private const int BufferBytes = 1 << 16;

    private readonly HashSet<string> _seen = [];
    private readonly RecordFileNames _names = new();

    /// <summary>Each record or problem in turn. A file is not opened until its turn, and is read only once.</summary>
    public static IEnumerable<FoundRecord> Find(IEnumerable<string> paths)
    {
        var finder = new RecordFinder();
        foreach (var found in paths.SelectMany(finder.InSource))
        {
            yield return found;
        }

        if (finder._names.PassedOver is [_, ..] others)
        {
            yield return FoundRecord.Of(RecordProblems.PassedOver(others));
        }
    }

    private static FileSystemInfo Target(FileSystemInfo entry) =>
        entry.LinkTarget is null ? entry : entry.ResolveLinkTarget(returnFinalTarget: true) ?? entry;

    private IEnumerable<FoundRecord> InSource(string path)
    {
        var shown = path.Replace(Path.DirectorySeparatorChar, '/');
        if (Directory.Exists(path))
        {
            return InEntry(new DirectoryInfo(path), shown.TrimEnd('/'), depth: 0);
        }

        return File.Exists(path)
            ? InEntry(new FileInfo(path), shown, depth: 0)
            : [FoundRecord.Of(RecordProblems.NoSuchSource(path))];
    }

    private IEnumerable<FoundRecord> InEntry(FileSystemInfo entry, string name, int depth) =>
        Guarded.Read(name, () => entry switch
            {
                _ when !_seen.Add(Path.TrimEndingDirectorySeparator(Target(entry).FullName)) => [],
                DirectoryInfo folder => InFolder(folder, name, depth + 1),
                _ => InFile(entry, name, isNamed: depth == 0),
            });

    private IEnumerable<FoundRecord> InFolder(DirectoryInfo folder, string name, int depth)
    {
        if (depth > DataLimits.FolderDepth || _seen.Count > DataLimits.Files)
        {
            var mostFiles = Numbers.Count(DataLimits.Files, "file");
            var what = $"folders more than {DataLimits.FolderDepth} deep, or more than {mostFiles}";
            throw new TariffException(DataProblems.PastLimit(new SourceLocation(name), what));
        }

        return folder
            .GetFileSystemInfos()
            .OrderBy(entry => entry.Name, StringComparer.Ordinal)
            .Where(IsWanted)
            .SelectMany(entry => InEntry(entry, $"{name}/{entry.Name}", depth));

        bool IsWanted(FileSystemInfo entry) =>
            entry is DirectoryInfo ? !DataFile.IsLitter(entry.Name) : _names.Admits($"{name}/{entry.Name}");
    }

    private IEnumerable<FoundRecord> InFile(FileSystemInfo file, string name, bool isNamed)
    {
        // A pipe has no length either, and to open one that was not asked for could wait for ever.
        if (!isNamed && Target(file) is FileInfo { Length: 0 })
        {
            yield return FoundRecord.Of(RecordProblems.NoRecords(name));
            yield break;
        }

        var sharing = FileShare.ReadWrite | FileShare.Delete;
        using var stream = new FileStream(file.FullName, FileMode.Open, FileAccess.Read, sharing, BufferBytes);
        var opener = new RecordFileOpener(_names, stream.CanSeek ? stream.Length : DataLimits.BufferedBytes);
        foreach (var found in opener.Read(name, stream, stream.CanSeek ? stream.Length : 0, depth: 0))
        {
            yield return found;
        }
    }
}

namespace TariffDsl.Server.State;

/// <summary>Walks folders and follows links, as the library's readers do.</summary>
internal static class FolderTree
{
    private const int MostLinks = 40;

    /// <summary>All that lies under a folder, outside hidden folders. A folder that links reach twice is listed once.</summary>
    public static IEnumerable<FileSystemInfo> Entries(string folder)
    {
        var seen = new HashSet<string>();
        var waiting = new Stack<string>([folder]);
        while (waiting.TryPop(out var next))
        {
            foreach (var entry in seen.Add(RealPath(next)) ? EntriesIn(next) : [])
            {
                yield return entry;
                if (entry is DirectoryInfo && !entry.Name.StartsWith('.'))
                {
                    waiting.Push(entry.FullName);
                }
            }
        }
    }

    /// <summary>The full path with every link in it followed.</summary>
    public static string RealPath(string path)
    {
        var linksLeft = MostLinks;
        return Follow(Path.GetFullPath(path), ref linksLeft);
    }

    /// <summary>Whether one full path is another, or lies under it.</summary>
    public static bool IsWithin(string path, string root)
    {
        var steps = Path.GetRelativePath(root, path);
        return !Path.IsPathRooted(steps) && steps.Split(Path.DirectorySeparatorChar)[0] != "..";
    }

    // Step by step, since ".." in a link's target leads up from wherever the links before it have led.
    private static string Follow(string path, ref int linksLeft)
    {
        var real = Path.GetPathRoot(path)!;
        foreach (
            var step in path[real.Length..]
                .Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries)
        )
        {
            var next = Path.GetFullPath(Path.Join(real, step));
            var target = Path.Exists(next) ? new FileInfo(next).LinkTarget : null;
            real = target is not null && linksLeft-- > 0 ? Follow(Path.Combine(real, target), ref linksLeft) : next;
        }

        return real;
    }

    private static FileSystemInfo[] EntriesIn(string folder)
    {
        try
        {
            return new DirectoryInfo(folder).GetFileSystemInfos();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Whoever reads the folder reports it.
            return [];
        }
    }
}

namespace TariffDsl.Data.Files;

/// <summary>Compares the paths of data and of its corrections, either of which may lie inside the other.</summary>
internal static class NestedPaths
{
    public static bool AreSame(string one, string other) =>
        Path.Exists(one) && Path.Exists(other) && Path.GetRelativePath(one, other) == ".";

    /// <summary>The names that lead from a folder down to a path; none if the path is not inside it.</summary>
    public static string[] Steps(string folder, string path)
    {
        if (!Directory.Exists(folder) || !Path.Exists(path))
        {
            return [];
        }

        var relative = Path.GetRelativePath(folder, path);
        var steps = relative.Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries);
        return Path.IsPathRooted(relative) || steps is ["." or "..", ..] ? [] : steps;
    }

    public static bool Holds(string folder, string path) => Steps(folder, path).Length > 0;

    /// <summary>The folders above a path, from the first of some that holds it, each spelt as the path spells it.</summary>
    public static IEnumerable<FolderAbove> Above(string path, IReadOnlyList<string> folders)
    {
        var depth = folders.Select(folder => Steps(folder, path).Length).FirstOrDefault(count => count > 0);
        var shown = path.Replace(Path.DirectorySeparatorChar, '/').TrimEnd('/').Split('/');
        for (var up = depth; up > 0; up--)
        {
            var folder = Path.GetFullPath(Path.Combine([path, .. Enumerable.Repeat("..", up)]));
            var prefix = string.Concat(shown.SkipLast(up).Select(step => step + "/"));
            yield return new FolderAbove(new DirectoryInfo(folder), prefix);
        }
    }

    /// <summary>A path as the first of some folders that holds it would spell it.</summary>
    public static string Within(string path, IReadOnlyList<string> folders) =>
        folders.FirstOrDefault(folder => Holds(folder, path)) is { } outer
            ? Path.Combine([outer, .. Steps(outer, path)])
            : path;
}

/// <summary>A folder, and what the names of its files start with.</summary>
internal sealed record FolderAbove(DirectoryInfo Folder, string Prefix);

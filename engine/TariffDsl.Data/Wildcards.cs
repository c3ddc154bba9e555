using System.IO.Enumeration;

namespace TariffDsl;

/// <summary>
/// Expands <c>*</c> and <c>?</c> in the last part of a path, which the shells of Windows leave to each program.
/// </summary>
public static class Wildcards
{
    /// <summary>The paths, with each pattern replaced by its matches in order of name.</summary>
    public static string[] Expand(IEnumerable<string> paths) => [.. paths.SelectMany(Expand)];

    // A pattern that matches nothing is kept, so that it is reported as a missing file.
    private static IEnumerable<string> Expand(string path)
    {
        var pattern = Path.GetFileName(path);
        var prefix = path[..^pattern.Length];
        var folder = new DirectoryInfo(prefix is "" ? "." : prefix);
        if (!pattern.AsSpan().ContainsAny('*', '?') || Path.Exists(path) || !folder.Exists)
        {
            return [path];
        }

        return folder
            .EnumerateFileSystemInfos()
            .Select(entry => entry.Name)
            .Where(name => !IsHidden(name) && FileSystemName.MatchesSimpleExpression(pattern, name))
            .Order(StringComparer.Ordinal)
            .Select(name => prefix + name)
            .DefaultIfEmpty(path);
    }

    // Excel keeps a file named ~$… beside each open workbook.
    private static bool IsHidden(string name) =>
        name.StartsWith('.') || name.StartsWith("~$", StringComparison.Ordinal);
}

namespace TariffDsl.Auditing.Recording;

/// <summary>Where a path leads, once every link along it is followed.</summary>
internal static class RealPath
{
    private const int MostLinks = 40;

    private static readonly StringComparison Comparison = OperatingSystem.IsLinux()
        ? StringComparison.Ordinal
        : StringComparison.OrdinalIgnoreCase;

    public static string Of(string path) => Follow(Path.GetFullPath(path), MostLinks);

    public static bool AreSame(string one, string other) => string.Equals(Of(one), Of(other), Comparison);

    private static string Follow(string full, int linksLeft)
    {
        full = Path.TrimEndingDirectorySeparator(full);
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        var folder = Follow(parent, linksLeft);
        var entry = new FileInfo(Path.Combine(folder, Path.GetFileName(full)));
        return linksLeft > 0 && Path.Exists(entry.FullName) && entry.LinkTarget is { } target
            ? Follow(Path.GetFullPath(target, folder), linksLeft - 1)
            : entry.FullName;
    }
}

namespace TariffDsl.Server.State;

/// <summary>
/// A text that changes whenever some files do. Taking it at each request cannot miss a change or learn of it late, as
/// watching a folder can.
/// </summary>
internal static class FileStamps
{
    private static readonly string[] SourcesNames = ["sources.yaml", "sources.yml"];

    public static string OfPack(string folder) =>
        Of(FolderTree.Entries(folder).Where(entry => entry.Name.Contains(".y", StringComparison.OrdinalIgnoreCase)));

    public static string OfData(IReadOnlyList<string> paths) =>
        string.Join('\n', paths) + Of(paths.SelectMany(FilesReadFor));

    // A lone file is read through the mapping beside it.
    private static IEnumerable<FileSystemInfo> FilesReadFor(string path) =>
        Directory.Exists(path)
            ? FolderTree.Entries(path)
            : SourcesNames
                .Select(name => Path.Join(Path.GetDirectoryName(path), name))
                .Prepend(path)
                .Select(file => new FileInfo(file));

    private static string Of(IEnumerable<FileSystemInfo> entries) =>
        string.Join('\n', entries.OfType<FileInfo>().Select(Of).Order(StringComparer.Ordinal));

    private static string Of(FileInfo file)
    {
        var target =
            file.Exists && file.LinkTarget is not null ? new FileInfo(FolderTree.RealPath(file.FullName)) : file;
        return target.Exists
            ? $"{file.FullName} {target.FullName} {target.Length} {target.LastWriteTimeUtc.Ticks}"
            : file.FullName;
    }
}

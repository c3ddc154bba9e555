using TariffDsl.Auditing.Recording;
using TariffDsl.Data.Files;

namespace TariffDsl.Auditing.Keeping;

/// <summary>
/// The files that a run reads, and where each goes in a case. They keep their names and their places beside each
/// other, since a <c>sources.yaml</c> goes by both.
/// </summary>
internal sealed class CaseData
{
    private const string DataFolder = "data";
    private const string CyclesFolder = "cycles";

    private readonly Dictionary<string, string> _places = [];

    public CaseData(IReadOnlyList<string> data, string? cyclesPath)
    {
        List<string> paths = [.. Wildcards.Expand(data).Select(FullPathOf).Distinct()];
        List<string> roots = [.. paths.Select(RootOf).Distinct()];
        var places = paths.ConvertAll(path => Add(path, FolderFor(RootOf(path), roots), passesOverOwnFiles: true));
        Paths = places.FindAll(HoldsFiles);
        CyclesPath = cyclesPath is null ? null : AddCycles(FullPathOf(cyclesPath));
    }

    /// <summary>The case's own paths for the folders and files of data.</summary>
    public IReadOnlyList<string> Paths { get; }

    public string? CyclesPath { get; }

    public long Bytes => _places.Keys.Sum(SizeOf);

    public void CopyTo(string caseFolder, CancellationToken cancellation)
    {
        foreach (var (file, place) in _places)
        {
            cancellation.ThrowIfCancellationRequested();
            using var source = Open(file);
            using var copy = File.Create(NewFolder.RoomFor(caseFolder, place));
            source.CopyTo(copy);
        }
    }

    private static string FullPathOf(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    private static string RootOf(string path) => Directory.Exists(path) ? path : Path.GetDirectoryName(path)!;

    private static string FolderFor(string root, List<string> roots)
    {
        var folder = roots.Count == 1 ? DataFolder : $"{DataFolder}/{roots.IndexOf(root) + 1}";

        // A folder named like month=2030-06 gives Parquet files a column.
        var names = root.Split(Path.DirectorySeparatorChar).Where(name => name.Contains('=', StringComparison.Ordinal));
        return string.Join('/', names.Prepend(folder));
    }

    private static string PlaceOf(string path, string root, string folder) =>
        path == root
            ? folder
            : $"{folder}/{Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/')}";

    // A link's own length is not its target's. A file that is gone is left for the run to report.
    private static long SizeOf(string file) =>
        new FileInfo(RealPath.Of(file)) is { Exists: true } real ? real.Length : 0;

    // Excel keeps a workbook open for writing while it shows it.
    private static FileStream Open(string file) =>
        new(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    private bool HoldsFiles(string place) =>
        _places.Values.Any(file => file == place || file.StartsWith(place + "/", StringComparison.Ordinal));

    private string AddCycles(string path) =>
        _places.GetValueOrDefault(path) ?? Add(path, CyclesFolder, passesOverOwnFiles: false);

    private string Add(string path, string folder, bool passesOverOwnFiles)
    {
        var root = RootOf(path);
        foreach (var file in FileList.Under([path], passOver: [], passesOverOwnFiles))
        {
            _places.TryAdd(file, PlaceOf(file, root, folder));
        }

        return PlaceOf(path, root, folder);
    }
}

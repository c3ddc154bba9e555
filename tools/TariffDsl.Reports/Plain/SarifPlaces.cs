using TariffDsl.Rules;

namespace TariffDsl.Reports.Plain;

/// <summary>
/// Gives every diagnostic a file, and names files from the top of the repository, as code hosts expect.
/// </summary>
internal sealed class SarifPlaces(string packFolder)
{
    private readonly string _root = RootOf(Path.GetFullPath(packFolder is "" ? "." : packFolder));

    public string RootUri
    {
        get
        {
            var drive = Path.GetPathRoot(_root)!;
            var below = _root[drive.Length..].TrimEnd(Path.DirectorySeparatorChar);
            var top = new Uri(drive).AbsoluteUri.TrimEnd('/');
            return below is "" ? $"{top}/" : $"{top}/{Escape(below)}/";
        }
    }

    /// <summary>A problem with the pack as a whole is put on its <c>pack.yaml</c>.</summary>
    public SourceLocation Of(Diagnostic diagnostic) =>
        diagnostic.Location is { File.Length: > 0 } at && !Directory.Exists(at.File)
            ? at
            : new SourceLocation(Path.Combine(packFolder, PackSource.ManifestName));

    public string UriOf(string file) => Escape(Path.GetRelativePath(_root, file));

    private static string Escape(string path) =>
        string.Join('/', path.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));

    // Outside a repository, the root is the current folder if that holds the pack, or else the pack itself.
    private static string RootOf(string pack)
    {
        var folders = new List<string>();
        for (
            var folder = Path.TrimEndingDirectorySeparator(pack);
            folder is not null;
            folder = Path.GetDirectoryName(folder)
        )
        {
            folders.Add(folder);
        }

        return folders.Find(folder => Path.Exists(Path.Combine(folder, ".git")))
            ?? folders.Find(folder => Path.GetRelativePath(folder, ".") == ".")
            ?? pack;
    }
}

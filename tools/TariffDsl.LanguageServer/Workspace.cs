using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.LanguageServer;

/// <summary>
/// The packs that an editor has files of: what is on disk, with the unsaved text of open files laid over it.
/// </summary>
internal sealed class Workspace
{
    // On Windows, editors spell one path in more than one case.
    private static readonly StringComparer Paths = OperatingSystem.IsWindows()
        ? StringComparer.OrdinalIgnoreCase
        : StringComparer.Ordinal;

    private readonly Dictionary<string, string> _buffers = new(Paths);
    private readonly Dictionary<string, PackSnapshot> _packs = new(Paths);

    /// <summary>Takes a file's new text, or null once it is closed. Returns its pack, if it lies in one.</summary>
    public PackSnapshot? Edit(DocumentUri document, string? text)
    {
        if (PathOf(document) is not { } path)
        {
            return null;
        }

        if (text is null)
        {
            _buffers.Remove(path);
        }
        else
        {
            _buffers[path] = text;
        }

        return RootOf(path) is { } root ? Read(root) : null;
    }

    /// <summary>An open file's text, with its own line ends.</summary>
    public string? TextOf(DocumentUri document) =>
        PathOf(document) is { } path ? _buffers.GetValueOrDefault(path) : null;

    public List<PackSnapshot> Packs() => _packs.Keys.ToList().ConvertAll(Read);

    /// <summary>Null unless the document is a rule file.</summary>
    public Cursor? CursorAt(DocumentUri document, Position position)
    {
        if (PathOf(document) is not { } path || RootOf(path) is not { } root)
        {
            return null;
        }

        var pack = Read(root);
        var file = pack.FileAt(Relative(root, path));
        return file is null ? null : new Cursor(pack, file, Places.OffsetOf(file.Source, position));
    }

    private static string? PathOf(DocumentUri document) =>
        document.Scheme == "file" ? Path.GetFullPath(document.GetFileSystemPath()) : null;

    private static string Relative(string root, string path) =>
        Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/');

    private static string? RootOf(string path)
    {
        var folder = Path.GetDirectoryName(path);
        while (folder is not null && !File.Exists(Path.Combine(folder, PackSource.ManifestName)))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder;
    }

    // Reading a pack's files costs far less than parsing them, and catches what git or another program changed.
    private PackSnapshot Read(string root)
    {
        var earlier = _packs.GetValueOrDefault(root);
        var source = SourceAt(root, earlier);
        if (earlier is not null && AreAlike(earlier.Source, source))
        {
            return earlier;
        }

        var pack = new PackSnapshot(source, earlier);
        _packs[root] = pack;
        return pack;
    }

    private PackSource SourceAt(string root, PackSnapshot? earlier)
    {
        var disk = PackSource.FromFolder(root, shownAs: "");
        var open = _buffers
            .Select(buffer => new SourceFile(Relative(root, buffer.Key), buffer.Value))
            .Where(source => PackSource.IsRuleFile(source.Path) && !Path.IsPathRooted(source.Path))
            .ToList();
        var files = open.Concat(disk.Files.Select(file => file.Source))
            .DistinctBy(source => source.Path, Paths)
            .OrderBy(source => source.Path, StringComparer.Ordinal)
            .Select(source => FileOf(source, earlier));
        var problems = disk.Problems.Where(problem => !open.Exists(buffer => buffer.Path == problem.Location?.File));
        return new PackSource(root, [.. files]) { Problems = [.. problems] };
    }

    // A file whose text is unchanged is kept, and so is not parsed again.
    private static PackFile FileOf(SourceFile source, PackSnapshot? earlier)
    {
        var known = earlier?.FileAt(source.Path);
        return known?.Source.Text == source.Text ? known : new PackFile(source.Path, source);
    }

    private static bool AreAlike(PackSource one, PackSource other) =>
        one.Files.SequenceEqual(other.Files) && one.Problems.SequenceEqual(other.Problems);
}

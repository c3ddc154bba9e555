using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.LanguageServer;

/// <summary>The packs that an editor has files of: what is on disk, with the unsaved text of open files laid over it.</summary>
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

    public List<PackSnapshot> Packs() => _packs.Keys.ToList().ConvertAll(Read);

    /// <summary>Null unless the document is a rule file.</summary>
    public Cursor? CursorAt(DocumentUri document, Position position) =>
        PathOf(document) is { } path
        && RootOf(path) is { } root
        && Read(root) is var pack
        && pack.FileAt(Relative(root, path)) is { } file
            ? new Cursor(pack, file, Places.OffsetOf(file.Source, position))
            : null;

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
        var (disk, earlier) = (PackSource.FromFolder(root, shownAs: ""), _packs.GetValueOrDefault(root));
        var open = _buffers
            .Select(buffer => new SourceFile(Relative(root, buffer.Key), buffer.Value))
            .Where(source => PackSource.IsRuleFile(source.Path) && !Path.IsPathRooted(source.Path))
            .ToList();
        var files = open.Concat(disk.Files.Select(file => file.Source))
            .DistinctBy(source => source.Path, Paths)
            .OrderBy(source => source.Path, StringComparer.Ordinal)
            .Select(source =>
                earlier?.FileAt(source.Path) is { } same && same.Source.Text == source.Text
                    ? same
                    : new PackFile(source.Path, source)
            )
            .ToList();
        var source = new PackSource(root, files)
        {
            Problems =
            [
                .. disk.Problems.Where(problem => !open.Exists(buffer => buffer.Path == problem.Location?.File)),
            ],
        };
        var isUnchanged =
            earlier is not null
            && earlier.Source.Files.SequenceEqual(files)
            && earlier.Source.Problems.SequenceEqual(source.Problems);
        return _packs[root] = isUnchanged ? earlier! : new PackSnapshot(source, earlier);
    }
}

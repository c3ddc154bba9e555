using TariffDsl.Diagnostics;

namespace TariffDsl.Rules.Revisions;

/// <summary>Reads a pack out of a git revision as if it were checked out, leaving the working tree alone.</summary>
internal sealed class Revision
{
    private readonly string _name;
    private readonly RepositoryPlace _pack;
    private readonly string _tree;
    private readonly List<TreeEntry> _files = [];

    private Revision(string name, RepositoryPlace pack)
    {
        if (name is "" or ['-', ..])
        {
            throw DiffProblems.BadRevision(name);
        }

        _name = name;
        _pack = pack;

        // After this, git sees only object names that it gave out itself.
        _tree = Run(["rev-parse", "--verify", "--quiet", $"{name}^{{tree}}"]).Line;
        if (!_tree.All(char.IsAsciiHexDigit))
        {
            throw DiffProblems.UnknownRevision(name);
        }
    }

    /// <summary>The pack at a path from the top of the current repository; null if there was none.</summary>
    public static PackSource? ReadPath(string revision, string path) =>
        new Revision(revision, RepositoryPlace.Of(".") with { Prefix = path + "/" }).Read();

    /// <summary>The pack that a folder held, whether or not the folder is still there; null if it held none.</summary>
    public static PackSource? ReadFolder(string revision, string folder) =>
        new Revision(revision, RepositoryPlace.Of(folder)).Read();

    private PackSource? Read()
    {
        if (Find(PackSource.ManifestName) is null || Find("") is not { IsFolder: true } top)
        {
            return null;
        }

        AddFolder(top.Id, "");
        var blobs = ReadBlobs(_files.FindAll(file => file.Size <= Limits.YamlBytes));

        // A folder is walked name by name, so '/' sorts before any letter.
        var paths = _files.Select(file => file.Path).OrderBy(path => path.Replace('/', '\0'), StringComparer.Ordinal);
        return PackSource.FromFiles(Shown("").TrimEnd('/', ':'), paths, (path, problems) =>
        {
            if (blobs.TryGetValue(path, out var bytes))
            {
                return PackSource.Decode(bytes, Shown(path), problems);
            }

            problems.Add(PackSource.TooLarge(Shown(path)));
            return null;
        });
    }

    private void AddFolder(string id, string folder)
    {
        if (folder.Count('/') > Limits.YamlDepth)
        {
            throw new TariffException(PackSource.TooDeep(Shown("")));
        }

        foreach (var entry in EntriesUnder(id, folder))
        {
            if (entry.IsSubmodule)
            {
                throw new TariffException(DiffProblems.NotInRevision(Shown(entry.Path)));
            }

            if (entry.IsLink)
            {
                AddLink(entry);
            }
            else
            {
                AddFile(entry);
            }
        }
    }

    private IEnumerable<TreeEntry> EntriesUnder(string id, string folder)
    {
        var listing = Run(["ls-tree", "-r", "-z", "--long", "--full-tree", id]).Text;
        return listing
            .Split('\0', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => TreeEntry.Parse(line, folder))
            .Where(entry => !PackSource.IsPassedOver(entry.Path));
    }

    private void AddLink(TreeEntry link)
    {
        var target = Find(link.Path);
        if (target is { IsFolder: true })
        {
            AddFolder(target.Id, link.Path + "/");
        }
        else if (target is not null)
        {
            AddFile(link with { Id = target.Id, Size = target.Size });
        }
        else if (PackSource.IsRuleFile(link.Path) || !Path.HasExtension(link.Path))
        {
            // A name with no ending may be a folder of rules.
            throw new TariffException(DiffProblems.NotInRevision(Shown(link.Path)));
        }
    }

    private void AddFile(TreeEntry file)
    {
        if (PackSource.IsWorthReading(file.Path))
        {
            _files.Add(file);
        }

        if (_files.Count > Limits.RuleFiles)
        {
            throw new TariffException(PackSource.TooManyFiles(Shown("")));
        }
    }

    private GitObject? Find(string path)
    {
        var name = $"{_tree}:{(_pack.Prefix + path).TrimEnd('/')}";
        return name.Contains('\n')
            ? null
            : GitObject.Parse(Run(["cat-file", "--batch-check", "--follow-symlinks"], name + "\n").Line);
    }

    // Each blob comes as a line of header, its bytes, and a line end.
    private Dictionary<string, byte[]> ReadBlobs(List<TreeEntry> files)
    {
        var ids = string.Concat(files.Select(file => file.Id + "\n"));
        var rest = Run(["cat-file", "--batch"], ids).Output.AsSpan();
        var blobs = new Dictionary<string, byte[]>();
        foreach (var file in files)
        {
            var start = rest.IndexOf((byte)'\n') + 1;
            var end = start + (int)file.Size;
            blobs[file.Path] = rest[start..end].ToArray();
            rest = rest[(end + 1)..];
        }

        return blobs;
    }

    private string Shown(string path) => $"{_name}:{_pack.Prefix}{path}";

    private GitResult Run(string[] arguments, string input = "")
    {
        var result = _pack.Git.Run(arguments, input);
        if (result.Succeeded)
        {
            return result;
        }

        // With --quiet, git says nothing of a revision that it does not know.
        throw result.Error is ""
            ? DiffProblems.UnknownRevision(_name)
            : DiffProblems.GitFailed(_name, result.Error.Split('\n')[0]);
    }
}

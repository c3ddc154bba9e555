namespace TariffDsl.Server.State;

/// <summary>The files that a request may name: those of the pack, the given data and the uploads.</summary>
internal sealed class Reach(PackPlace pack, IReadOnlyList<string> data, Uploads uploads)
{
    private const int LongestName = 1024;

    private readonly string[] _roots = [pack.Folder, uploads.Folder, .. data];

    /// <summary>
    /// The path for a name, which is written as messages show it, or from within the uploads, the data or the pack.
    /// </summary>
    /// <exception cref="RefusedRequestException">There is no such file in reach, or a link leads out.</exception>
    public string Resolve(string name)
    {
        var isWellFormed = name.Length is > 0 and <= LongestName && !name.Any(char.IsControl);
        var path = isWellFormed ? Meanings(name).FirstOrDefault(IsInReach) : null;
        return path is not null && !HoldsLinkOut(path) ? path : throw ServerProblems.OutOfReach(name);
    }

    private IEnumerable<string> Meanings(string name)
    {
        if (name == pack.ShownAs || name.StartsWith(pack.ShownAs + "/", StringComparison.Ordinal))
        {
            yield return pack.Folder + name[pack.ShownAs.Length..];
        }

        yield return name;
        if (Path.IsPathRooted(name))
        {
            yield break;
        }

        if (name == ".")
        {
            yield return pack.Folder;
        }

        foreach (var folder in uploads.NamedFrom.Concat(data).Append(pack.Folder))
        {
            yield return Path.Join(folder, name);
        }
    }

    // The written path is judged first, so that nothing outside is touched: on Windows, a look at a share is a call to its host.
    private bool IsInReach(string path)
    {
        var full = Path.GetFullPath(path);
        return _roots.Any(root => FolderTree.IsWithin(full, Path.GetFullPath(root)))
            && Path.Exists(full)
            && StaysInside(full);
    }

    private bool StaysInside(string path)
    {
        var real = FolderTree.RealPath(path);
        return _roots.Any(root => FolderTree.IsWithin(real, FolderTree.RealPath(root)));
    }

    private bool HoldsLinkOut(string path) =>
        FolderTree.Entries(path).Any(entry => entry.LinkTarget is not null && !StaysInside(entry.FullName));
}

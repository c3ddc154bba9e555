namespace TariffDsl.Rules.Revisions;

/// <summary>A folder's repository, and its path from the top of that: empty, or ending in <c>/</c>.</summary>
internal sealed record RepositoryPlace(Git Git, string Prefix)
{
    /// <summary>The folder need not exist any more.</summary>
    public static RepositoryPlace Of(string folder)
    {
        var full = Path.GetFullPath(folder);
        var existing = full;
        while (!Directory.Exists(existing) && Path.GetDirectoryName(existing) is { } parent)
        {
            existing = parent;
        }

        var place = OfExisting(existing);
        return place with { Prefix = place.Prefix + PrefixOf(existing, full) };
    }

    private static RepositoryPlace OfExisting(string folder)
    {
        var inFolder = new Git(folder, ObeysEnvironment: false);
        var around = new RepositoryPlace(inFolder, inFolder.Ask("--show-prefix") ?? "");

        // The variables may be relative, and GIT_DIR alone makes the current folder the top, so they hold only there.
        var named = new Git(".", ObeysEnvironment: true);
        if (!Git.EnvironmentNamesRepository || named.Ask("--absolute-git-dir") is not { } namedRepository)
        {
            return around;
        }

        var repositoryAround = inFolder.Ask("--absolute-git-dir");
        if (repositoryAround == namedRepository)
        {
            return around with { Git = named };
        }

        // Of two repositories that hold the folder, it belongs to the inner one.
        var prefix = PrefixOf(named.Ask("--show-toplevel") ?? ".", folder);
        if (prefix is null || (repositoryAround is not null && around.Prefix.Length < prefix.Length))
        {
            return around;
        }

        return new RepositoryPlace(named, prefix);
    }

    /// <summary>Null if the folder lies outside the top.</summary>
    private static string? PrefixOf(string top, string folder)
    {
        var path = Path.GetRelativePath(top, folder).Replace(Path.DirectorySeparatorChar, '/').TrimEnd('/') + "/";
        if (Path.IsPathRooted(path) || path.StartsWith("../", StringComparison.Ordinal))
        {
            return null;
        }

        return path == "./" ? "" : path;
    }
}

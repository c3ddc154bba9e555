namespace TariffDsl.Auditing.Recording;

/// <summary>The folder that a record lies in, from which all its paths start.</summary>
internal sealed class RecordFolder(string recordPath)
{
    private readonly string _asNamed = Path.GetDirectoryName(Path.GetFullPath(recordPath))!;
    private readonly string _real = Path.GetDirectoryName(RealPath.Of(recordPath))!;

    /// <summary>How a record spells a path that the user gave.</summary>
    public string PathTo(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path is "" ? "." : path));
        var plain = Path.GetRelativePath(_asNamed, full);

        // Where the record's folder is reached through a link, ".." leads elsewhere than it seems to.
        var leadsThere = RealPath.AreSame(Path.GetFullPath(plain, _real), full);
        var relative = leadsThere ? plain : Path.GetRelativePath(_real, full);
        return Path.IsPathRooted(relative)
            ? throw new TariffException(RecordProblems.OtherDrive(path))
            : WithSlashes(relative);
    }

    /// <summary>How a record spells a file that was found under a <see cref="Locate">located</see> path.</summary>
    public string NameOf(string found) => WithSlashes(Path.GetRelativePath(_real, found));

    /// <summary>A record's path, as it holds from the current folder.</summary>
    public string Locate(string recorded)
    {
        var full = Path.GetFullPath(recorded, _real);

        // A folder named like month=2030-06 gives Parquet files a column, which "." would hide.
        var nameIsData = Path.GetFileName(full).Contains('=', StringComparison.Ordinal);
        return Path.IsPathRooted(recordPath) || nameIsData ? full : Path.GetRelativePath(".", full);
    }

    private static string WithSlashes(string path) => path.Replace(Path.DirectorySeparatorChar, '/');
}

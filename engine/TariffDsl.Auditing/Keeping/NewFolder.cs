using System.Text.RegularExpressions;

namespace TariffDsl.Auditing.Keeping;

/// <summary>A folder that does not exist yet, under a name that is safe on every system and cannot lead elsewhere.</summary>
internal sealed partial class NewFolder
{
    private const int LongestName = 64;

    private NewFolder(string target) => Target = target;

    /// <summary>Its full path.</summary>
    public string Target { get; }

    /// <exception cref="TariffException">The name is not plain, or is taken.</exception>
    public static NewFolder In(string parent, string name)
    {
        if (name.Length > LongestName || !PlainName().IsMatch(name) || DeviceName().IsMatch(name))
        {
            throw new TariffException(KeepingProblems.NotPlain(name, LongestName));
        }

        return IsTaken(parent, name)
            ? throw new TariffException(KeepingProblems.Taken(name, parent))
            : new NewFolder(Path.GetFullPath(Path.Combine(parent, name)));
    }

    /// <summary>The full path of a file within a folder, with the folders that lead to it made.</summary>
    public static string RoomFor(string folder, string relativePath)
    {
        var path = Path.Combine(folder, relativePath);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    /// <summary>Fills a hidden folder on the same disk, and then renames it, which fails if the name is taken.</summary>
    public void Write(string stagedIn, Action<string> fill)
    {
        var staged = Path.GetFullPath(Path.Combine(stagedIn, $".{Guid.NewGuid():N}.tmp"));
        try
        {
            Directory.CreateDirectory(staged);
            fill(staged);
            Directory.CreateDirectory(Path.GetDirectoryName(Target)!);
            Directory.Move(staged, Target);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new TariffException(AuditProblems.CannotWrite(Target, failure));
        }
        finally
        {
            if (Directory.Exists(staged))
            {
                Directory.Delete(staged, recursive: true);
            }
        }
    }

    // Two names that differ only in case would clash once the pack reached Windows or macOS.
    private static bool IsTaken(string parent, string name) =>
        Directory.Exists(parent)
        && Directory
            .EnumerateFileSystemEntries(parent)
            .Any(entry => Path.GetFileName(entry).Equals(name, StringComparison.OrdinalIgnoreCase));

    [GeneratedRegex(@"\A[\p{L}\p{Nd}][\p{L}\p{Nd}._-]*(?<!\.)\z")]
    private static partial Regex PlainName();

    [GeneratedRegex(@"\A(con|prn|aux|nul|com\d|lpt\d)(\.|\z)", RegexOptions.IgnoreCase)]
    private static partial Regex DeviceName();
}

using System.Runtime.InteropServices;
using TariffDsl.Reports;

namespace TariffDsl.Cli.Output;

/// <summary>
/// Writes files and folders whole or not at all: beside the target first, then renamed onto it.
/// Ctrl-C and a full disk leave nothing behind.
/// </summary>
internal static class WholeFiles
{
    private const int BufferSize = 1 << 16;

    public static void WriteFile(string path, Action<Stream> write)
    {
        // A device or a pipe, such as /dev/null or NUL, must be written to and never replaced.
        Action<string, Action<Stream>> writeTo = IsSpecial(path) ? WriteDevice : ReplaceFile;
        Guard(path, () => writeTo(path, write));
    }

    /// <summary>Makes a folder, which must be new or empty, of some files.</summary>
    public static void WriteFolder(string path, IReadOnlyList<ReportFile> files) =>
        WriteFolder(path, folder => WriteEach(files, folder));

    /// <summary>Makes a folder, which must be new or empty. <paramref name="fill"/> is told where to write.</summary>
    public static void WriteFolder(string path, Action<string> fill) => Guard(path, () => MakeFolder(path, fill));

    public static void RequireEmpty(string folder)
    {
        if (File.Exists(folder) || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any()))
        {
            throw UsageProblems.FolderNotEmpty(folder);
        }
    }

    private static void WriteEach(IEnumerable<ReportFile> files, string folder)
    {
        foreach (var file in files)
        {
            WriteFile(Path.Combine(folder, file.Name), file.Write);
        }
    }

    private static bool IsSpecial(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            return FileNames.IsWindowsDevice(path);
        }

        // What lies under /dev/shm is an ordinary file, kept in memory.
        return File.Exists(path) && Path.GetFullPath(path).Split('/') is ["", "dev" or "proc", not "shm", ..];
    }

    private static void WriteDevice(string path, Action<Stream> write)
    {
        using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        write(device);
    }

    private static void ReplaceFile(string path, Action<Stream> write)
    {
        RequireOrdinaryName(path);
        var file = new FileInfo(path);
        var target = file.LinkTarget is null ? path : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        Stage(target, staged =>
        {
            WriteToDisk(staged, write);
            KeepPermissions(target, staged);
            Replace(target, staged, shownAs: path);
        });
    }

    private static void WriteToDisk(string path, Action<Stream> write)
    {
        using var stream = new FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, BufferSize);
        write(stream);
        stream.Flush(flushToDisk: true);
    }

    private static void KeepPermissions(string target, string staged)
    {
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(staged, File.GetUnixFileMode(target));
        }
    }

    private static void MakeFolder(string path, Action<string> fill)
    {
        var target = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        RequireOrdinaryName(Path.TrimEndingDirectorySeparator(path));
        RequireEmpty(path);
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        Stage(target, staged =>
        {
            fill(Directory.CreateDirectory(staged).FullName);
            MoveFolder(staged, target);
        });
    }

    private static void MoveFolder(string staged, string target)
    {
        if (!Directory.Exists(target))
        {
            Directory.Move(staged, target);
            return;
        }

        // An empty folder may be someone's current one, so it is filled rather than replaced.
        foreach (var entry in new DirectoryInfo(staged).GetFileSystemInfos())
        {
            Directory.Move(entry.FullName, Path.Combine(target, entry.Name));
        }
    }

    // Windows takes aux.csv for a device, and what is written to it is lost.
    private static void RequireOrdinaryName(string path)
    {
        if (OperatingSystem.IsWindows() && FileNames.IsReserved(Path.GetFileName(path)))
        {
            throw UsageProblems.ReservedName(path);
        }
    }

    private static void Replace(string target, string staged, string shownAs)
    {
        try
        {
            File.Move(staged, target, overwrite: true);
        }
        catch (Exception failure) when (IsFromDisk(failure) && OperatingSystem.IsWindows() && File.Exists(target))
        {
            throw UsageProblems.InUse(shownAs);
        }
    }

    private static void Stage(string target, Action<string> write)
    {
        var full = Path.GetFullPath(target);
        var staged = Path.Combine(Path.GetDirectoryName(full)!, $".{Path.GetFileName(full)}.{Guid.NewGuid():N}.tmp");
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Remove(staged));
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => Remove(staged));

        // On Windows, this is the closing of the console's window.
        using var close = OperatingSystem.IsWindows()
            ? PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => Remove(staged))
            : null;
        try
        {
            write(staged);
        }
        finally
        {
            Remove(staged);
        }
    }

    private static void Remove(string staged)
    {
        if (Directory.Exists(staged))
        {
            Directory.Delete(staged, recursive: true);
        }
        else if (File.Exists(staged))
        {
            File.Delete(staged);
        }
    }

    private static void Guard(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception failure) when (IsFromDisk(failure) || IsFileTooLarge(failure))
        {
            throw UsageProblems.CannotWrite(path, failure);
        }
    }

    private static bool IsFromDisk(Exception failure) => failure is IOException or UnauthorizedAccessException;

    // The runtime reports a file that outgrows its file system, or a quota on file size, as a bad argument.
    private static bool IsFileTooLarge(Exception failure) =>
        failure is ArgumentOutOfRangeException && failure.Message.Contains("file system", StringComparison.Ordinal);
}

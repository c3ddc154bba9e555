using TariffDsl.Rules;

namespace TariffDsl.Editing;

/// <summary>Writes a draft beside its place and then moves it there, so that a failure leaves nothing half-written.</summary>
internal sealed class DraftSaver(OpenedPack pack, DraftedFile file)
{
    private const string LockName = ".tariff-saving";

    private static readonly Lock OneAtATime = new();

    public void Save(string fingerprint)
    {
        if (pack.Options.IsBuiltIn)
        {
            throw new TariffException(SaveProblems.BuiltIn(pack.Source.Location));
        }

        try
        {
            lock (OneAtATime)
            {
                using var otherProcessesWait = LockFolder();
                RefuseIfChanged(fingerprint);
                Replace(new FileInfo(Path.Combine(pack.Folder, file.Path)));
            }
        }
        catch (Exception failure) when (IsFileFailure(failure))
        {
            throw new TariffException(SaveProblems.CannotWrite(file.Path, failure.Message));
        }
    }

    public void SaveCopy(string folder)
    {
        try
        {
            var target = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
            RefuseUnlessFree(target, folder);
            WriteFolder(target, CopyFiles());
        }
        catch (Exception failure) when (IsFileFailure(failure) || failure is ArgumentException)
        {
            throw new TariffException(SaveProblems.CannotWrite(folder, failure.Message));
        }
    }

    public List<NewPackFile> CopyFiles()
    {
        var files = NewPack.CopyOf(pack.Folder);
        RefuseIfChanged(pack.Files.Fingerprint);
        return [.. files.Select(copied => copied.Path == file.Path ? copied with { Content = NewBytes() } : copied)];
    }

    private static bool IsFileFailure(Exception failure) => failure is IOException or UnauthorizedAccessException;

    private static string HiddenBeside(string path) =>
        Path.Combine(Path.GetDirectoryName(path)!, $".{Path.GetRandomFileName()}.tmp");

    private static void WriteFolder(string target, List<NewPackFile> files)
    {
        var staged = HiddenBeside(target);
        try
        {
            foreach (var copied in files)
            {
                var path = Path.Combine(staged, copied.Path);
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                File.WriteAllBytes(path, copied.Content.Span);
            }

            if (Directory.Exists(target))
            {
                Directory.Delete(target, recursive: false);
            }

            Directory.Move(staged, target);
        }
        finally
        {
            if (Directory.Exists(staged))
            {
                Directory.Delete(staged, recursive: true);
            }
        }
    }

    private FileStream LockFolder() =>
        new(
            Path.Combine(pack.Folder, LockName),
            FileMode.OpenOrCreate,
            FileAccess.Write,
            FileShare.None,
            bufferSize: 0,
            FileOptions.DeleteOnClose
        );

    private void RefuseIfChanged(string fingerprint)
    {
        var now = RuleFiles.Read(pack.Folder);
        if (now.Fingerprint != fingerprint || now.Fingerprint != pack.Files.Fingerprint)
        {
            throw new TariffException(SaveProblems.ChangedOnDisk(now.ChangedSince(pack.Files)));
        }
    }

    private void RefuseUnlessFree(string target, string shownAs)
    {
        if (File.Exists(target) || (Directory.Exists(target) && Directory.EnumerateFileSystemEntries(target).Any()))
        {
            throw new TariffException(SaveProblems.FolderInUse(shownAs));
        }

        var firstStep = Path.GetRelativePath(pack.Folder, target).Split(Path.DirectorySeparatorChar)[0];
        var isElsewhere =
            firstStep == ".." || Path.GetPathRoot(target) != Path.GetPathRoot(Path.GetFullPath(pack.Folder));
        if (!isElsewhere)
        {
            throw new TariffException(SaveProblems.CopyInsidePack(shownAs, PackSource.ManifestName));
        }
    }

    // A link stays a link, and the file keeps its permissions.
    private void Replace(FileInfo named)
    {
        var target = named.ResolveLinkTarget(returnFinalTarget: true) ?? named;
        if (target.Attributes.HasFlag(FileAttributes.ReadOnly))
        {
            throw new TariffException(SaveProblems.CannotWrite(file.Path, "it is read-only"));
        }

        var staged = HiddenBeside(target.FullName);
        try
        {
            WriteThrough(staged);
            if (!OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(staged, target.UnixFileMode);
            }

            File.Move(staged, target.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(staged);
        }
    }

    private void WriteThrough(string path)
    {
        using var stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write);
        stream.Write(NewBytes());
        stream.Flush(flushToDisk: true);
    }

    private byte[] NewBytes() => new StoredText(pack.Files.BytesOf(file.Path)).Encode(file.After);
}

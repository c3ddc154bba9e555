namespace TariffDsl.Auditing.Golden;

/// <summary>Replaces an expected file whole or not at all: a file beside it is renamed onto it.</summary>
internal static class ExpectedFile
{
    public static void Replace(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        var target = FollowLink(new FileInfo(path));
        var staged = Path.Combine(
            Path.GetDirectoryName(target)!,
            $".{Path.GetFileName(target)}.{Guid.NewGuid():N}.tmp"
        );
        try
        {
            File.WriteAllText(staged, text);
            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(staged, File.GetUnixFileMode(target));
            }

            File.Move(staged, target, overwrite: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new TariffException(AuditProblems.CannotWrite(path, failure));
        }
        finally
        {
            if (File.Exists(staged))
            {
                File.Delete(staged);
            }
        }
    }

    private static string FollowLink(FileInfo file) =>
        file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
}

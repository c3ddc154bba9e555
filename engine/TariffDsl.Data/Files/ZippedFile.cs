using System.IO.Compression;
using TariffDsl.Data.Sources;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.Data.Files;

/// <summary>A file in a zip, with its name as messages show it.</summary>
internal sealed record ZippedFile(ZipArchiveEntry Entry, string Name)
{
    /// <summary>The files in order of their names, without those in folders such as <c>__MACOSX</c>.</summary>
    public static List<ZippedFile> AllIn(ZipArchive archive, string archiveName)
    {
        var files = new List<ZippedFile>();
        foreach (var entry in archive.Entries)
        {
            var path = entry.FullName.Replace('\\', '/');
            var isFolder = path.EndsWith('/');
            var isInLitter = path.Split('/').SkipLast(1).Any(IsLitterFolder);
            if (!isFolder && !isInLitter)
            {
                files.Add(new ZippedFile(entry, $"{archiveName}/{path}"));
            }
        }

        return [.. files.OrderBy(file => file.Name, StringComparer.Ordinal)];
    }

    /// <exception cref="TariffException">It is not a sound <c>sources.yaml</c>.</exception>
    public List<SourceEntry> ReadAsSources()
    {
        using var stream = Entry.Open();
        var bytes = new byte[Math.Min(Entry.Length, Limits.YamlBytes + 1)];
        stream.ReadExactly(bytes);

        var problems = new List<Diagnostic>();
        var folder = Name[..(Name.LastIndexOf('/') + 1)];
        var entries = SourcesFile.Read(PackSource.Decode(bytes, Name, problems), folder, problems);
        return problems.Count == 0 ? entries : throw new TariffException(problems);
    }

    private static bool IsLitterFolder(string name) => name is not ("." or "..") && DataFile.IsLitter(name);
}

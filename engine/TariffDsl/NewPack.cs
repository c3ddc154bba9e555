using TariffDsl.Rules;

namespace TariffDsl;

/// <summary>One file of a new pack.</summary>
/// <param name="Path">Its path within the pack's folder, with <c>/</c> between names.</param>
/// <param name="Content">Its bytes.</param>
public sealed record NewPackFile(string Path, ReadOnlyMemory<byte> Content);

/// <summary>
/// Gives the files that start a pack, with a schema and settings for an editor. Nothing is written: the caller puts
/// them in a folder, or in an archive.
/// </summary>
public static class NewPack
{
    private const string EditingResources = "editing/";
    private const string StarterResources = "starter/";

    /// <summary>A small made-up pack that works, with data and a golden case.</summary>
    public static IReadOnlyList<NewPackFile> Starter() =>
        [.. Embedded(EditingResources), .. Embedded(StarterResources)];

    /// <summary>A copy of a pack, with its golden cases.</summary>
    /// <param name="packFolder">The pack.</param>
    /// <param name="examplesFolder">A folder whose folders of data go under <c>examples</c>; null for none.</param>
    public static IReadOnlyList<NewPackFile> CopyOf(string packFolder, string? examplesFolder = null)
    {
        List<NewPackFile> files = [.. FilesUnder(packFolder, ""), .. Embedded(EditingResources)];
        if (examplesFolder is not null)
        {
            files.AddRange(ExampleData(examplesFolder));
        }

        // A pack's own schema and settings come first, and so are kept.
        return [.. files.DistinctBy(file => file.Path)];
    }

    // An example with a pack.yaml is a tariff of its own, whose files would be read as sections of the copy.
    private static IEnumerable<NewPackFile> ExampleData(string folder) =>
        Directory
            .GetDirectories(folder)
            .Where(example => !File.Exists(Path.Combine(example, PackSource.ManifestName)))
            .SelectMany(example => FilesUnder(example, $"examples/{Path.GetFileName(example)}/"));

    private static IEnumerable<NewPackFile> FilesUnder(string folder, string prefix)
    {
        foreach (var file in Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories))
        {
            var path = Path.GetRelativePath(folder, file).Replace(Path.DirectorySeparatorChar, '/');
            yield return new NewPackFile(prefix + path, File.ReadAllBytes(file));
        }
    }

    private static IEnumerable<NewPackFile> Embedded(string prefix)
    {
        var assembly = typeof(NewPack).Assembly;
        var names = assembly.GetManifestResourceNames();
        foreach (var name in names.Where(name => name.StartsWith(prefix, StringComparison.Ordinal)))
        {
            using var resource = assembly.GetManifestResourceStream(name)!;
            var content = new byte[resource.Length];
            resource.ReadExactly(content);
            yield return new NewPackFile(name[prefix.Length..].Replace('\\', '/'), content);
        }
    }
}

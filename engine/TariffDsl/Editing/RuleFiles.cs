using System.Security.Cryptography;
using System.Text;
using TariffDsl.Rules;

namespace TariffDsl.Editing;

/// <summary>The bytes of a pack's rule files at one moment, by their paths inside it.</summary>
internal sealed class RuleFiles(Dictionary<string, byte[]> contents)
{
    public string Fingerprint { get; } = Hash(contents);

    public static RuleFiles Read(string folder)
    {
        var isPack = File.Exists(Path.Combine(folder, PackSource.ManifestName));
        var paths = isPack ? PackSource.RuleFilesIn(folder) : [];
        return new RuleFiles(paths.ToDictionary(path => path, path => ReadBytes(Path.Combine(folder, path))));
    }

    /// <summary>Empty if there was no such file.</summary>
    public byte[] BytesOf(string path) => contents.GetValueOrDefault(path, []);

    /// <summary>The files that are new, gone or different.</summary>
    public List<string> ChangedSince(RuleFiles earlier) =>
        [.. Paths.Union(earlier.Paths).Where(path => !BytesOf(path).AsSpan().SequenceEqual(earlier.BytesOf(path)))];

    private IEnumerable<string> Paths => contents.Keys;

    // A file that cannot be read, or is too large, is reported when the pack is loaded.
    private static byte[] ReadBytes(string path)
    {
        try
        {
            return PackSource.ReadBytes(path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            return [];
        }
    }

    private static string Hash(Dictionary<string, byte[]> contents)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var (path, bytes) in contents.OrderBy(file => file.Key, StringComparer.Ordinal))
        {
            hash.AppendData(Encoding.UTF8.GetBytes($"{path}\0{bytes.Length}\0"));
            hash.AppendData(bytes);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}

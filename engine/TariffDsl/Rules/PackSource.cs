using System.Text;
using TariffDsl.Diagnostics;

namespace TariffDsl.Rules;

/// <summary>
/// The text of a pack's files, wherever it came from: a folder, a git revision or an editor's buffers.
/// </summary>
internal sealed record PackSource(string Location, IReadOnlyList<PackFile> Files)
{
    public const string ManifestName = "pack.yaml";
    public const string TestsFolder = "tests";

    private static readonly string[] YamlEndings = [".yaml", ".yml", ".yaml.txt"];

    /// <summary>Files that could not be read.</summary>
    public IReadOnlyList<Diagnostic> Problems { get; init; } = [];

    /// <summary>
    /// Reads a folder. Messages name its files under <paramref name="shownAs"/>, or under the folder as given.
    /// </summary>
    public static PackSource FromFolder(string folder, string? shownAs = null)
    {
        shownAs ??= folder;
        if (!File.Exists(Path.Combine(folder, ManifestName)))
        {
            return new PackSource(shownAs, []);
        }

        var problems = new List<Diagnostic>();
        var paths = ListFiles(folder, shownAs, problems);
        var prefix = shownAs is "" or "." ? "" : shownAs.TrimEnd('/', '\\') + "/";
        var source = FromFiles(shownAs, paths, (path, found) =>
            ReadFile(Path.Combine(folder, path), prefix + path, found)
        );
        return source with { Problems = [.. problems, .. source.Problems] };
    }

    /// <summary>
    /// Makes a pack of the files that are <see cref="IsWorthReading">worth reading</see>, wherever they are kept.
    /// <paramref name="read"/> gives a file's text, or adds a problem to the list and gives null.
    /// </summary>
    public static PackSource FromFiles(
        string location,
        IEnumerable<string> paths,
        Func<string, List<Diagnostic>, SourceFile?> read
    )
    {
        var files = new List<PackFile>();
        var problems = new List<Diagnostic>();
        foreach (var path in paths)
        {
            var isRuleFile = IsRuleFile(path);
            if (read(path, isRuleFile ? problems : []) is not { } source)
            {
                continue;
            }

            if (isRuleFile)
            {
                files.Add(new PackFile(path, source));
            }
            else if (LostNames.SectionIn(source.Text) is not null)
            {
                // A section saved as .yml would go unbilled, but other tools' .yml files are no concern of the pack's.
                files.Add(new PackFile(path, source));
                problems.Add(FileProblems.IgnoredFile(source.Path));
            }
        }

        return new PackSource(location, files) { Problems = problems };
    }

    /// <summary>The paths of a folder's rule files, inside it. There are none if it cannot be listed.</summary>
    public static List<string> RuleFilesIn(string folder) => ListFiles(folder, folder, []).FindAll(IsRuleFile);

    /// <summary>Whether a file or folder inside a pack is hidden or belongs to its golden cases.</summary>
    public static bool IsPassedOver(string relativePath)
    {
        var steps = relativePath.Split('/');
        return steps[0] == TestsFolder || steps.Any(IsHidden);
    }

    /// <summary>
    /// Whether a file inside a pack is a rule file, or may be one that was saved under the wrong ending.
    /// </summary>
    public static bool IsWorthReading(string relativePath) =>
        !IsPassedOver(relativePath)
        && YamlEndings.Any(ending => relativePath.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    public static Diagnostic TooLarge(string shownAs) =>
        FileProblems.PastLimit(new SourceLocation(shownAs), $"a YAML file of more than {Limits.YamlBytes >> 20} MiB");

    public static Diagnostic TooManyFiles(string shownAs) =>
        FileProblems.PastLimit(
            new SourceLocation(shownAs),
            $"more than {Numbers.Count(Limits.RuleFiles, "rule file")}"
        );

    public static Diagnostic TooDeep(string shownAs) =>
        FileProblems.PastLimit(new SourceLocation(shownAs), $"folders nested more than {Limits.YamlDepth} deep");

    /// <summary>Whether a path inside a pack is <c>pack.yaml</c> or a section.</summary>
    public static bool IsRuleFile(string relativePath) =>
        relativePath.EndsWith(".yaml", StringComparison.OrdinalIgnoreCase) && !IsPassedOver(relativePath);

    /// <summary>Reads any YAML file that people edit; null, with a problem added, if that fails.</summary>
    public static SourceFile? ReadFile(string path, string shownAs, List<Diagnostic> problems)
    {
        try
        {
            return Decode(ReadBytes(path), shownAs, problems);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            problems.Add(FileProblems.Unreadable(shownAs, failure.Message));
            return null;
        }
    }

    /// <summary>A file's bytes, up to one more than the limit.</summary>
    public static byte[] ReadBytes(string path)
    {
        // On Windows, a file that an editor holds open can be read only by sharing it.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        var bytes = new byte[Math.Min(stream.Length, Limits.YamlBytes + 1)];
        stream.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>Decodes UTF-8 or UTF-16, with or without a byte-order mark.</summary>
    public static SourceFile? Decode(byte[] bytes, string shownAs, List<Diagnostic> problems)
    {
        if (bytes.Length > Limits.YamlBytes)
        {
            problems.Add(TooLarge(shownAs));
            return null;
        }

        var encoding = EncodingOf(bytes);
        try
        {
            return new SourceFile(shownAs, encoding.GetString(bytes));
        }
        catch (DecoderFallbackException failure)
        {
            var line = bytes.AsSpan(0, Math.Clamp(failure.Index, 0, bytes.Length)).Count((byte)'\n') + 1;
            var reason = $"this line has a character that is not {encoding.WebName.ToUpperInvariant()}";
            problems.Add(FileProblems.Unreadable(shownAs, reason, line));
            return null;
        }
    }

    // Without a byte-order mark, UTF-16 shows by the zero byte of its first character.
    public static Encoding EncodingOf(byte[] bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Utf16(bigEndian: false),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Utf16(bigEndian: true),
            _ => new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true),
        };

    private static UnicodeEncoding Utf16(bool bigEndian) =>
        new(bigEndian, byteOrderMark: false, throwOnInvalidBytes: true);

    private static bool IsHidden(string name) =>
        name.StartsWith('.') || name.StartsWith("~$", StringComparison.Ordinal) || name == "__MACOSX";

    private static List<string> ListFiles(string folder, string shownAs, List<Diagnostic> problems)
    {
        try
        {
            var found = FindYaml(folder, "").Take(Limits.RuleFiles + 1).ToList();
            if (found.Count <= Limits.RuleFiles)
            {
                return found;
            }

            problems.Add(TooManyFiles(shownAs));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            problems.Add(FileProblems.Unreadable(shownAs, failure.Message));
        }
        catch (TariffException failure)
        {
            problems.AddRange(failure.Diagnostics);
        }

        return [];
    }

    private static IEnumerable<string> FindYaml(string root, string prefix) =>
        new DirectoryInfo(Path.Combine(root, prefix))
            .GetFileSystemInfos()
            .OrderBy(entry => entry.Name, StringComparer.Ordinal)
            .SelectMany(entry => FindYaml(root, prefix, entry));

    private static IEnumerable<string> FindYaml(string root, string prefix, FileSystemInfo entry)
    {
        var relative = prefix + entry.Name;
        if (entry is not DirectoryInfo)
        {
            return IsWorthReading(relative) ? [relative] : [];
        }

        if (IsPassedOver(relative))
        {
            return [];
        }

        // Only a link back to a parent folder goes this deep.
        if (prefix.Count('/') >= Limits.YamlDepth)
        {
            throw new TariffException(TooDeep(root));
        }

        return FindYaml(root, relative + "/");
    }
}

using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.Cli.Verbs;

internal sealed class InitVerb : Verb
{
    private const string Examples = "examples";

    private readonly Argument<string> _folder;
    private readonly Option<string> _from;

    public InitVerb()
        : base("init", "Start a pack: a small working one, or a copy of a built-in one.", "tariff init my-tariff")
    {
        _folder = Declare(new Argument<string>("DIR") { Description = "A new or empty folder." });
        _from = Declare(
            new Option<string>("--from")
            {
                HelpName = "PACK",
                Description = "Copy this built-in pack, with its golden cases and example data.",
            }
        );
        _from.CompletionSources.Add(_ => PackFolder.BuiltIn().Select(NameOf));
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var folder = parsed.GetRequiredValue(_folder) is [_, ..] given
            ? given
            : throw UsageProblems.Needs("a folder", "name one, or write . for this one");
        var original = parsed.GetValue(_from) is { } name ? BuiltInNamed(name) : null;
        WholeFiles.WriteFolder(folder, staged =>
        {
            Unpack("editing/", staged);
            if (original is null)
            {
                Unpack("starter/", staged);
                return;
            }

            Copy(original.Path, staged);
            foreach (var example in ExampleData())
            {
                Copy(example, Path.Combine(staged, Examples, Path.GetFileName(example)));
            }
        });
        terminal.Say($"Wrote a pack. Next:\n  {Terminal.CommandText(["cd", folder])}\n  tariff check\n  tariff test");
        return ExitStatus.Done;
    }

    private static string NameOf(PackFolder pack) => Path.GetFileName(pack.Path);

    private static PackFolder BuiltInNamed(string name)
    {
        var packs = PackFolder.BuiltIn();
        return packs.Find(pack => NameOf(pack).Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw UsageProblems.BadValue(
                "--from",
                name,
                Spelling.Suggest(name, packs.Select(NameOf), $"choose from {string.Join(", ", packs.Select(NameOf))}")
            );
    }

    // An example with a pack.yaml is a tariff of its own, whose files would be read as sections of the copy.
    private static IEnumerable<string> ExampleData() =>
        Directory
            .GetDirectories(Path.Combine(AppContext.BaseDirectory, Examples))
            .Where(example => !File.Exists(Path.Combine(example, PackSource.ManifestName)));

    private static void Unpack(string prefix, string target)
    {
        var assembly = typeof(InitVerb).Assembly;
        foreach (
            var name in assembly
                .GetManifestResourceNames()
                .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
        )
        {
            Write(
                assembly.GetManifestResourceStream(name)!,
                Path.Combine(target, name[prefix.Length..].Replace('\\', '/'))
            );
        }
    }

    private static void Copy(string source, string target)
    {
        foreach (var file in Directory.EnumerateFiles(source, "*", SearchOption.AllDirectories))
        {
            Write(File.OpenRead(file), Path.Combine(target, Path.GetRelativePath(source, file)));
        }
    }

    // Only the content is copied, since an installed tool's files may be read-only.
    private static void Write(Stream content, string path)
    {
        using (content)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            using var file = File.Create(path);
            content.CopyTo(file);
        }
    }
}

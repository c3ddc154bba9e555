using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;

namespace TariffDsl.Cli.Verbs;

internal sealed class InitVerb : Verb
{
    private static readonly string Examples = Path.Combine(AppContext.BaseDirectory, "examples");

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
        _from.CompletionSources.Add(_ => PackFolder.BuiltIn().Select(pack => pack.Name));
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var folder = parsed.GetRequiredValue(_folder);
        if (folder.Length == 0)
        {
            throw UsageProblems.Needs("a folder", "name one, or write . for this one");
        }

        var original = parsed.GetValue(_from);
        var files = original is null ? NewPack.Starter() : CopyOf(BuiltInNamed(original));
        WholeFiles.WriteFolder(folder, staged => Write(files, staged));
        terminal.Say($"Wrote a pack. Next:\n  {Terminal.CommandText(["cd", folder])}\n  tariff check\n  tariff test");
        return ExitStatus.Done;
    }

    // The examples hold data for the default pack only.
    private static IReadOnlyList<NewPackFile> CopyOf(PackFolder pack) =>
        NewPack.CopyOf(pack.Path, pack == PackFolder.BuiltIn()[0] ? Examples : null);

    private static PackFolder BuiltInNamed(string name)
    {
        if (PackFolder.BuiltInNamed(name) is { } found)
        {
            return found;
        }

        var names = PackFolder.BuiltIn().ConvertAll(pack => pack.Name);
        var remedy = MessageText.Suggest(name, names, $"choose from {string.Join(", ", names)}");
        throw UsageProblems.BadValue("--from", name, remedy);
    }

    private static void Write(IEnumerable<NewPackFile> files, string folder)
    {
        foreach (var file in files)
        {
            var path = Path.Combine(folder, file.Path);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllBytes(path, file.Content.Span);
        }
    }
}

using System.CommandLine;

namespace TariffDsl.Cli.Options;

/// <summary><c>--rules</c>.</summary>
internal sealed class PackOptions
{
    private readonly Option<string> _rules = new("--rules")
    {
        HelpName = "DIR",
        Description = "The rule pack. By default the current folder if it holds a pack.yaml, else the built-in pack.",
    };

    public PackOptions(Command command) => command.Add(_rules);

    public PackFolder Folder(ParseResult parsed)
    {
        if (parsed.GetValue(_rules) is { } given)
        {
            return new PackFolder(given, given);
        }

        var current = new PackFolder(".", ".");
        return File.Exists(RulePack.ManifestName) ? current : PackFolder.BuiltIn().FirstOrDefault(current);
    }
}

using System.CommandLine;

namespace TariffDsl.Cli.Options;

/// <summary><c>--rules</c>.</summary>
internal sealed class PackOptions
{
    private readonly Option<string> _rules = new("--rules")
    {
        HelpName = "DIR",
        Description =
            "The rule pack: a folder, or a built-in pack's name. "
            + "By default the current folder if it holds a pack.yaml, else the built-in tariff.",
    };

    public PackOptions(Command command) => command.Add(_rules);

    public PackFolder Folder(ParseResult parsed)
    {
        if (parsed.GetValue(_rules) is { } given)
        {
            return PackFolder.Named(given);
        }

        var current = new PackFolder(".", ".");
        return File.Exists(RulePack.ManifestName) ? current : PackFolder.BuiltIn().FirstOrDefault(current);
    }
}

using System.CommandLine;
using TariffDsl.Binding;
using TariffDsl.Rules;

namespace TariffDsl.Cli.Options;

/// <summary>A pack's folder, and the shorter path by which messages name it.</summary>
internal sealed record PackFolder(string Path, string ShownAs, bool IsBuiltIn = false)
{
    private const string BuiltInParent = "rules";

    /// <summary>The packs that ship with the tool. The first is the default.</summary>
    public static List<PackFolder> BuiltIn()
    {
        var parent = new DirectoryInfo(System.IO.Path.Combine(AppContext.BaseDirectory, BuiltInParent));
        if (!parent.Exists)
        {
            return [];
        }

        return parent
            .GetDirectories()
            .OrderBy(folder => folder.Name, StringComparer.Ordinal)
            .Select(folder => new PackFolder(folder.FullName, $"{BuiltInParent}/{folder.Name}", IsBuiltIn: true))
            .ToList();
    }

    /// <exception cref="TariffException">The rules have errors.</exception>
    public RulePack LoadRules() => RulePack.Load(Path, ShownAs);

    public PackSource Read() => PackSource.FromFolder(Path, ShownAs);

    /// <exception cref="TariffException">The rules have errors.</exception>
    public BoundPack Load() => PackBinder.Analyze(Read()).Require();
}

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

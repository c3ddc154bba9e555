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
}

namespace TariffDsl.Cli.Options;

/// <summary>A pack's folder, and the shorter path by which messages name it.</summary>
internal sealed record PackFolder(string Path, string ShownAs, bool IsBuiltIn = false)
{
    private const string BuiltInParent = "rules";
    private const string NamesTheDefault = "default.txt";

    public string Name => System.IO.Path.GetFileName(Path);

    /// <summary>The packs that ship with the tool. The first is the default.</summary>
    public static List<PackFolder> BuiltIn()
    {
        var parent = new DirectoryInfo(System.IO.Path.Combine(AppContext.BaseDirectory, BuiltInParent));
        if (!parent.Exists)
        {
            return [];
        }

        var choice = System.IO.Path.Combine(parent.FullName, NamesTheDefault);
        var defaultName = File.Exists(choice) ? File.ReadAllText(choice).Trim() : null;
        return parent
            .GetDirectories()
            .OrderBy(folder => folder.Name == defaultName ? "" : folder.Name, StringComparer.Ordinal)
            .Select(folder => new PackFolder(folder.FullName, $"{BuiltInParent}/{folder.Name}", IsBuiltIn: true))
            .ToList();
    }

    public static PackFolder? BuiltInNamed(string name) =>
        BuiltIn().Find(pack => pack.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>A built-in pack may be named by its path too.</summary>
    public static PackFolder? BuiltInAt(string path) =>
        BuiltIn().Find(pack => path.Length > 0 && System.IO.Path.GetRelativePath(pack.Path, path) == ".");

    /// <summary>The folder at a path or, if there is none, the built-in pack of that name.</summary>
    public static PackFolder Named(string given) =>
        (Directory.Exists(given) ? null : BuiltInNamed(given)) ?? new PackFolder(given, given);

    /// <exception cref="TariffException">The rules have errors.</exception>
    public RulePack LoadRules() => RulePack.Load(Path, ShownAs);
}

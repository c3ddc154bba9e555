using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Layout;

internal static class ShippedPacks
{
    private static readonly string[] Parents = ["rules", "examples", "engine", "tools"];

    /// <summary>Their folders in the checkout. A build's copies are left out.</summary>
    public static TheoryData<string> Folders => [.. Parents.SelectMany(Find)];

    private static IEnumerable<string> Find(string folder)
    {
        if (File.Exists(Repository.PathOf($"{folder}/{RulePack.ManifestName}")))
        {
            return [folder];
        }

        var names = new DirectoryInfo(Repository.PathOf(folder)).GetDirectories().Select(inner => inner.Name);
        return names.Except(["bin", "obj"]).SelectMany(name => Find($"{folder}/{name}"));
    }
}

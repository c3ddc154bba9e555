using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.Tests.Support;

/// <summary>Packs for tests: the shipped one, and made-up ones held in memory.</summary>
internal static class Packs
{
    public const string Manifest = """
        format: 1
        name: Made-up tariff
        time_zone: Europe/Berlin
        currency: EUR
        party: customer
        dimensions:
          customer: { index: c, attributes: { class: text, joined: date } }
          zone: { index: z, members: [North, South] }
          site: { index: s, attributes: { zone: zone } }
        """;

    public static BoundPack Nyiso { get; } =
        PackBinder.Analyze(PackSource.FromFolder(Repository.PathOf("rules/nyiso"))).Require();

    /// <summary>
    /// A pack of <see cref="Manifest"/> and the given sections, in files named 1.yaml, 2.yaml and so on.
    /// </summary>
    public static PackSource Source(params string[] sections) =>
        new(
            "test",
            [File(PackSource.ManifestName, Manifest), .. sections.Select((text, i) => File($"{i + 1}.yaml", text))]
        );

    public static BoundPack Bind(params string[] sections) => PackBinder.Analyze(Source(sections)).Require();

    private static PackFile File(string name, string text) => new(name, new SourceFile(name, text));
}

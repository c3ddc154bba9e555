using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Data;

/// <summary>Writes made-up Green Button XML, an entry or a reading to a line, and loads it into a made-up pack.</summary>
internal static class Espi
{
    public const int Hour = 3600;

    /// <summary>The start of 2030-06-03 in Berlin.</summary>
    public const long Midnight = 1_906_668_000;

    public const string Wh = "<uom>72</uom>";

    public const string Sources = """
        - files: "*.xml"
          columns: { usage_point: customer, delivered: Use, received: Export }
          other_columns: ignore

        """;

    private const string Section = """
        section: "1"
        title: Made-up inputs
        inputs:
          Use[c,h]: { unit: kWh, missing: zero }
          Export[c,h]: { unit: kWh, missing: zero }
          Reactive[c,h]: { unit: kVArh, missing: zero }
          Paid[c,h]: { unit: EUR, missing: zero }
          Gas[c,h]: { unit: therm, missing: zero }
          Volume[c,h]: { unit: ccf, missing: zero }
          Water[c,h]: { unit: m3, missing: zero }
        versions:
          - effective: 2000-01-01
            formulas:
              Total[h]: sum(Use[c,h] for c)
        """;

    private static readonly BoundPack Pack = PackBinder.Analyze(Packs.Source(Section)).Require();

    public static string Feed(params string[] entries) =>
        $"<feed xmlns=\"http://www.w3.org/2005/Atom\">\n{string.Join('\n', entries)}\n</feed>";

    public static string Point(string title, string link = "UsagePoint/1") =>
        Entry("UsagePoint", "", link, $"<title>{title}</title>");

    public static string Meter(string link, string type) =>
        Entry("MeterReading", "", link, type.Length == 0 ? "" : $"<link rel=\"related\" href=\"{type}\"/>");

    public static string Type(string link, string content) => Entry("ReadingType", content, link);

    public static string Block(string link, params string[] readings) =>
        Entry("IntervalBlock", $"\n{string.Join('\n', readings)}", link);

    public static string Reading(int hour, decimal value, int seconds = Hour, string more = "") =>
        $"<IntervalReading>{more}<timePeriod><duration>{seconds}</duration><start>{Midnight + (hour * Hour)}</start>"
        + $"</timePeriod><value>{Numbers.Exact(value)}</value></IntervalReading>";

    /// <summary>A MeterReading, its block, and then its type.</summary>
    public static string Channel(string link, string type, params string[] readings) =>
        string.Join(
            '\n',
            Meter(link, $"ReadingType/{link}"),
            Block($"{link}/IntervalBlock/1", readings),
            Type($"ReadingType/{link}", type)
        );

    /// <summary>A channel of the usage point that <see cref="Point"/> gives by default.</summary>
    public static string Channel(int number, string type, params string[] readings) =>
        Channel($"UsagePoint/1/MeterReading/{number}", type, readings);

    /// <summary>A file for one meter, Mill, whose first reading is on line 5.</summary>
    public static string Mill(string type, params string[] readings) => Feed(Point("Mill"), Channel(1, type, readings));

    public static Loaded Load(string xml, string sources = Sources) => Load(sources, ("a.xml", xml));

    public static Loaded Load(string sources, params TestFile[] files) =>
        Loads.Files(Pack, cores: 2, [("sources.yaml", sources), .. files]);

    /// <summary>A cell as <see cref="Loaded"/> shows it.</summary>
    public static string Cell(string name, int hour, decimal value, string point = "Mill") =>
        $"{name}[{point}] 2030-06-03T{hour:00}:00+02:00 = {Numbers.Exact(value)}";

    private static string Entry(string resource, string content, string link, string more = "")
    {
        var self = link.Length == 0 ? "" : $"<link rel=\"self\" href=\"{link}\"/>";
        var element = $"<{resource} xmlns=\"http://naesb.org/espi\">{content}</{resource}>";
        return $"<entry><content>{element}</content>{self}{more}</entry>";
    }
}

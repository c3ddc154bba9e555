using System.Globalization;
using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Data;

/// <summary>Loads made-up readings into a made-up pack with quarter hours.</summary>
internal static class Meters
{
    private const string Section = """
        section: "1"
        title: Made-up meters
        inputs:
          Use[c,i]: { unit: kWh, missing: zero }
          Load[c,h]: { unit: kWh, missing: zero }
          Demand[c,h]: { unit: kW }
          Price[h]: { unit: USD/MWh }
          Spot[i]: { unit: USD/MWh }
        versions:
          - effective: 2000-01-01
            formulas:
              Total[h]: sum(Load[c,h] for c)
        """;

    public static BoundPack NewYork { get; } = Bind("America/New_York");

    public static string Manifest(string zone, int minutes = 15) =>
        $$"""
            format: 1
            name: Made-up tariff
            time_zone: {{zone}}
            currency: USD
            party: customer
            interval: { minutes: {{minutes}}, index: i }
            dimensions:
              customer: { index: c }
            """;

    public static BoundPack Bind(string zone, int minutes = 15)
    {
        var source = Packs.Source(Section);
        var manifest = new SourceFile("pack.yaml", Manifest(zone, minutes));
        return PackBinder.Analyze(source with { Files = [new("pack.yaml", manifest), source.Files[1]] }).Require();
    }

    public static Loaded Csv(string text, string? sources = null, BoundPack? pack = null) =>
        sources is null
            ? Loads.Files(pack ?? NewYork, cores: 2, ("a.csv", text))
            : Loads.Files(pack ?? NewYork, cores: 2, ("a.csv", text), ("sources.yaml", $"- files: a.csv\n  {sources}"));

    /// <summary>Customer A's rows, of 1, 2, 3 and so on, at some times of a day.</summary>
    public static string Rows(string times, string day = "2030-06-03", int first = 1) =>
        string.Concat(times.Split(' ').Select((time, i) => $"A,{day} {time},{first + i}\n"));

    /// <summary>Times of day that lie evenly apart.</summary>
    public static string Every(int minutes, int count, int from = 0)
    {
        var times = Enumerable.Range(0, count).Select(i => TimeOnly.MinValue.AddMinutes(from + (i * minutes)));
        return string.Join(' ', times.Select(time => time.ToString("HH:mm", CultureInfo.InvariantCulture)));
    }

    /// <summary>Each cell as its time of day, its offset and its value.</summary>
    public static string[] Brief(this string[] cells) => [.. cells.Select(cell => cell[(cell.IndexOf('T') + 1)..])];
}

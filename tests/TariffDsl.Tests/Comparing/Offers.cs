using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Comparing;

/// <summary>A made-up tariff of one price for each kWh.</summary>
internal sealed record Offer(string Id, decimal Rate)
{
    public string Currency { get; init; } = "USD";

    public string Zone { get; init; } = "UTC";

    public string Effective { get; init; } = "2020-01-01";

    public string Input { get; init; } = "Use";

    public string Declaration { get; init; } = "unit: kWh";

    public string Unit { get; init; } = "kWh";

    /// <summary>Further lines of <c>pack.yaml</c>.</summary>
    public string Facts { get; init; } = "";

    /// <summary>Whether it pays its rate for each kWh of <c>Exports</c>.</summary>
    public bool BuysBack { get; init; }

    public string Manifest =>
        $$"""
            format: 1
            name: Offer {{Id}}
            time_zone: {{Zone}}
            currency: {{Currency}}
            party: account
            dimensions:
              account: { index: a }
            {{Facts}}
            """;

    public string Section =>
        $$"""
            section: "1"
            title: Energy
            inputs:
              {{Input}}[a,h]: { {{Declaration}} }
              {{(BuysBack ? "Exports[a,h]: { unit: kWh, missing: zero }" : "")}}
            versions:
              - effective: {{Effective}}
                parameters:
                  Rate: {{Rate}} {{Currency}}/{{Unit}}
                formulas:
                  Net[a,P]: {{Input}}[a,P]{{(BuysBack ? " - Exports[a,P]" : "")}}
                  Charge[a,P]: Rate * Net[a,P]
                lines:
                  - charge: Charge
            """;
}

/// <summary>A folder of made-up tariffs, and data in which each hour of January and February 2030 is the same.</summary>
internal sealed class Offers : IDisposable
{
    public const int JanuaryHours = 744;
    public const int FebruaryHours = 672;
    public const int Hours = JanuaryHours + FebruaryHours;

    public Offers(params Offer[] offers)
    {
        foreach (var offer in offers)
        {
            Folder.Write($"tariffs/{offer.Id}/pack.yaml", offer.Manifest);
            Folder.Write($"tariffs/{offer.Id}/1.yaml", offer.Section);
        }

        WriteData("Use", _ => "2");
    }

    public static TariffComparisonOptions BothMonths { get; } = new("2030-01-01..2030-02-28");

    public TempFolder Folder { get; } = new();

    public string Data => Folder.PathOf("data");

    public string Tariffs => Folder.PathOf("tariffs");

    public void WriteData(string headers, Func<DateTime, string> cells)
    {
        // A day to either side covers both months in any zone.
        var hours = Enumerable.Range(-24, Hours + 48).Select(hour => new DateTime(2030, 1, 1).AddHours(hour));
        var rows = hours.Select(hour => $"home,{hour:s}Z,{cells(hour)}\n");
        Folder.Write("data/load.csv", $"account,hour,{headers}\n{string.Concat(rows)}");
    }

    public TariffComparison Compare(TariffComparisonOptions? options = null) =>
        TariffComparer.Compare([Data], [Tariffs], options ?? BothMonths);

    public ToolResult Run(params string[] flags) =>
        Tool.Run(["compare", Data, "--period", BothMonths.Period, "--tariffs", Tariffs, .. flags]);

    public void Dispose() => Folder.Dispose();
}

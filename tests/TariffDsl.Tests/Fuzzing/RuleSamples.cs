namespace TariffDsl.Tests.Fuzzing;

/// <summary>A sound made-up pack, amended in the middle of June 2020, and a little data for it.</summary>
internal static class RuleSamples
{
    public const string Manifest = """
        format: 1
        name: Made-up tariff
        time_zone: Europe/Berlin
        currency: EUR
        party: customer
        week_starts: Saturday
        strict: false
        dimensions:
          customer: { index: c, attributes: { class: text, joined: date } }
          zone: { index: z, members: [North, South] }
          site: { index: s, attributes: { zone: zone } }
        """;

    public const string Section = """
        section: "1"
        title: Made-up charges
        known_through: 2021-01-01
        inputs:
          Load[c,s,h]: { unit: kWh, missing: zero }
          Cost[M]: { unit: EUR, missing: zero }
        versions:
          - effective: 2020-01-01
            parameters:
              Rate[z]: { North: 0.25 EUR/kWh, South: 0.20 EUR/kWh }
              Fee: 120 EUR/year
              Since: 2020-06-01
              Class: { value: home, unit: text }
            functions:
              Twice: { arguments: { x: EUR }, returns: EUR, csharp: x * 2 }
            formulas:
              Charge[c,P]: >
                sum(Load[c,s,P] * Rate[s.zone] for s where c.class == Class)
              Standing[c,P]: Fee * days(P) / days(Y) + min(Charge[c,P], 5 EUR)
              Share[c,M]:
                formula: "if M >= Since then Cost[M] / count(1 for other in customer) else Share[c,M-1]"
                kind: flow
            checks:
              IsPositive[c,P]: Charge[c,P] >= 0
            lines:
              - { charge: Charge, item: energy }
              - { charge: Standing, item: standing, on_change: prorate }
              - credit: Share
                recovers: Cost[M]
          - effective: 2020-06-11
            parameters:
              Rate[z]: { North: 0.30 EUR/kWh }
              Fee: 240 EUR/year
          - effective: 2021-01-01
            repeal: ["Rate[South]", "1/energy"]
          - effective: 2022-01-01
            end: true
        """;

    /// <summary>A section that bills one formula, whose numbers change twice in June 2020.</summary>
    public static string Billing(string indexes, string formula, string amended, string onChange) =>
        $$"""
            section: "1"
            title: Made-up charges
            inputs:
              Load[c,s,h]: { unit: kWh, missing: zero }
              Cost[M]: { unit: EUR, missing: zero }
            versions:
              - effective: 2019-01-01
                parameters: { Factor: 2, Since: 2020-06-01, "Rate[z]": { North: 0.25, South: 0 } }
                formulas:
                  Use[c,h]: sum(Load[c,s,h] for s) / 1 kWh
                  Charge[{{indexes}}]: '{{formula}}'
                lines:
                  - { charge: Charge, item: charge, on_change: {{onChange}} }
              - effective: 2020-06-11
                parameters: { Factor: 3 }
              - effective: 2020-06-21
                formulas:
                  Charge[{{indexes}}]: '{{amended}}'
            """;

    public static Dictionary<string, string> Data { get; } =
        new()
        {
            ["customers.csv"] = "customer,class,joined\nAsh,home,2010-03-01\nBirch,shop,2020-06-15\n",
            ["sites.csv"] = "site,zone\nMill,North\nFarm,South\n",
            ["costs.csv"] = "month,Cost\n2020-05,70\n2020-06,100\n",
            ["loads.csv"] = """
                customer,site,hour,Load
                Ash,Mill,2020-05-31 23:00,7
                Ash,Mill,2020-06-02 08:00,400
                Ash,Farm,2020-06-20 18:00,1100.5
                Birch,Mill,2020-06-30 23:00,3
                """,
        };
}

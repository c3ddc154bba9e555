using NodaTime;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Amending;

/// <summary>A made-up pack on disk, whose section 1 is to be amended.</summary>
internal sealed class AmendedFolder : IDisposable
{
    public const string Heading = "section: \"1\"\ntitle: Energy\n";

    /// <summary>One of each kind of rule, and a later version.</summary>
    public const string EveryKind = """
        section: "1"
        title: Energy
        known_through: 2031-01-01
        inputs:
          Use[a,d]: { unit: kWh, missing: zero }
          Visits[a,s,d]: { unit: count, missing: zero }
        versions:
          - effective: 2030-01-01
            source: Order 1
            holidays:
              Holiday[d]:
                Founding Day: March 4
            seasons:
              Season[d]: { Summer: Jun-Sep, Winter: [Jan-May, Oct-Dec] }
            bands:
              Band[d]:
                - { band: Peak, season: Summer, days: [Mon, Tue], except: Holiday }
                - { band: Peak, season: Winter, days: Mon }
                - { band: Rest, otherwise: true }
            parameters:
              Fee: { value: 10, unit: USD, about: The monthly fee }
              Tax: 6%
              Start: 2030-01-01
              Rate[b]: { Peak: 0.40 USD/kWh, Rest: 0.10 USD/kWh }
              Rebate[s,b]: { unit: USD, missing: zero, values: { Mill: { Peak: 1 } } }
              Label: { value: Basic, unit: text, output: true }
            formulas:
              Energy[a,b,P]:
                formula: sum(Use[a,d] for d in P where Band[d] == b and d >= Start) * Rate[b] - Refund[a,b,P]
                unit: USD
                kind: flow
                min: 0
                about: The energy charge
                cites: "1.1"
              Refund[a,b,P]: sum(Visits[a,s,P] * Rebate[s,b] for s)
              Service[a,P]: Fee * (1 + Tax)
            tiers:
              Delivery[a,P]:
                of: Use[a,P]
                unit: USD
                rows:
                  - { up_to: 100 kWh, price: 0.03 USD/kWh }
                  - { price: 0.02 USD/kWh }
            lines:
              - { section: "1.1", charge: Energy, item: band }
              - { section: "1.2", charge: Service }
              - { section: "1.3", charge: Delivery }
            checks:
              TaxIsModest: Tax < 50%
          - effective: 2030-09-01
            source: Order 2
            parameters:
              Fee: 12
              Rate[b]: { Peak: 0.45 }

        """;

    private const string Manifest = """
        format: 1
        name: Made-up tariff
        time_zone: America/New_York
        currency: USD
        party: account
        dimensions:
          account: { index: a }
          site: { index: s }
          band: { index: b, members: [Peak, Rest] }
        """;

    private const string OtherSection = """
        section: "2"
        title: Levy
        versions:
          - { effective: 2030-01-01, parameters: { Levy: { value: 1 USD, output: true } } }
        """;

    private readonly TempFolder _temp = new();

    public AmendedFolder(string section = EveryKind)
    {
        _temp.Write("pack/pack.yaml", Manifest);
        _temp.Write("pack/2.yaml", OtherSection);
        SectionPath = _temp.Write("pack/1.yaml", section);
    }

    public static LocalDate June { get; } = new(2030, 6, 1);

    public static LocalDate September { get; } = new(2030, 9, 1);

    public static LocalDate December { get; } = new(2030, 12, 1);

    public string Root => _temp.PathOf("pack");

    public string SectionPath { get; }

    public TempFolder Temp => _temp;

    /// <summary>Changes are written <c>Name=Text</c>.</summary>
    public static ProposedAmendment Order(LocalDate date, params string[] changes) =>
        new(
            "1",
            date,
            "Order 3",
            [.. changes.Select(change => change.Split('=', 2)).Select(parts => new ProposedChange(parts[0], parts[1]))]
        );

    /// <summary>The changes that a comparison finds, each as <c>Name: before -> after</c>.</summary>
    public static List<string> Differences(AmendmentDraft draft) =>
        [
            .. draft
                .Compare(new CompareOptions())
                .Changes.Select(change => $"{change.Name}: {change.Before} -> {change.After}"),
        ];

    public EditablePack Open() => EditablePack.Open(Root, new EditOptions());

    public AmendmentDraft Draft(LocalDate date, params string[] changes) => Open().Draft(Order(date, changes));

    public void Dispose() => _temp.Dispose();
}

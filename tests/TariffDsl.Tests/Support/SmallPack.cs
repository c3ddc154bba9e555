namespace TariffDsl.Tests.Support;

/// <summary>
/// A made-up pack on disk, in Kolkata's time zone, whose rate rises on 2030-06-16; and two customers' data for that
/// June.
/// </summary>
internal sealed class SmallPack : IDisposable
{
    public const string Section = """
        section: "1"
        title: Energy
        inputs:
          Use[c,h]: { unit: kWh, missing: zero }
          Levy[M]: { unit: INR }
        versions:
          - effective: 2030-01-01
            parameters:
              Rate: 5 INR/kWh
            formulas:
              Energy[c,P]: Use[c,P] * Rate
              TotalUse[M]: sum(Use[c,M] for c)
              LevyShare[c,M]: Levy[M] * Use[c,M] / TotalUse[M]
            lines:
              - { section: "1.1", charge: Energy }
              - { section: "1.10", title: Levy, charge: LevyShare, recovers: Levy }
          - effective: 2030-06-16
            parameters:
              Rate: 6
        """;

    public SmallPack()
    {
        Folder.Write(
            "rules/pack.yaml",
            "format: 1\nname: Made-up\ntime_zone: Asia/Kolkata\ncurrency: INR\nparty: account\n"
                + "dimensions:\n  account: { index: c }"
        );
        Folder.Write("rules/1.yaml", Section);
        Folder.Write(
            "data/use.csv",
            "account,hour,Use\nAsh,2030-06-15T23:00+05:30,10\nAsh,2030-06-16T00:00+05:30,10\nElm,2030-06-20T08:00,60"
        );
        Folder.Write("data/levy.csv", "month,Levy\n2030-06,12345678.91");
    }

    public TempFolder Folder { get; } = new();

    public string Rules => Folder.PathOf("rules");

    public string Data => Folder.PathOf("data");

    /// <summary>Runs a verb with this pack, for June 2030.</summary>
    public ToolResult InJune(params string[] arguments) =>
        Tool.Run([.. arguments, "--rules", Rules, "--period", "2030-06"]);

    public void Edit(string from, string to) =>
        Folder.Write("rules/1.yaml", Section.Replace(from, to, StringComparison.Ordinal));

    public void Dispose() => Folder.Dispose();
}

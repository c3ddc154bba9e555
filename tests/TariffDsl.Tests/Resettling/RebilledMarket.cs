using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Resettling;

/// <summary>
/// A made-up market for June 2030, whose rules and files a test may change. Energy costs 0.10 a kWh, and a network cost
/// of 100 is shared by load. Ash takes 100 kWh in each half of the month, and Elm 300.
/// </summary>
internal sealed class RebilledMarket : IDisposable
{
    public const string June = "2030-06-01,2030-06-30";
    public const string BilledHeader = "start,end,customer,section,item,amount";
    public const string LoadHeader = "customer,day,Load";

    private const string Energy = """
        section: "1"
        title: Energy
        inputs:
          Load[c,d]: { unit: kWh, missing: zero }
        versions:
          - effective: 2030-01-01
            parameters:
              Rate: 0.10 USD/kWh
            formulas:
              Energy[c,P]: Load[c,P] * Rate
            lines:
              - charge: Energy

        """;

    private const string Network = """
        section: "2"
        title: Network
        inputs:
          Cost[d]: { unit: USD, missing: zero }
        versions:
          - effective: 2030-01-01
            formulas:
              Network[c,d]: Cost[d] * Load[c,d] / sum(Load[k,d] for k in customer)
            lines:
              - charge: Network

        """;

    public RebilledMarket(string manifest = "")
    {
        Folder.Write(
            "rules/pack.yaml",
            "format: 1\nname: Made-up market\ntime_zone: UTC\ncurrency: USD\nparty: customer\n"
                + $"{manifest}\ndimensions:\n  customer: {{ index: c }}\n"
        );
        Folder.Write("rules/1.yaml", Energy);
        Folder.Write("rules/2.yaml", Network);
        Write("data/cost.csv", "day,Cost", "2030-06-10,100");
        SetLoad("Ash,2030-06-10,100", "Ash,2030-06-20,100", "Elm,2030-06-10,300", "Elm,2030-06-20,300");
    }

    public TempFolder Folder { get; } = new();

    public string Period { get; set; } = "2030-06";

    public void Dispose() => Folder.Dispose();

    public string Write(string name, params string[] rows) => Folder.Write(name, string.Join('\n', rows) + "\n");

    public void SetLoad(params string[] rows) => Write("data/load.csv", [LoadHeader, .. rows]);

    public string[] Correcting(params string[] rows) => ["--corrections", Write("fixed.csv", [LoadHeader, .. rows])];

    public void Amend(string effective, string rate) =>
        Folder.Write(
            "rules/1.yaml",
            $"{Energy}  - effective: {effective}\n    parameters:\n      Rate: {rate} USD/kWh\n"
        );

    public void WithdrawAmendment() => Folder.Write("rules/1.yaml", Energy);

    /// <summary>Saves the statement as things stand, and returns its path.</summary>
    public string Bill(string name = "billed.csv", params string[] flags)
    {
        Run("run", ["--out", Folder.PathOf(name), .. flags]).Succeeded();
        return Folder.PathOf(name);
    }

    public ToolResult Resettle(string billed, params string[] flags)
    {
        string[] format = flags.Contains("--out") ? [] : ["--format", "csv"];
        return Run("resettle", ["--billed", billed, .. flags, .. format]);
    }

    public ToolResult Run(string verb, params string[] flags) =>
        Tool.Run([verb, Folder.PathOf("data"), "--rules", Folder.PathOf("rules"), "--period", Period, .. flags]);
}

internal static class ResettledRows
{
    /// <summary>The rows under the header, without their interest.</summary>
    public static string[] Rows(this ToolResult result) =>
        [.. result.Succeeded().Lines.Skip(1).Select(line => line[..line.LastIndexOf(',')])];
}

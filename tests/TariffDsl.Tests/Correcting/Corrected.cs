using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Correcting;

/// <summary>A made-up pack, with a folder for its data and one for corrections. Energy costs 1 USD a kWh.</summary>
internal sealed class Corrected : IDisposable
{
    private const string Manifest = """
        format: 1
        name: Made-up tariff
        time_zone: America/New_York
        currency: USD
        party: customer
        dimensions:
          customer: { index: c, attributes: { class: text } }
        """;

    private const string Section = """
        section: "1"
        title: Made-up charges
        inputs:
          Load[c,h]: { unit: kWh, missing: zero }
          Price[h]: { unit: USD/kWh, missing: zero }
        versions:
          - effective: 2000-01-01
            parameters:
              Rate: 1 USD/kWh
            formulas:
              Energy[c,M]: Load[c,M] * Rate * (if c.class == "Farm" then 2 else 1)
              Spot[c,h]: Load[c,h] * Price[h]
              Plain[c,M]: Load[c,M] * Rate
            lines:
              - charge: Plain
        """;

    public Corrected()
    {
        Folder.Write("rules/pack.yaml", Manifest);
        Folder.Write("rules/1.yaml", Section);
    }

    public TempFolder Folder { get; } = new();

    public string Rules => Folder.PathOf("rules");

    public string Data => Folder.PathOf("data");

    public string Fixes => Folder.PathOf("fixes");

    /// <summary>Writes the data and the corrections, whose lines are parted by <c>|</c>.</summary>
    public Corrected With(string data, string corrections)
    {
        Folder.Write("data/a.csv", data.Replace('|', '\n') + "\n");
        Folder.Write("fixes/b.csv", corrections.Replace('|', '\n') + "\n");
        return this;
    }

    /// <summary>Runs a verb on the data and the corrections.</summary>
    public ToolResult Run(string verb, params string[] flags) =>
        InJune([.. verb.Split(' '), Data, "--corrections", Fixes, .. flags]);

    /// <summary>Runs the command, and takes the scratch folder's path out of what it says.</summary>
    public ToolResult InJune(params string[] arguments)
    {
        var result = Tool.Run([.. arguments, "--rules", Rules, "--period", "2030-06"]);
        var root = Folder.Root.Replace('\\', '/') + "/";
        return result with { Out = result.Out.Replace(root, ""), Error = result.Error.Replace(root, "") };
    }

    /// <summary>Each customer and amount, as in <c>Ash 5.00</c>.</summary>
    public static string Bills(ToolResult csv) =>
        string.Join(
            ", ",
            csv.Succeeded().Lines.Skip(1).Select(line => line.Split(',')).Select(row => $"{row[2]} {row[6]}")
        );

    public string Bills() => Bills(Run("run", "--format", "csv"));

    public void Dispose() => Folder.Dispose();
}

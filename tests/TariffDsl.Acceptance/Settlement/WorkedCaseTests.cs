using System.Globalization;
using TariffDsl.Tests.Support;

namespace TariffDsl.Acceptance.Settlement;

/// <summary>The made-up markets whose statements a separate program worked out from the tariff's text.</summary>
public class WorkedCaseTests
{
    private const string Week = "2026-03-07..2026-03-13";

    [Theory]
    [InlineData("2012-11", "2012-11", "--only 6.1", "schedule-1.csv")]
    [InlineData("2012-11", "2012-11", "--only 6.1 --billing weekly", "schedule-1-weekly.csv")]
    [InlineData("2012-11", "2012-11", "--billing monthly", "schedule-1.csv")]
    [InlineData("2026-03", Week, "--only 6.1", "schedule-1.csv")]
    [InlineData("2026-03", Week, "--only 6.16", "schedule-16.csv")]
    [InlineData("2026-03", Week, "--billing weekly", "schedule-1.csv schedule-16.csv")]
    public void The_statement_matches_to_the_cent(string market, string period, string options, string files) =>
        Rows(Tool.Run(["run", DataOf(market), "--period", period, "--format", "csv", .. options.Split(' ')]))
            .ShouldBe(Expected(market, files));

    [Theory]
    [InlineData("2012-11", "2012-11", "monthly", "schedule-1.csv")]
    [InlineData("2012-11", "2012-11", "weekly", "schedule-1-weekly.csv")]
    [InlineData("2026-03", Week, "monthly", "schedule-1.csv schedule-16.csv")]
    public void Each_customers_extract_gives_its_lines_and_shows_up_a_wrong_cent(
        string market,
        string period,
        string billing,
        string files
    )
    {
        using var scratch = new TempFolder();
        var customers = Expected(market, files).GroupBy(row => row.Split(',')[2]).ToList();
        foreach (var customer in customers)
        {
            string[] run = [scratch.PathOf(customer.Key), "--period", period, "--billing", billing];
            Tool.Run(["extract", DataOf(market), .. run[1..], "--where", $"customer={customer.Key}", "--out", run[0]])
                .Succeeded();
            var everything = string.Concat(Directory.GetFiles(run[0]).Select(File.ReadAllText));
            customers
                .Where(other => other != customer && everything.Contains(other.Key, StringComparison.Ordinal))
                .ShouldBeEmpty();

            var own = Tool.Run(["run", .. run, "--format", "csv"]);
            Rows(own).ShouldBe(customer);
            own.Error.ShouldContain("market-wide balances were not proved");
            own.Error.ShouldNotContain("warning");

            var planted = customer.First().Split(',');
            planted[5] = (decimal.Parse(planted[5], CultureInfo.InvariantCulture) + 0.01m).ToString(
                CultureInfo.InvariantCulture
            );
            var invoice = scratch.Write(
                "invoice.csv",
                string.Join(
                    '\n',
                    ["start,end,customer,section,item,amount", string.Join(',', planted), .. customer.Skip(1)]
                )
            );
            var found = Tool.Run(["reconcile", invoice, .. run, "--tolerance", "0", "--format", "csv"]);
            found.Status.ShouldBe(1, found.Error);
            found
                .Lines.Skip(1)
                .ShouldHaveSingleItem()
                .ShouldStartWith($"{planted[2]},{planted[3]},{planted[4]},differs,{planted[5]},");
        }
    }

    private static string DataOf(string market) => Repository.Shared($"nyiso/cases/{market}/data");

    private static List<string> Expected(string market, string files) =>
        [
            .. files
                .Split(' ')
                .SelectMany(file => File.ReadLines(Repository.Shared($"nyiso/cases/{market}/{file}")).Skip(1))
                .Order(StringComparer.Ordinal),
        ];

    private static List<string> Rows(ToolResult result) =>
        [
            .. result
                .Succeeded()
                .Lines.Skip(1)
                .Select(line => line.Split(','))
                .Select(cells => string.Join(',', [.. cells[..5], cells[6]]))
                .Order(StringComparer.Ordinal),
        ];
}

using System.Globalization;
using TariffDsl.Tests.Support;

namespace TariffDsl.Acceptance.Data;

/// <summary>
/// NYISO's own load files, unedited, with a made-up budget. The expected figures and outcomes are those of their
/// README.
/// </summary>
public sealed class PublicLoadTests : IDisposable
{
    private const string Sources = """
        - files: "*palIntegrated*"
          columns:
            Time Stamp: hour
            Time Zone: utc_offset
            Name: [customer, subzone]
            Integrated Load: Load

        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("2012-03", "2012-03", 743, "12614415.0", "4071525.2")]
    [InlineData("20121101palIntegrated_csv.zip", "2012-11", 721, "12287512.3", "3847165.6")]
    public void Both_clock_change_months_are_billed_by_zone(
        string name,
        string month,
        int hours,
        string total,
        string city
    )
    {
        Lay(name, Sources);

        var units = Column(Run("eval", "WithdrawalUnits", month), member: 0, value: 2);
        var charges = Column(Run("run", null, month), member: 2, value: 6);

        $"{units.Values.Sum():0.0} {units["N.Y.C."]:0.0}".ShouldBe($"{total} {city}");
        Run("eval", "TotalSystemUnits", month).Lines.Length.ShouldBe(1 + hours);
        charges.Count.ShouldBe(11);
        charges.ShouldAllBe(charge =>
            charge.Value == Math.Round(units[charge.Key] * 0.72m * 150 / 160, 2, MidpointRounding.AwayFromZero)
        );
    }

    [Theory]
    [InlineData("20011016", 2, @"csv:\d+: error TD0301: .*csv:\d+")]
    [InlineData("20050320", 0, @"warning TD0430: .*no load at all[\s\S]*hour 2005-03-20T\d\d:00")]
    [InlineData("20081102", 2, @"csv:\d+: error TD0301: .*csv:\d+\s+the clock change")]
    [InlineData("20140415", 0, "warning TD0430: .*load is negative")]
    [InlineData("20160128", 2, @"csv:\d+: error TD0366: .*'null'")]
    public void An_irregular_day_is_refused_or_settled_with_a_warning(string day, int status, string message)
    {
        Lay($"irregular/{day}palIntegrated.csv", Sources);

        var result = Run("run", null, $"{day[..4]}-{day[4..6]}");

        result.Status.ShouldBe(status, result.Error);
        result.Error.ShouldMatch(message);
        result.Lines.Length.ShouldBe(status == 0 ? 12 : 0);
    }

    [Theory]
    [InlineData("20140415", "")]
    [InlineData("20160128", "  null: zero")]
    public void Negative_load_counts_as_given_and_null_as_zero_if_the_sources_say_so(string day, string setting)
    {
        var file = Lay($"irregular/{day}palIntegrated.csv", Sources + setting);

        var units = Column(Run("eval", "WithdrawalUnits", $"{day[..4]}-{day[4..6]}"), member: 0, value: 2);

        units
            .Values.Sum()
            .ShouldBe(
                File.ReadLines(file)
                    .Skip(1)
                    .Select(line => line.Split(',')[^1].Trim('"'))
                    .Where(cell => cell != "null")
                    .Sum(Number)
            );
    }

    [Fact]
    public void A_column_for_each_zone_gives_25_hours_in_file_order()
    {
        var file = Lay(
            "irregular/20121104isolf.csv",
            """
            - files: "*isolf*"
              columns: { Time Stamp: hour }
              ignore: [NYISO]
              other_columns: { as: Load, header_is: [customer, subzone] }
            """
        );
        var rows = File.ReadLines(file)
            .Select(line => line.Replace("\"", "", StringComparison.Ordinal).Split(','))
            .ToList();

        var load = Run("eval", "Load", "2012-11-04")
            .Succeeded()
            .Lines.Select(line => line.Split(','))
            .Where(cells => cells[0] == "N.Y.C.")
            .ToList();

        load.Count.ShouldBe(25);
        load.Select(cells => Number(cells[3]))
            .ShouldBe(rows.Skip(1).Take(25).Select(cells => Number(cells[Array.IndexOf(rows[0], "N.Y.C.")])));
    }

    private static decimal Number(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);

    private static Dictionary<string, decimal> Column(ToolResult result, int member, int value) =>
        result
            .Succeeded()
            .Lines.Skip(1)
            .Select(line => line.Split(','))
            .ToDictionary(cells => cells[member], cells => Number(cells[value]));

    private string Lay(string name, string sources)
    {
        var source = Repository.Shared($"nyiso/public-load/{name}");
        _folder.Write("sources.yaml", sources);
        _folder.Write(
            "budget.csv",
            "year,ISOCosts,TotalEstWithdrawalUnits\n"
                + string.Concat(Enumerable.Range(2001, 16).Select(year => $"{year},150000000,160000000\n"))
        );
        if (Directory.Exists(source))
        {
            _folder.Copy(source, name);
        }
        else
        {
            File.Copy(source, _folder.PathOf(Path.GetFileName(name)));
        }

        return source;
    }

    private ToolResult Run(string verb, string? name, string period) =>
        Tool.Run([verb, .. name is null ? [] : new[] { name }, _folder.Root, "--period", period, "--format", "csv"]);
}

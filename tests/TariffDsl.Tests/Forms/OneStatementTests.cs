using System.Globalization;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Forms;

/// <summary>
/// One table gives one statement, in whatever form it is written. A seeded sample of the forms is tried, in which
/// the choices that bear on each other all meet. <c>TARIFF_FORMS_SEED=2</c> draws another sample.
/// </summary>
public sealed class OneStatementTests
{
    private const string Section = """
        section: "1"
        title: Made-up energy charge
        inputs:
          Use[c,h]: { unit: kWh, missing: zero }
          Price[h]: { unit: USD/kWh }
        versions:
          - effective: 2000-01-01
            formulas:
              Energy[c,h]: Use[c,h] * Price[h]
            lines:
              - { charge: Energy }
        """;

    private static readonly int Seed = int.Parse(
        Environment.GetEnvironmentVariable("TARIFF_FORMS_SEED") ?? "1",
        CultureInfo.InvariantCulture
    );
    private static readonly Form[] Forms = [.. Form.All];
    private static readonly Dictionary<ThreeDays, RulePack> Packs = ThreeDays.All.ToDictionary(days => days, LoadPack);

    [Fact]
    public void Every_spelling_on_every_kind_of_day() =>
        ShouldAgree(Forms.GroupBy(form => new { form.Spelling, form.Days }));

    [Fact]
    public void Every_spelling_in_every_order_when_an_hour_repeats() =>
        ShouldAgree(Forms.Where(form => form.Days.Shift < 0).GroupBy(form => new { form.Spelling, form.Order }));

    [Fact]
    public void Every_spelling_in_every_container() =>
        ShouldAgree(Forms.GroupBy(form => new { form.Spelling, form.Container }));

    [Fact]
    public void Every_layout_in_every_container() =>
        ShouldAgree(Forms.GroupBy(form => new { form.Layout, form.Container }));

    [Fact]
    public void Every_layout_on_every_kind_of_day() =>
        ShouldAgree(Forms.GroupBy(form => new { form.Layout, form.Days }));

    /// <summary>Tries one form of each group.</summary>
    private static void ShouldAgree(IEnumerable<IEnumerable<Form>> groups)
    {
        var random = new Random(Seed);
        var faults = new List<string>();
        foreach (var group in groups)
        {
            var form = group.ElementAt(random.Next(group.Count()));
            var table = new MadeUpTable(form.Days, random);
            var expected = string.Join(", ", table.ExpectedLines());
            var actual = Settle(form, table, random);
            if (actual != expected)
            {
                faults.Add($"{form}\n  should give {expected}\n  but gives {actual}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    /// <summary>The statement's lines and any warnings, or else the refusal.</summary>
    private static string Settle(Form form, MadeUpTable table, Random random)
    {
        using var folder = new TempFolder();
        folder.Write("prices.csv", table.PricesAsCsv());
        foreach (var file in form.Write(table, random))
        {
            File.WriteAllBytes(folder.Write($"meters/{file.Name}", ""), file.Bytes);
        }

        try
        {
            var pack = Packs[form.Days];
            var statement = pack.Settle(pack.ReadData(folder.Root), new RunOptions(form.Days.Month));
            var lines = statement.Lines.Select(line => MadeUpTable.Line(line.Party, line.Amount));
            var warnings = statement.Notices.Where(notice => notice.Severity != Severity.Note);
            return string.Join(", ", lines.Concat(warnings.Select(warning => warning.ToString())));
        }
        catch (TariffException refusal)
        {
            return refusal.Diagnostics.First(problem => problem.Severity == Severity.Error).ToString();
        }
    }

    private static RulePack LoadPack(ThreeDays days)
    {
        using var rules = new TempFolder();
        var isHourly = days.Minutes == ThreeDays.Hourly;
        var interval = isHourly ? "" : $"interval: {{ minutes: {days.Minutes}, index: i }}";
        rules.Write("1.yaml", isHourly ? Section : Section.Replace("h]", "i]", StringComparison.Ordinal));
        rules.Write(
            "pack.yaml",
            $$"""
            format: 1
            name: Made-up tariff
            time_zone: {{days.Zone}}
            {{interval}}
            currency: USD
            party: customer
            dimensions:
              customer: { index: c }
            """
        );
        return RulePack.Load(rules.Root);
    }
}

using System.Globalization;
using System.IO.Compression;
using TariffDsl.Tests.Support;

namespace TariffDsl.Acceptance.Settlement;

/// <summary>Real records, imported and billed, against the bills of NREL's System Advisor Model (SAM).</summary>
public class UrdbSampleTests
{
    private const int OneIn = 100;
    private const decimal HalfCent = 0.005m;

    [Fact]
    public void Imported_packs_pass_check_and_plain_ones_bill_as_SAM_does()
    {
        using var folder = new TempFolder();
        var sample = Sample();
        var packs = Import(sample, folder.Root);
        var load = Path.Combine(folder.Root, "load.csv");
        File.WriteAllLines(load, ["account,hour,Use", .. Rows("load.csv").Select(row => $"Building,{row}")]);

        var options = new TariffComparisonOptions("2018") { AsOf = new NodaTime.LocalDate(2030, 1, 1) };
        var billed = TariffComparer.Compare([load], [packs], options).Tariffs.ToDictionary(tariff => tariff.Id);

        foreach (var record in sample)
        {
            RulePack
                .Check(Path.Combine(packs, record.Label), new CheckOptions())
                .Diagnostics.ShouldBeEmpty(record.Label);
            billed[record.Label].Bills.Count.ShouldBe(12, record.Label);
            if (record.Notes.Length == 0)
            {
                ShouldAgree(billed[record.Label], record);
            }
        }
    }

    private static void ShouldAgree(ComparedTariff tariff, SamRecord record)
    {
        // No kind of charge has more than three rows in one of these bills, and each row is rounded.
        var rounding = 3 * HalfCent * tariff.Charges.Count;
        foreach (var (bill, expected) in tariff.Bills.Zip(record.Bills))
        {
            bill.Amount.ShouldBe(
                decimal.Parse(expected, CultureInfo.InvariantCulture),
                rounding + 0.0001m,
                $"{record.Label}, {bill.End}"
            );
        }
    }

    /// <summary>Every hundredth record, and the first with each set of notes.</summary>
    private static List<SamRecord> Sample()
    {
        var records = Rows("sam-bills.csv")
            .Select(row => row.Split(','))
            .Select(cells => new SamRecord(cells[0], cells[1], cells[2..]))
            .ToList();
        return [.. records.Where((_, at) => at % OneIn == 0).Union(records.DistinctBy(record => record.Notes))];
    }

    private static string Import(List<SamRecord> sample, string folder)
    {
        var records = Directory.CreateDirectory(Path.Combine(folder, "records")).FullName;
        using var zip = ZipFile.OpenRead(Repository.Shared("retail/urdb/records.zip"));
        foreach (var name in sample.Select(record => $"{record.Label}.json"))
        {
            zip.GetEntry(name)!.ExtractToFile(Path.Combine(records, name));
        }

        var packs = Path.Combine(folder, "packs");
        TariffImport.FromUrdb(new ImportOptions([records], packs, "UTC")).Refused.ShouldBeEmpty();
        return packs;
    }

    private static IEnumerable<string> Rows(string file) =>
        File.ReadLines(Repository.Shared($"retail/urdb/{file}")).Skip(1);

    private sealed record SamRecord(string Label, string Notes, string[] Bills);
}

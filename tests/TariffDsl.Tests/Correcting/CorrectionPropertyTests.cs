using System.Globalization;

namespace TariffDsl.Tests.Correcting;

/// <summary>Made-up readings around a clock change: with corrections, they must settle as the edited readings do.</summary>
public sealed class CorrectionPropertyTests : IDisposable
{
    private const int Seeds = 12;
    private const int HoursOfData = 30;

    private static readonly DateTime Start = new(2030, 11, 2, 20, 0, 0, DateTimeKind.Utc);
    private static readonly string[] Customers = ["Ash", "Birch", "Oak"];

    private readonly Corrected _case = new();

    public void Dispose() => _case.Dispose();

    [Theory]
    [InlineData("hour", 60, false)]
    [InlineData("interval", 15, false)]
    [InlineData("interval", 5, false)]
    [InlineData("interval_ending", 15, false)]
    [InlineData("interval", 15, true)]
    public void Data_with_corrections_settles_as_the_edited_data_does(string column, int minutes, bool hasIntervals)
    {
        var section = _case.Folder.PathOf("rules/1.yaml");
        var rules = File.ReadAllText(section).Replace("charge: Plain", "charge: Spot");
        if (hasIntervals)
        {
            File.AppendAllText(_case.Folder.PathOf("rules/pack.yaml"), "\ninterval: { minutes: 15, index: i }\n");
            rules = rules.Replace("Load[c,h]: {", "Load[c,i]: {");
        }

        File.WriteAllText(section, rules);
        var pack = RulePack.Load(_case.Rules);
        var prices = Enumerable.Range(-1, HoursOfData + 2).Select(hour => $"{Stamp(hour * 60)},{hour + 2}\n");
        var priceFile = _case.Folder.Write("prices.csv", "hour,Price\n" + string.Concat(prices));
        for (var seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed);
            var data = Draw(random, minutes, Customers[..2], share: 0.95);
            var corrections = Draw(random, minutes, Customers, share: seed % 2 == 0 ? 0.03 : 0.4);
            var edited = corrections.UnionBy(data, row => (row.Customer, row.Minute));
            _case.With(Table(column, data), Table(column, corrections));
            var editedFile = _case.Folder.Write("edited.csv", Table(column, edited));

            var corrected = pack.Correct(pack.ReadData(_case.Data, priceFile), [_case.Fixes]);

            Bills(pack, corrected).ShouldBe(Bills(pack, pack.ReadData(editedFile, priceFile)), $"seed {seed}");
            corrected.Corrections.Count.ShouldBe(corrections.Count, $"seed {seed}");
        }
    }

    private static List<Reading> Draw(Random random, int minutes, string[] customers, double share) =>
        [
            .. from customer in customers
            from step in Enumerable.Range(0, HoursOfData * 60 / minutes)
            where random.NextDouble() < share
            select new Reading(customer, step * minutes, random.Next(0, 50)),
        ];

    private static string Stamp(int minute) =>
        Start.AddMinutes(minute).ToString("yyyy-MM-dd'T'HH:mm'Z'", CultureInfo.InvariantCulture);

    private static string Table(string column, IEnumerable<Reading> rows) =>
        $"customer,{column},Load"
        + string.Concat(rows.Select(row => $"\n{row.Customer},{Stamp(row.Minute)},{row.Load}"));

    private static List<string> Bills(RulePack pack, PeriodData data) =>
        [.. pack.Settle(data, new RunOptions("2030-11")).Lines.Select(line => $"{line.Party} {line.Amount}")];

    private sealed record Reading(string Customer, int Minute, int Load);
}

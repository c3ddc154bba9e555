using System.Globalization;

namespace TariffDsl.Tests.Forms;

internal sealed record Reading(string Customer, Hour Hour, decimal Use);

/// <summary>
/// Made-up readings and prices. No two hours have one price, nor two readings one size, so any swap changes a bill.
/// </summary>
internal sealed class MadeUpTable
{
    public static readonly string[] Customers = ["Alder", "Birch", "Cedar"];

    private readonly Dictionary<Hour, decimal> _prices;

    public MadeUpTable(ThreeDays days, Random random)
    {
        var hours = days.Hours().ToArray();
        var prices = DistinctAmounts(random);
        var uses = DistinctAmounts(random);
        _prices = hours.ToDictionary(hour => hour, _ => prices.Dequeue());
        Readings =
        [
            .. from hour in hours from customer in Customers select new Reading(customer, hour, uses.Dequeue()),
        ];
    }

    /// <summary>In order of time.</summary>
    public Reading[] Readings { get; }

    public string PricesAsCsv() =>
        "hour,Price\n"
        + string.Concat(_prices.Select(price => $"{Sheet.TextOf(price.Key.Start)},{Sheet.TextOf(price.Value)}\n"));

    public static string Line(string customer, decimal amount) =>
        string.Create(CultureInfo.InvariantCulture, $"{customer} {amount:0.00}");

    public IEnumerable<string> ExpectedLines() =>
        from reading in Readings
        group reading.Use * _prices[reading.Hour] by reading.Customer into amounts
        select Line(amounts.Key, Math.Round(amounts.Sum(), 2, MidpointRounding.AwayFromZero));

    /// <summary>Any two are more than a tenth apart, so that a swap moves more than a cent.</summary>
    private static Queue<decimal> DistinctAmounts(Random random)
    {
        var amounts = Enumerable.Range(1, 900).Select(whole => whole + (random.Next(1, 80) * 0.01m)).ToArray();
        random.Shuffle(amounts);
        return new Queue<decimal>(amounts);
    }
}

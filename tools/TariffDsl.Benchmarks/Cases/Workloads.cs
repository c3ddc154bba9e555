using System.Globalization;
using System.Text.RegularExpressions;

namespace TariffDsl.Benchmarks;

/// <summary>The cases that can be named on the command line.</summary>
internal static class Workloads
{
    public const string Help =
        "month, year, wide, quarter, quotients, or retail, quarter or quotients with a number of accounts, as in retail200. "
        + "Add -by-party, -by-time or -shuffled for another order of rows.";

    public static Workload Named(string name)
    {
        foreach (var order in Enum.GetValues<RowOrder>())
        {
            var suffix = SuffixOf(order);
            if (name.EndsWith(suffix, StringComparison.Ordinal))
            {
                return WithStem(name[..^suffix.Length]) with { Order = order };
            }
        }

        return WithStem(name);
    }

    public static string SuffixOf(RowOrder order) => "-" + WordsFor(order).Replace(' ', '-');

    public static string WordsFor(RowOrder order) =>
        order switch
        {
            RowOrder.ByParty => "by party",
            RowOrder.ByTime => "by time",
            RowOrder.Shuffled => "shuffled",
            _ => throw new ArgumentOutOfRangeException(nameof(order)),
        };

    private static Workload WithStem(string stem) =>
        stem switch
        {
            "month" => new Market(stem, "2012-11"),
            "year" => new Market(stem, "2012"),
            "wide" => new Market(stem, "2012-11", Customers: 5000, Meters: 6000),
            "quarter" => new QuarterHourRetail(QuarterHourRetail.UsualAccounts),
            "quotients" => new QuotientRetail(QuarterHourRetail.UsualAccounts),
            _ => SizedRetail(stem),
        };

    private static Retail SizedRetail(string stem)
    {
        var match = TariffAndAccounts().Match(stem);
        if (!match.Success)
        {
            throw new InvalidOperationException($"There is no case '{stem}'. Name {Help}");
        }

        var accounts = int.Parse(match.Groups["accounts"].Value, CultureInfo.InvariantCulture);
        return match.Groups["tariff"].Value switch
        {
            "retail" => new HourlyRetail(accounts),
            "quarter" => new QuarterHourRetail(accounts),
            _ => new QuotientRetail(accounts),
        };
    }

    private static Regex TariffAndAccounts() =>
        new("^(?<tariff>retail|quarter|quotients)(?<accounts>[1-9][0-9]{0,5})$");
}

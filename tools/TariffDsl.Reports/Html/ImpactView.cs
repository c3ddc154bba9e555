using TariffDsl.Comparison;
using TariffDsl.Reports.Diff;

namespace TariffDsl.Reports.Html;

/// <summary>
/// An impact for the redline's template: a chart of the largest moves, and tables by line and by party.
/// </summary>
internal static class ImpactView
{
    private const int ChartedEachWay = 8;

    public static object Of(Impact impact)
    {
        var moved = impact.ByParty.Where(party => party.Change != 0).ToList();
        var charted =
            moved.Count <= 2 * ChartedEachWay ? moved : [.. moved[..ChartedEachWay], .. moved[^ChartedEachWay..]];
        return new
        {
            impact.Period,
            impact.Currency,
            Party = impact.PartyName,
            Summary = impact.Summary(),
            Uncharted = moved.Count - charted.Count,
            Chart = Chart(impact, charted).ToList(),
            Lines = Lines(impact).ToList(),
            Parties = Parties(impact).ToList(),
        };
    }

    private static IEnumerable<object> Chart(Impact impact, List<ImpactTotal> parties)
    {
        var bars = new Bars(parties.Select(party => party.Change));
        return parties.Select(party => new
        {
            party.Name,
            Amounts = Amounts(impact, party.Before, party.After),
            Percent = party.Percent(),
            Bar = bars.Of(party.Change),
        });
    }

    private static IEnumerable<object> Lines(Impact impact)
    {
        var bars = new Bars(impact.ByLine.SelectMany(line => new[] { line.Rises, line.Falls }));
        return impact.ByLine.Select(line => new
        {
            line.Name,
            line.Title,
            Rises = impact.Signed(line.Rises),
            Falls = impact.Signed(line.Falls),
            Change = impact.Signed(line.Change),
            Bar = bars.Of(line.Rises, line.Falls),
        });
    }

    private static IEnumerable<object> Parties(Impact impact)
    {
        var rows = impact.Changed.ToLookup(row => row.Party, row => View(impact, row));
        return impact.ByParty.Select(party => new
        {
            party.Name,
            Amounts = Amounts(impact, party.Before, party.After),
            Rows = rows[party.Name].ToList(),
        });
    }

    private static object View(Impact impact, ImpactRow row) =>
        new
        {
            row.Section,
            row.Item,
            row.Title,
            Amounts = Amounts(impact, row.Before, row.After),
        };

    private static string[] Amounts(Impact impact, decimal before, decimal after) =>
        [impact.MinorUnit.Grouped(before), impact.MinorUnit.Grouped(after), impact.Signed(after - before)];
}

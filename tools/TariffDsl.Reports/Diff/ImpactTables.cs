using TariffDsl.Comparison;
using TariffDsl.Diagnostics;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Diff;

/// <summary>An impact as tables and a sentence, for every form of the diff.</summary>
internal static class ImpactTables
{
    /// <summary>Each line of each party that changes.</summary>
    public static Grid ForFiles(this Impact impact) =>
        new(
            [impact.PartyName, "section", "item", "before", "after", "change"],
            impact.Changed.Select(row =>
                new[]
                {
                    row.Party,
                    row.Section,
                    row.Item,
                    GridCell.Money(row.Before),
                    GridCell.Money(row.After),
                    GridCell.Money(row.Change),
                }
            )
        );

    /// <summary>A table by party and one by line, or none if nothing changes.</summary>
    public static List<Grid> ForReaders(this Impact impact) =>
        impact.ByParty.Count == 0
            ? []
            :
            [
                new(
                    [impact.PartyName, "before", "after", "change", "%"],
                    impact.ByParty.Select(party =>
                        new[]
                        {
                            party.Name,
                            Amount(party.Before),
                            Amount(party.After),
                            Change(party.Change),
                            new GridCell(party.Percent(), party.Change),
                        }
                    )
                ),
                new(
                    ["line", "before", "after", "rises", "falls", "change"],
                    impact.ByLine.Select(line =>
                        new[]
                        {
                            line.Name,
                            Amount(line.Before),
                            Amount(line.After),
                            Change(line.Rises),
                            Change(line.Falls),
                            Change(line.Change),
                        }
                    )
                ),
            ];

    public static string Summary(this Impact impact)
    {
        var (more, less) = (
            impact.ByParty.Where(party => party.Change > 0).ToList(),
            impact.ByParty.Where(party => party.Change < 0).ToList()
        );
        return impact.ByParty.Count == 0
            ? $"No amount changes, of {Numbers.Readable(impact.Rows.Count)} compared."
            : $"{Paying(more, "more")}; {Paying(less, "less")}. The net change is {Signed(impact.ByParty.Sum(party => party.Change))} {impact.Currency}.";

        string Paying(List<ImpactTotal> parties, string way) =>
            $"{Numbers.Count(parties.Count, impact.PartyName)} {(parties.Count == 1 ? "pays" : "pay")} "
            + (
                parties.Count == 0
                    ? way
                    : $"{Numbers.Money(Math.Abs(parties.Sum(party => party.Change)))} {impact.Currency} {way}"
            );
    }

    public static string Percent(this ImpactTotal total) =>
        total.Before == 0 ? "" : Signed(Math.Round(total.Change / Math.Abs(total.Before) * 100, 2)) + "%";

    public static string Signed(decimal amount) => (amount > 0 ? "+" : "") + Numbers.Money(amount);

    private static GridCell Amount(decimal amount) => new(Numbers.Money(amount), amount);

    private static GridCell Change(decimal amount) => new(Signed(amount), amount);
}

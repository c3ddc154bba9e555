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
    public static List<Grid> ForReaders(this Impact impact)
    {
        if (impact.ByParty.Count == 0)
        {
            return [];
        }

        return
        [
            new([impact.PartyName, "before", "after", "change", "%"], impact.ByParty.Select(RowOfParty)),
            new(["line", "before", "after", "rises", "falls", "change"], impact.ByLine.Select(RowOfLine)),
        ];
    }

    public static string Summary(this Impact impact)
    {
        if (impact.ByParty.Count == 0)
        {
            return $"No amount changes, of {Numbers.Readable(impact.Rows.Count)} compared.";
        }

        var changes = impact.ByParty.Select(party => party.Change).ToList();
        var more = Paying(impact, changes.FindAll(change => change > 0), "more");
        var less = Paying(impact, changes.FindAll(change => change < 0), "less");
        return $"{more}; {less}. The net change is {Signed(changes.Sum())} {impact.Currency}.";
    }

    public static string Percent(this ImpactTotal total) =>
        total.Before == 0 ? "" : Signed(Math.Round(total.Change / Math.Abs(total.Before) * 100, 2)) + "%";

    public static string Signed(decimal amount) => (amount > 0 ? "+" : "") + Numbers.Money(amount);

    private static string Paying(Impact impact, List<decimal> changes, string way)
    {
        var parties = Numbers.Count(changes.Count, impact.PartyName);
        if (changes.Count == 0)
        {
            return $"{parties} pay {way}";
        }

        var verb = changes.Count == 1 ? "pays" : "pay";
        return $"{parties} {verb} {Numbers.Money(Math.Abs(changes.Sum()))} {impact.Currency} {way}";
    }

    private static GridCell[] RowOfParty(ImpactTotal party) =>
        [
            party.Name,
            Amount(party.Before),
            Amount(party.After),
            Change(party.Change),
            new(party.Percent(), party.Change),
        ];

    private static GridCell[] RowOfLine(ImpactTotal line) =>
        [
            line.Name,
            Amount(line.Before),
            Amount(line.After),
            Change(line.Rises),
            Change(line.Falls),
            Change(line.Change),
        ];

    private static GridCell Amount(decimal amount) => new(Numbers.Money(amount), amount);

    private static GridCell Change(decimal amount) => new(Signed(amount), amount);
}

using System.Globalization;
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
                    GridCell.Money(row.Before, impact.MinorUnit),
                    GridCell.Money(row.After, impact.MinorUnit),
                    GridCell.Money(row.Change, impact.MinorUnit),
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
            new([impact.PartyName, "before", "after", "change", "%"], impact.ByParty.Select(impact.RowOfParty)),
            new(["line", "before", "after", "rises", "falls", "change"], impact.ByLine.Select(impact.RowOfLine)),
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
        return $"{more}; {less}. The net change is {impact.Signed(changes.Sum())} {impact.Currency}.";
    }

    public static string Percent(this ImpactTotal total)
    {
        if (total.Before == 0)
        {
            return "";
        }

        var percent = Math.Round(total.Change / Math.Abs(total.Before) * 100, 2);
        return $"{PlusOf(percent)}{percent.ToString("#,0.00", CultureInfo.InvariantCulture)}%";
    }

    public static string Signed(this Impact impact, decimal amount) =>
        PlusOf(amount) + impact.MinorUnit.Grouped(amount);

    private static string PlusOf(decimal number) => number > 0 ? "+" : "";

    private static string Paying(Impact impact, List<decimal> changes, string way)
    {
        var parties = Numbers.Count(changes.Count, impact.PartyName);
        if (changes.Count == 0)
        {
            return $"{parties} pay {way}";
        }

        var verb = changes.Count == 1 ? "pays" : "pay";
        return $"{parties} {verb} {impact.MinorUnit.Grouped(Math.Abs(changes.Sum()))} {impact.Currency} {way}";
    }

    private static GridCell[] RowOfParty(this Impact impact, ImpactTotal party) =>
        [
            party.Name,
            impact.Amount(party.Before),
            impact.Amount(party.After),
            impact.Change(party.Change),
            new(party.Percent(), party.Change),
        ];

    private static GridCell[] RowOfLine(this Impact impact, ImpactTotal line) =>
        [
            line.Name,
            impact.Amount(line.Before),
            impact.Amount(line.After),
            impact.Change(line.Rises),
            impact.Change(line.Falls),
            impact.Change(line.Change),
        ];

    private static GridCell Amount(this Impact impact, decimal amount) => new(impact.MinorUnit.Grouped(amount), amount);

    private static GridCell Change(this Impact impact, decimal amount) => new(impact.Signed(amount), amount);
}

using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl.Reports.Plain;

/// <summary>
/// The statement for a person: each party's lines and total, then what was recovered against what was owed.
/// </summary>
internal static class StatementText
{
    private const string Indent = "  ";

    public static void Write(Statement statement, TextWriter writer)
    {
        var calculation = statement.Calculation;
        writer.WriteLine(TextTable.Printable(calculation.Pack.Name));
        writer.WriteLine(
            $"Statement for {PeriodText.Format(calculation.Days)}, in {statement.Currency}. "
                + $"The {statement.PartyName} pays a positive amount."
        );
        if (calculation.Rules.AsOf is { } day)
        {
            writer.WriteLine($"Settled under the versions in force on {day}.");
        }

        foreach (var (name, value) in calculation.Options.Set)
        {
            writer.WriteLine(TextTable.Printable($"Settled with {name} set to {value}."));
        }

        var totals = new Dictionary<string, decimal>();
        var bills = 0;
        foreach (var bill in BillsOf(statement))
        {
            var party = bill[0].Party;
            WriteBill(party, bill[0].Piece.Period.Days, bill, statement.MinorUnit, writer);
            totals[party] = totals.GetValueOrDefault(party) + bill.Sum(line => line.Amount);
            bills++;
        }

        if (bills == 0)
        {
            writer.WriteLine("\nNothing is billed.");
        }
        else if (bills > 1)
        {
            WriteTotals(statement, totals, writer);
        }

        WriteBalances(statement, writer);
    }

    // The lines of a bill are neighbours, so only one bill is held at a time.
    private static IEnumerable<List<StatementLine>> BillsOf(Statement statement)
    {
        var bill = new List<StatementLine>();
        foreach (var line in statement.Lines)
        {
            if (bill.Count > 0 && !AreOnOneBill(line, bill[0]))
            {
                yield return bill;
                bill = [];
            }

            bill.Add(line);
        }

        if (bill.Count > 0)
        {
            yield return bill;
        }
    }

    private static void WriteBill(
        string party,
        DayRange days,
        IEnumerable<StatementLine> lines,
        MinorUnit unit,
        TextWriter writer
    )
    {
        writer.WriteLine($"\n{TextTable.Printable(party)}, {days.First} to {days.Last}");
        GridCell[] total = ["", "Total", "", "", GridCell.Total(lines, unit), ""];
        var rows = lines.Select(line => Row(line, unit)).Append(total);
        var grid = new Grid(["Section", "Line", "Item", "Days", "Amount", "Version"], rows);
        TextTable.Write(grid, writer, Indent);
    }

    private static GridCell[] Row(StatementLine line, MinorUnit unit) =>
        [
            line.Section,
            line.Title + (line.IsPassedThrough ? " (passed through)" : ""),
            line.Item,
            line.Piece.Days == line.Piece.Period.Days ? "" : line.Piece.Days.ToString(),
            GridCell.Money(line.Amount, unit),
            GridCell.Of(line.Version),
        ];

    private static void WriteTotals(Statement statement, Dictionary<string, decimal> totals, TextWriter writer)
    {
        writer.WriteLine("\nTotals");
        var heading = char.ToUpperInvariant(statement.PartyName[0]) + statement.PartyName[1..];
        var rows = totals
            .OrderBy(party => party.Key, StringComparer.Ordinal)
            .Select(party => new[] { party.Key, GridCell.Money(party.Value, statement.MinorUnit) })
            .Append(["Total", GridCell.Money(totals.Values.Sum(), statement.MinorUnit)]);
        TextTable.Write(new Grid([heading, "Amount"], rows), writer, Indent);
    }

    private static bool AreOnOneBill(StatementLine line, StatementLine other) =>
        line.Party == other.Party && line.Piece.Period.Days == other.Piece.Period.Days;

    private static void WriteBalances(Statement statement, TextWriter writer)
    {
        if (statement.Balances.Count == 0)
        {
            return;
        }

        writer.WriteLine($"\nRecovered from every {statement.PartyName}, against what was owed");
        string[] columns = ["Section", "Line", "Item", "Owed", "Recovered", "Rounding residue", "Proof"];
        TextTable.Write(new Grid(columns, RoundedBalance.Of(statement).Select(Row)), writer, Indent);
    }

    private static GridCell[] Row(RoundedBalance balance) =>
        [.. balance.Cells, balance.Owed is null ? "not proved" : ""];
}

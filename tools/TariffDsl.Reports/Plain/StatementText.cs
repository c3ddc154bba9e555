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

        foreach (var bill in statement.Lines.GroupBy(line => (line.Piece.Period.Days, line.Party)))
        {
            WriteBill(bill.Key.Party, bill.Key.Days, bill, writer);
        }

        WriteTotals(statement, writer);
        WriteBalances(statement, writer);
    }

    private static void WriteBill(string party, DayRange days, IEnumerable<StatementLine> lines, TextWriter writer)
    {
        writer.WriteLine($"\n{TextTable.Printable(party)}, {days.First} to {days.Last}");
        GridCell[] total = ["", "Total", "", "", TotalOf(lines), ""];
        var grid = new Grid(["Section", "Line", "Item", "Days", "Amount", "Version"], lines.Select(Row).Append(total));
        TextTable.Write(grid, writer, Indent);
    }

    private static GridCell TotalOf(IEnumerable<StatementLine> lines) => GridCell.Money(lines.Sum(line => line.Amount));

    private static GridCell[] Row(StatementLine line) =>
        [
            line.Section,
            line.Title + (line.IsPassedThrough ? " (passed through)" : ""),
            line.Item,
            line.Piece.Days == line.Piece.Period.Days ? "" : line.Piece.Days.ToString(),
            GridCell.Money(line.Amount),
            GridCell.Of(line.Version),
        ];

    private static void WriteTotals(Statement statement, TextWriter writer)
    {
        if (statement.Lines.Count == 0)
        {
            writer.WriteLine("\nNothing is billed.");
            return;
        }

        if (statement.Lines.All(line => AreOnOneBill(line, statement.Lines[0])))
        {
            return;
        }

        writer.WriteLine("\nTotals");
        var heading = char.ToUpperInvariant(statement.PartyName[0]) + statement.PartyName[1..];
        var rows = statement
            .Lines.GroupBy(line => line.Party)
            .OrderBy(party => party.Key, StringComparer.Ordinal)
            .Select(party => new[] { party.Key, TotalOf(party) })
            .Append(["Total", TotalOf(statement.Lines)]);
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
        TextTable.Write(new Grid(columns, statement.Balances.Select(Row)), writer, Indent);
    }

    private static GridCell[] Row(Balance balance)
    {
        var owed = balance.Owed is { } exact ? Compilation.Arithmetic.Round(exact, 2) : (decimal?)null;
        return
        [
            balance.Section,
            balance.Title,
            balance.Item,
            GridCell.Money(owed),
            GridCell.Money(balance.Billed),
            GridCell.Money(balance.Billed - owed),
            owed is null ? "not proved" : "",
        ];
    }
}

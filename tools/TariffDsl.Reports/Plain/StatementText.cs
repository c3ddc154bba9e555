using TariffDsl.Time;

namespace TariffDsl.Reports.Plain;

/// <summary>The statement for a person: each party's lines and total, then what was recovered against what was owed.</summary>
internal static class StatementText
{
    public static void Write(Statement statement, TextWriter writer)
    {
        var calculation = statement.Calculation;
        writer.WriteLine(TextTable.Printable(calculation.Pack.Name));
        writer.WriteLine(
            $"Statement for {PeriodText.Format(calculation.Days)}, in {statement.Currency}. The {statement.PartyName} pays a positive amount."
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
            writer.WriteLine($"\n{TextTable.Printable(bill.Key.Party)}, {bill.Key.Days.First} to {bill.Key.Days.Last}");
            GridCell[] total = ["", "Total", "", "", GridCell.Money(bill.Sum(line => line.Amount)), ""];
            TextTable.Write(
                new Grid(["Section", "Line", "Item", "Days", "Amount", "Version"], bill.Select(Row).Append(total)),
                writer,
                "  "
            );
        }

        WriteTotals(statement, writer);
        WriteBalances(statement, writer);
    }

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
        }
        else if (
            statement.Lines.Any(line =>
                line.Party != statement.Lines[0].Party || line.Piece.Period.Days != statement.Lines[0].Piece.Period.Days
            )
        )
        {
            writer.WriteLine("\nTotals");
            var parties = statement
                .Lines.GroupBy(line => line.Party)
                .OrderBy(party => party.Key, StringComparer.Ordinal);
            var rows = parties.Select(party => new[] { party.Key, GridCell.Money(party.Sum(line => line.Amount)) });
            var heading = char.ToUpperInvariant(statement.PartyName[0]) + statement.PartyName[1..];
            TextTable.Write(
                new Grid(
                    [heading, "Amount"],
                    rows.Append(["Total", GridCell.Money(statement.Lines.Sum(line => line.Amount))])
                ),
                writer,
                "  "
            );
        }
    }

    private static void WriteBalances(Statement statement, TextWriter writer)
    {
        if (statement.Balances.Count == 0)
        {
            return;
        }

        writer.WriteLine($"\nRecovered from every {statement.PartyName}, against what was owed");
        var rows = statement.Balances.Select(balance =>
        {
            var owed = balance.Owed is { } exact ? Compilation.Arithmetic.Round(exact, 2) : (decimal?)null;
            return new[]
            {
                balance.Section,
                balance.Title,
                balance.Item,
                GridCell.Money(owed),
                GridCell.Money(balance.Billed),
                GridCell.Money(balance.Billed - owed),
                owed is null ? "not proved" : "",
            };
        });
        TextTable.Write(
            new Grid(["Section", "Line", "Item", "Owed", "Recovered", "Rounding residue", "Proof"], rows),
            writer,
            "  "
        );
    }
}

using TariffDsl.Reports.Plain;
using TariffDsl.Time;

namespace TariffDsl.Reports.Resettling;

/// <summary>A resettlement for a person: the lines that changed, then who owes and who is owed.</summary>
internal static class ResettlementText
{
    private const string Indent = "  ";
    private const int MostCorrections = 20;

    public static void Write(ResettlementFacts facts, TextWriter writer)
    {
        string[] heading = [$"{facts.Tariff}: resettlement", .. facts.Terms(), facts.Signs];
        foreach (var sentence in heading)
        {
            writer.WriteLine(TextTable.Printable(sentence));
        }

        WriteCorrections(facts.Corrections, writer);
        if (facts.Lines.Count > 0)
        {
            writer.WriteLine("\nLines that changed");
            TextTable.Write(Lines(facts), writer, Indent);
            writer.WriteLine("\nWho owes and who is owed");
            TextTable.Write(Parties(facts), writer, Indent);
        }

        writer.WriteLine($"\n{TextTable.Printable(facts.Summary())}");
    }

    private static void WriteCorrections(CorrectionRows corrections, TextWriter writer)
    {
        if (corrections.IsEmpty)
        {
            return;
        }

        writer.WriteLine("\nWhat the corrections replaced");
        TextTable.Write(corrections.First(MostCorrections), writer, Indent);
        if (corrections.Beyond(MostCorrections) is { } rest)
        {
            writer.WriteLine(Indent + rest);
        }
    }

    // A table leaves out a column that is all empty, so days that every line shares are said only in the heading.
    private static Grid Lines(ResettlementFacts facts)
    {
        var figures = new ShownFigures(facts);
        var whole = facts.Result.Statement.Calculation.Days;
        var showsDays = facts.Lines.Any(line => ResettlementFacts.DaysOf(line) != whole);
        var showsPaid = facts.Lines.DistinctBy(line => line.Paid).Skip(1).Any();
        return new Grid(
            ["period", facts.PartyName, "section", "item", "paid", .. figures.Headers],
            facts.Lines.Select(RowOf)
        );

        GridCell[] RowOf(Adjustment line) =>
            [
                showsDays ? PeriodText.Format(ResettlementFacts.DaysOf(line)) : "",
                line.Party,
                line.Section,
                line.Item,
                showsPaid && line.Paid is { } paid ? GridCell.Of(paid) : "",
                .. figures.CellsOf(AdjustmentTotal.Of(line)),
            ];
    }

    private static Grid Parties(ResettlementFacts facts)
    {
        var figures = new ShownFigures(facts);
        var rows = facts.Parties.ConvertAll(party => RowOf(party, ResettlementFacts.StandingOf(party)));
        if (rows.Count > 1)
        {
            rows.Add(RowOf(facts.Total, ""));
        }

        return new Grid([facts.PartyName, "standing", .. figures.Headers], rows);

        GridCell[] RowOf(AdjustmentTotal total, string standing) => [total.Name, standing, .. figures.CellsOf(total)];
    }
}

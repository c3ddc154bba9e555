using TariffDsl.Data.Csv;
using TariffDsl.Time;

namespace TariffDsl.Reports.Plain;

/// <summary>Streams a statement as CSV, spelling only once what the lines of a piece share.</summary>
internal static class StatementCsv
{
    public static void Write(Statement statement, TextWriter writer)
    {
        CsvReport.Write(new Grid(Grid.ColumnsOf(statement), Rows: []), writer);
        var pieces = new Dictionary<object, SharedText>(ReferenceEqualityComparer.Instance);
        foreach (var line in statement.Lines)
        {
            if (!pieces.TryGetValue(line.Piece, out var shared))
            {
                pieces[line.Piece] = shared = new SharedText(line);
            }

            writer.Write(shared.BeforeParty);
            writer.Write(Field(line.Party));
            writer.Write(shared.BeforeItem);
            writer.Write(Field(line.Item));
            writer.Write(shared.BeforeAmount);
            writer.Write(statement.MinorUnit.Plain(line.Amount));
            writer.Write(shared.AfterAmount);
        }
    }

    private static string Field(string text) => CsvText.Quoted(CsvText.Guarded(text));

    private sealed class SharedText(StatementLine line)
    {
        public string BeforeParty { get; } = $"{Day.Of(line.Start)},{Day.Of(line.End)},";

        public string BeforeItem { get; } = $",{Field(line.Section)},";

        public string BeforeAmount { get; } = $",{Field(line.Name)},";

        public string AfterAmount { get; } = $",{Day.Of(line.Version)}\n";
    }
}

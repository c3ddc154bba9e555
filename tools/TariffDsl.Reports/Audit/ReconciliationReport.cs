using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Audit;

/// <summary>The lines on which an invoice and the rules part, each with the way to have it explained.</summary>
internal sealed class ReconciliationReport(Reconciliation result, Func<ExplainRequest, string> describe)
{
    private const int HeadingLines = 2;

    private static readonly string[] FigureColumns =
    [
        "section",
        "item",
        "status",
        "invoiced",
        "computed",
        "difference",
    ];

    private MinorUnit Unit => result.Statement.MinorUnit;

    public Grid ToGrid() =>
        new(
            [result.Statement.PartyName, .. FigureColumns, "start", "end", "explain"],
            result.Discrepancies.Select(CellsOf)
        );

    public void WriteJson(Stream stream) => JsonReport.Write(stream, json =>
        {
            json.WriteNumber("compared", result.Compared);
            json.WriteRows("differences", ToGrid());
            json.WriteDiagnostics("notices", result.InputNotices);
        });

    public void WriteText(TextWriter writer)
    {
        var compared = Numbers.Count(result.Compared, "line");
        if (result.Discrepancies.Count == 0)
        {
            writer.WriteLine($"The invoice agrees with the rules on all {compared}.");
            return;
        }

        WriteTable(writer);
        var net = result.Discrepancies.Sum(line => line.Difference);

        // A part of a cent is of no account, but a part of a coarser unit is.
        var isShown = Unit.Divides(net) || Unit.Places >= MinorUnit.CentPlaces;
        var size = isShown ? Unit.Grouped(Math.Abs(net)) : Numbers.Readable(Math.Abs(net));
        var amount = $"{size} {result.Statement.Currency}";
        writer.WriteLine(
            $"\n{result.Discrepancies.Count} of {compared} to look into. "
                + $"On those, the invoice is {amount} {(net < 0 ? "lower" : "higher")} in all."
        );
    }

    private static string StatusOf(Discrepancy line) =>
        line switch
        {
            { Invoiced: null } => "missing",
            { Computed: null } => "unexpected",
            _ => "differs",
        };

    // An invoice may hold fractions of a cent, and hiding them would show two equal amounts as differing.
    private GridCell Amount(decimal? amount) =>
        amount is { } exact && !Unit.Divides(exact)
            ? new GridCell(Numbers.Exact(exact), exact)
            : GridCell.Money(amount, Unit);

    private GridCell[] CellsOf(Discrepancy line) =>
        [
            line.Party,
            line.Section,
            line.Item,
            StatusOf(line),
            Amount(line.Invoiced),
            Amount(line.Computed),
            Amount(line.Difference),
            GridCell.Of(line.Start),
            GridCell.Of(line.End),
            HowToExplain(line),
        ];

    private string HowToExplain(Discrepancy line) => line.Explain is null ? "" : describe(line.Explain);

    // Each command goes on a line of its own under its row, where it can be copied whole.
    private void WriteTable(TextWriter writer)
    {
        using var table = new StringWriter { NewLine = "\n" };
        TextTable.Write(new Grid(TableColumns(), ToGrid().Rows), table);
        var lines = table.ToString().Split('\n');
        Array.ForEach(lines[..HeadingLines], writer.WriteLine);
        foreach (var (text, discrepancy) in lines.Skip(HeadingLines).Zip(result.Discrepancies))
        {
            writer.WriteLine(text);
            if (HowToExplain(discrepancy) is { Length: > 0 } command)
            {
                writer.WriteLine($"    {TextTable.Printable(command)}");
            }
        }
    }

    private List<string> TableColumns()
    {
        List<string> columns = [result.Statement.PartyName, .. FigureColumns];
        var first = result.Discrepancies[0];
        if (result.Discrepancies.Any(line => line.Start != first.Start || line.End != first.End))
        {
            columns.AddRange("start", "end");
        }

        return columns;
    }
}

using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Data;
using TariffDsl.Diagnostics;
using TariffDsl.Reports.Plain;
using TariffDsl.Settlement;
using TariffDsl.Time;

namespace TariffDsl.Cli.Verbs;

internal sealed class ReconcileVerb : Verb
{
    private readonly Argument<string> _invoice;
    private readonly RunInputs _inputs;
    private readonly Option<string> _tolerance;
    private readonly OutputOptions _output;

    public ReconcileVerb()
        : base(
            "reconcile",
            "Check an invoice against the rules.",
            "tariff reconcile invoice.xlsx data/ --period 2030-11 --tolerance 0.05"
        )
    {
        _invoice = Declare(
            new Argument<string>("INVOICE")
            {
                Description = "A file with the party's column, section, item and amount.",
            }
        );
        _inputs = new RunInputs(this, dataIsRequired: true);
        _tolerance = Declare(
            new Option<string>("--tolerance")
            {
                HelpName = "AMOUNT",
                Description = "The largest difference to pass over.",
                DefaultValueFactory = _ => "0",
            }
        );
        _output = new OutputOptions(this, "table", "csv", "json", "xlsx");
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var (output, text) = (_output.Read(parsed, terminal), parsed.GetRequiredValue(_tolerance));
        var tolerance =
            Numbers.TryParseExact(text, out var amount) && amount >= 0
                ? amount
                : throw UsageProblems.BadValue(_tolerance.Name, text, "give an amount such as 0.01");
        var result = _inputs.Use(parsed, terminal, settles: true, work: (data, options) =>
        {
            var invoice = InvoiceReader.Read(parsed.GetRequiredValue(_invoice), data.Pack);
            return new Reconciliation(invoice, Settler.Settle(data, options), tolerance);
        });

        var statement = result.Statement;
        var grid = new Grid(
            [
                statement.PartyName,
                "section",
                "item",
                "status",
                "invoiced",
                "computed",
                "difference",
                "start",
                "end",
                "explain",
            ],
            result.Discrepancies.Select(line =>
                new[]
                {
                    line.Party,
                    line.Section,
                    line.Item,
                    line.Status,
                    Amount(line.Invoiced),
                    Amount(line.Computed),
                    Amount(line.Difference),
                    GridCell.Of(Days.ToDate(line.Days.First)),
                    GridCell.Of(Days.ToDate(line.Days.Last)),
                    ExplainCommand(parsed, statement, line),
                }
            )
        );
        switch (output.Format)
        {
            case "table":
                output.Write(writer => WriteText(result, grid, writer));
                break;
            case "json":
                output.WriteBytes(stream => JsonReport.Write(stream, json =>
                    {
                        json.WriteNumber("compared", result.Compared);
                        json.WriteRows("differences", grid);
                        json.WriteDiagnostics("notices", result.Notices);
                    }));
                break;
            default:
                output.Write(grid);
                break;
        }

        terminal.Report([
            .. result.Notices,
            .. result.OtherParties > 0
                ? [UsageProblems.NotOnInvoice(result.OtherParties, statement.PartyName)]
                : Array.Empty<Diagnostic>(),
        ]);
        return result.Discrepancies.Count > 0 ? ExitStatus.Differs : ExitStatus.Done;
    }

    // An invoice may hold fractions of a cent, and hiding them would show two equal amounts as differing.
    private static GridCell Amount(decimal? amount) =>
        amount is { } exact && exact != Math.Round(exact, LineSettler.CentPlaces)
            ? new GridCell(Numbers.Exact(exact), exact)
            : GridCell.Money(amount);

    private static void WriteText(Reconciliation result, Grid grid, TextWriter writer)
    {
        if (result.Discrepancies.Count == 0)
        {
            writer.WriteLine($"The invoice agrees with the rules on all {Numbers.Count(result.Compared, "line")}.");
            return;
        }

        // Each command goes on a line of its own under its row, where it can be copied whole.
        var shown =
            result.Discrepancies.DistinctBy(line => line.Days).Count() > 1
                ? grid.Columns.Count - 1
                : grid.Columns.Count - 3;
        using var table = new StringWriter { NewLine = "\n" };
        TextTable.Write(new Grid([.. grid.Columns.Take(shown)], grid.Rows), table);
        var lines = table.ToString().Split('\n');
        writer.WriteLine($"{lines[0]}\n{lines[1]}");
        foreach (var (line, row) in lines.Skip(2).Zip(grid.Rows))
        {
            writer.WriteLine(row[^1].Text.Length > 0 ? $"{line}\n    {TextTable.Printable(row[^1].Text)}" : line);
        }

        var net = result.Discrepancies.Sum(line => line.Difference);
        writer.WriteLine(
            $"\n{result.Discrepancies.Count} of {Numbers.Count(result.Compared, "line")} to look into. On those, the invoice is {Numbers.Money(Math.Abs(net))} {result.Statement.Currency} {(net < 0 ? "lower" : "higher")} in all."
        );
    }

    // For a line that the rules do not bill, the formula is explained instead: it shows why the amount is zero.
    private string ExplainCommand(ParseResult parsed, Statement statement, Discrepancy line)
    {
        var (calculation, where) = (
            statement.Calculation,
            new Dictionary<string, string> { [statement.PartyName] = line.Party }
        );
        var rule = calculation.Pack.Lines.Find(known =>
            known.Id == line.Section
            && calculation.Rules.LifeOf(known).Overlaps(line.Days)
            && (known.ItemDimension is not null || known.ItemLabel == line.Item)
        );
        if (rule is null)
        {
            return "";
        }

        if (line.Item.Length > 0 && (line.Computed is not null || rule.ItemDimension is not null))
        {
            where[line.Computed is null ? rule.ItemDimension!.Name : "item"] = line.Item;
        }

        var options = calculation.Options with { Period = PeriodText.Format(line.Days), Only = [], Where = where };
        return Terminal.CommandText([
            "tariff",
            "explain",
            line.Computed is null ? rule.Symbol.Name : line.Section,
            .. _inputs.DataPaths(parsed),
            .. RunFlags.Arguments(options),
            .. _inputs.PackArguments(parsed),
        ]);
    }
}

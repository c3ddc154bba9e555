using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Diagnostics;
using TariffDsl.Queries;
using TariffDsl.Reports.Plain;
using TariffDsl.Settlement;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Cli.Verbs;

internal sealed class ExtractVerb : Verb
{
    private readonly RunInputs _inputs;
    private readonly Option<string> _out;

    public ExtractVerb()
        : base(
            "extract",
            "Write the least data with which one party can reproduce its own statement.",
            "tariff extract data/ --period 2030-11 --where customer=C007 --out C007/"
        )
    {
        _inputs = new RunInputs(this, dataIsRequired: true);
        _out = Declare(
            new Option<string>("--out")
            {
                HelpName = "DIR",
                Description = "A new or empty folder.",
                Required = true,
            }
        );
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var folder = parsed.GetRequiredValue(_out);
        WholeFiles.RequireEmpty(folder);
        var extract = _inputs.Use(parsed, terminal, settles: true, work: (data, options) =>
            options.Where.Count == 1 && options.Where.TryGetValue(data.Pack.Party.Name, out var party)
                ? Extractor.For(party, data, options)
                : throw UsageProblems.Needs(
                    $"one {data.Pack.Party.Name}, and no other index",
                    $"add --where {data.Pack.Party.Name}=NAME"
                )
        );

        var (pack, options) = (extract.Statement.Calculation.Pack, extract.Statement.Calculation.Options);
        var again = RunFlags.Arguments(options with { Where = new Dictionary<string, string>() }).ToList();
        WholeFiles.WriteFolder(folder, staged =>
        {
            var names = new FileNames();
            foreach (var (name, grid) in Tables(extract, pack.Calendar))
            {
                WholeFiles.WriteTextFile(Path.Combine(staged, names.Claim(name) + ".csv"), writer =>
                    CsvReport.Write(grid, writer)
                );
            }

            WholeFiles.WriteTextFile(Path.Combine(staged, "README.md"), writer =>
                writer.WriteLine(
                    $"# Data behind one statement\n\nThese files hold one {pack.Party.Name}'s own rows, and the market's totals that its lines are shared by.\n"
                        + $"With the rules of the {pack.Name}, this reproduces its statement:\n\n    {Terminal.CommandText(["tariff", "run", ".", .. again])}"
                )
            );
        });
        terminal.Report(extract.Statement.Notices);
        terminal.Say(
            $"Wrote {Numbers.Count(extract.Values.Count, "value")} that reproduce {Numbers.Count(extract.Statement.Lines.Count, "line")}:"
        );
        terminal.Say(
            "  " + Terminal.CommandText(["tariff", "run", folder, .. again, .. _inputs.PackArguments(parsed)])
        );
        return ExitStatus.Done;
    }

    private static IEnumerable<(string Name, Grid Grid)> Tables(Extract extract, TariffCalendar calendar)
    {
        foreach (var table in extract.Values.GroupBy(value => (value.Symbol, Grain: GrainOf(value.Time, calendar))))
        {
            var (symbol, grain) = table.Key;
            string[] time = grain is { } known ? [known.Noun()] : [];
            var rows = table.Select(value =>
                (GridCell[])
                    [
                        .. value.Members.Select(member => new GridCell(member)),
                        .. time.Select(_ => new GridCell(
                            grain == Grain.Period ? value.Time.Days.ToString() : value.Time.Label(calendar)
                        )),
                        new GridCell(Numbers.Exact(value.Value), value.Value),
                    ]
            );
            yield return (
                string.Join("-by-", [symbol.Name, .. time]),
                new Grid([.. symbol.Dimensions.Select(dimension => dimension.Name), .. time, symbol.Name], rows)
            );
        }

        if (!extract.HasOwnValues)
        {
            yield return (
                $"{extract.Statement.PartyName}-list",
                new Grid(
                    [extract.Statement.PartyName],
                    [
                        [extract.Party],
                    ]
                )
            );
        }

        foreach (var table in extract.Attributes.GroupBy(entry => entry.Attribute))
        {
            yield return (
                $"{table.Key.Owner.Name}-{table.Key.Name}",
                new Grid(
                    [table.Key.Owner.Name, table.Key.Name],
                    table.Select(entry => new GridCell[] { entry.Member, entry.Value })
                )
            );
        }
    }

    private static Grain? GrainOf(Extent time, TariffCalendar calendar) =>
        time == Extent.Always ? null
        : time.IsHour ? Grain.Hour
        : new[] { Grain.Day, Grain.Month, Grain.Quarter, Grain.Year }
            .Where(grain => calendar.DaysOf(grain, calendar.Holding(grain, time.Days.First)) == time.Days)
            .DefaultIfEmpty(Grain.Period)
            .First();
}

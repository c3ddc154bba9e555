using System.CommandLine;
using NodaTime;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;

namespace TariffDsl.Cli.Verbs;

internal sealed class CompareVerb : Verb
{
    private readonly Argument<string[]> _data = new("DATA")
    {
        Description = "Folders or files of period data.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string[]> _tariffs = new("--tariffs")
    {
        HelpName = "PATH…",
        Description = "Packs, folders of packs, or URDB records in files, folders or zips.",
        Required = true,
        AllowMultipleArgumentsPerToken = true,
    };
    private readonly Option<string> _timeZone = new("--time-zone")
    {
        HelpName = "ZONE",
        Description = "The time zone for URDB records, such as America/Denver. A pack keeps its own.",
    };
    private readonly Option<string[]> _utility = new("--utility")
    {
        HelpName = "TEXT",
        Description = "Only utilities whose names hold this text. May be repeated.",
    };
    private readonly Option<string[]> _sector = new("--sector")
    {
        HelpName = "SECTOR",
        Description = "Only this sector, such as Residential. May be repeated.",
    };
    private readonly Option<string> _inForce = new("--in-force")
    {
        HelpName = "DATE",
        Description = "Only tariffs that have started by this date, and are not known to have ended.",
    };
    private readonly RunFlags _flags;
    private readonly OutputOptions _output;

    public CompareVerb()
        : base(
            "compare",
            "Bill the same data under many tariffs, and rank them.",
            "tariff compare data/ --period 2030 --tariffs packs/ records.zip --time-zone America/Denver"
        )
    {
        Add(_data);
        Add(_tariffs);
        _flags = new RunFlags(this, periodIsRequired: true, "--only", "--where", "--set");
        Add(_timeZone);
        Add(_utility);
        Add(_sector);
        Add(_inForce);
        _output = new OutputOptions(this, "table", "csv", "json", "html", "xlsx");
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var output = _output.Read(parsed, terminal);

        var comparison = Compare(parsed, terminal);

        var hasBills = comparison.Tariffs.Any(tariff => tariff.IsSettled);
        if (hasBills)
        {
            output.WriteReport((format, stream) => Report.Write(comparison, format, stream));
        }

        // Only the bills fit in CSV. Every other format has each tariff's reason and notes.
        if (!hasBills || output.Format == ReportFormat.Csv)
        {
            TariffRemarks.Say(comparison, terminal);
        }

        terminal.Report(comparison.Notices);
        return hasBills ? ExitStatus.Done : ExitStatus.Refused;
    }

    private TariffComparison Compare(ParseResult parsed, Terminal terminal)
    {
        var run = _flags.Read(parsed);
        using var progress = terminal.StartProgress();
        var options = new TariffComparisonOptions(run.Period)
        {
            Billing = run.Billing,
            CyclesPath = _flags.CyclesPath(parsed),
            AsOf = run.AsOf,
            Functions = run.Functions,
            TimeZone = parsed.GetValue(_timeZone),
            Utilities = parsed.GetValue(_utility) ?? [],
            Sectors = parsed.GetValue(_sector) ?? [],
            InForce = ReadInForce(parsed),
            Progress = progress.Stage("Comparing tariffs"),
        };
        return TariffComparer.Compare(Wildcards.Expand(parsed.GetValue(_data) ?? []), TariffPaths(parsed), options);
    }

    private string[] TariffPaths(ParseResult parsed)
    {
        var paths = parsed.GetValue(_tariffs) ?? [];
        return Array.Find(paths, path => path.StartsWith("--", StringComparison.Ordinal)) is { } misspelt
            ? throw UsageProblems.UnknownOption(misspelt, this)
            : Wildcards.Expand(paths);
    }

    private LocalDate? ReadInForce(ParseResult parsed)
    {
        if (parsed.GetValue(_inForce) is not { } text)
        {
            return null;
        }

        return Notation.ParseDate(text) ?? throw UsageProblems.BadValue(_inForce.Name, text, Notation.DateRemedy);
    }
}

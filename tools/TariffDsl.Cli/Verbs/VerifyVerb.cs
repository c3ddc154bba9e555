using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;

namespace TariffDsl.Cli.Verbs;

internal sealed class VerifyVerb : Verb
{
    private readonly Argument<string> _record;
    private readonly ScriptsOption _scripts;
    private readonly OutputOptions _output;

    public VerifyVerb()
        : base("verify", "Settle a recorded run again, and say what has changed.", "tariff verify november.json")
    {
        _record = Declare(new Argument<string>("FILE") { Description = "A record that 'run --record' wrote." });
        _scripts = new ScriptsOption(this);
        _output = new OutputOptions(this, "table", "json");
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var output = _output.Read(parsed, terminal);
        var result = Verify(parsed, terminal, output.Path);
        output.WriteReport((format, stream) => Report.Write(result, format, stream));
        return result.IsVerified ? ExitStatus.Done : ExitStatus.Differs;
    }

    private Verification Verify(ParseResult parsed, Terminal terminal, string? reportPath)
    {
        using var progress = terminal.StartProgress();
        var options = new VerifyOptions
        {
            Functions = _scripts.Compiler(parsed),
            ReportPath = reportPath,
            Progress = progress.Stage("Working"),
        };
        return RunRecords.Verify(parsed.GetRequiredValue(_record), options);
    }
}

using System.CommandLine;
using TariffDsl.Binding;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Reports.Plain;
using TariffDsl.Settlement;

namespace TariffDsl.Cli.Verbs;

internal sealed class CheckVerb : Verb
{
    private readonly PackOptions _pack;
    private readonly OutputOptions _output;

    public CheckVerb()
        : base(
            "check",
            "Compile every version of every section, and report all that is wrong.",
            "tariff check --rules my-tariff/"
        )
    {
        (_pack, _output) = (new PackOptions(this), new OutputOptions(this, "table", "json", "sarif"));

        // Taken so that one set of flags serves every verb; checking never runs a function.
        Add(new Option<bool>(ScriptsOption.Name) { Hidden = true });
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var output = _output.Read(parsed, terminal);
        var folder = _pack.Folder(parsed);
        var analysis = PackBinder.Analyze(folder.Read());
        List<Diagnostic> problems =
        [
            .. analysis.Diagnostics,
            .. analysis.Errors.Count == 0 ? Compile(analysis.Pack!) : [],
        ];
        var errors = problems.Count(problem => problem.Severity == Severity.Error);
        switch (output.Format)
        {
            case "json":
                output.WriteBytes(stream =>
                    JsonReport.Write(stream, json => json.WriteDiagnostics("diagnostics", problems))
                );
                break;
            case "sarif":
                output.WriteBytes(stream => SarifReport.Write(problems, folder.ShownAs, stream));
                break;
            default:
                terminal.Report(problems);
                var counts = $"{Numbers.Count(errors, "error")}, {Numbers.Count(problems.Count - errors, "warning")}";
                if (errors > 0)
                {
                    terminal.Say(counts + ".");
                }
                else
                {
                    output.Write(writer =>
                        writer.WriteLine(TextTable.Printable($"{Contents(analysis.Pack!)}; {counts}."))
                    );
                }

                break;
        }

        return errors > 0 ? ExitStatus.Refused : ExitStatus.Done;
    }

    private static List<Diagnostic> Compile(BoundPack pack)
    {
        var compiling = Task.Run(() => Calculation.KernelsOf(pack).Prepare(pack.Rules));
        List<Diagnostic> problems = [.. AmendmentForecast.Of(pack), .. CheckRunner.WithoutData(pack)];
        foreach (var function in pack.Definitions.OfType<FunctionDefinition>())
        {
            try
            {
                ScriptsOption.NewCompiler().Compile(function);
            }
            catch (TariffException failure)
            {
                problems.AddRange(failure.Diagnostics);
            }
        }

        // This thread works from the other end, so the two meet in the middle.
        Calculation.KernelsOf(pack).Prepare(pack.Rules.Reverse());
        compiling.GetAwaiter().GetResult();
        return problems;
    }

    private static string Contents(BoundPack pack) =>
        $"{pack.Name}: {Numbers.Count(pack.Sections.Count, "section")}, {Numbers.Count(pack.Sections.Sum(section => section.Versions.Count), "version")}, "
        + Numbers.Count(pack.Definitions.OfType<FormulaDefinition>().Count(), "formula");
}

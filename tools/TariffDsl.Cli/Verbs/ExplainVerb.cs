using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;

namespace TariffDsl.Cli.Verbs;

internal sealed class ExplainVerb : Verb
{
    private const int DefaultDepth = 6;
    private const int DeepestDepth = 200;
    private const int MostTerms = 10_000;
    private const int MostFigures = 50;

    private readonly Argument<string> _target;
    private readonly RunInputs _inputs;
    private readonly Option<int> _depth;
    private readonly Option<int> _terms;
    private readonly OutputOptions _output;

    public ExplainVerb()
        : base(
            "explain",
            "Show how a statement line or any value came about.",
            "tariff explain 6.1.8 data/ --period 2030-11 --where customer=C007 --where hour=2030-11-05T14:00"
        )
    {
        _target = Declare(
            new Argument<string>("NAME_OR_SECTION")
            {
                Description = "A section, for its statement lines; or an input, parameter or formula.",
            }
        );
        _inputs = new RunInputs(this, dataIsRequired: false, "--only");
        _depth = Declare(
            new Option<int>("--depth")
            {
                HelpName = "N",
                Description = "How many levels to open.",
                DefaultValueFactory = _ => DefaultDepth,
            }
        );
        _terms = Declare(
            new Option<int>("--terms")
            {
                HelpName = "N",
                Description = "How many of a long sum's largest terms to show.",
                DefaultValueFactory = _ => new ExplainOptions().Terms,
            }
        );
        _output = new OutputOptions(this, "table", "json", "html");
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var output = _output.Read(parsed, terminal);
        var target = parsed.GetRequiredValue(_target);
        var depth = InRange(parsed, _depth, 0, DeepestDepth);
        var detail = new ExplainOptions { Terms = InRange(parsed, _terms, 1, MostTerms) };

        var explained = _inputs.Use(parsed, terminal, (pack, data, options) =>
            pack.Explain(target, data, options, detail)
        );

        var shown = explained.Figures.Take(MostFigures).ToList();
        var wasCutShort = false;
        output.WriteReport((format, stream) => wasCutShort = Report.Write(shown, format, stream, depth));
        terminal.Report(explained.Notices);
        if (explained.Figures.Count > shown.Count)
        {
            var all = MessageText.Count(explained.Figures.Count, "figure");
            terminal.Say($"These are the first {shown.Count} of {all}; choose among them with --where.");
        }
        else if (wasCutShort)
        {
            terminal.Say("Open more with --depth and --terms, or follow one member or time with --where.");
        }

        return ExitStatus.Done;
    }

    private static int InRange(ParseResult parsed, Option<int> option, int least, int most)
    {
        var value = parsed.GetValue(option);
        if (value < least || value > most)
        {
            throw UsageProblems.BadValue(option.Name, $"{value}", $"give a number from {least} to {most}");
        }

        return value;
    }
}

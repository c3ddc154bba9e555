using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Queries;
using TariffDsl.Reports.Html;
using TariffDsl.Reports.Plain;
using TariffDsl.Settlement;

namespace TariffDsl.Cli.Verbs;

internal sealed class ExplainVerb : Verb
{
    private const int DefaultDepth = 6;
    private const int DeepestDepth = 200;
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
                DefaultValueFactory = _ => Explainer.DefaultTermsShown,
            }
        );
        _output = new OutputOptions(this, "table", "json", "html");
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var output = _output.Read(parsed, terminal);
        var (depth, terms) = (InRange(parsed, _depth, 0, DeepestDepth), InRange(parsed, _terms, 1, 10_000));
        var (all, notices) = _inputs.Use(parsed, terminal, (data, options) =>
            Explainer.Explain(parsed.GetRequiredValue(_target), data, options, terms)
        );
        var figures = all[..Math.Min(all.Count, MostFigures)];

        // Parts are worked out as they are written, and a failure must not leave half an explanation on the screen.
        using var buffer = new MemoryStream();
        var wasCutShort = Calculation.Run(() => Write(figures, depth, output.Format, buffer));
        output.WriteBytes(buffer.WriteTo);
        terminal.Report(notices);
        if (all.Count > figures.Count)
        {
            terminal.Say(
                $"These are the first {figures.Count} of {Numbers.Count(all.Count, "figure")}; choose among them with --where."
            );
        }
        else if (wasCutShort)
        {
            terminal.Say("Open more with --depth and --terms, or follow one member or time with --where.");
        }

        return ExitStatus.Done;
    }

    private static bool Write(List<Explanation> figures, int depth, string format, Stream stream)
    {
        if (format == "json")
        {
            JsonReport.Write(figures, depth, stream);
            return false;
        }

        if (format == "html")
        {
            WholeFiles.WriteText(stream, writer => StatementPage.Write(writer, figures));
            return false;
        }

        var wasCutShort = false;
        WholeFiles.WriteText(stream, writer => figures.ForEach(figure =>
            {
                writer.Write(figure == figures[0] ? "" : "\n");
                var text = new ExplanationText(writer);
                text.Write(figure, depth);
                wasCutShort |= text.WasCutShort;
            }));
        return wasCutShort;
    }

    private static int InRange(ParseResult parsed, Option<int> option, int least, int most) =>
        parsed.GetValue(option) is var value && value >= least && value <= most
            ? value
            : throw UsageProblems.BadValue(option.Name, $"{value}", $"give a number from {least} to {most}");
}

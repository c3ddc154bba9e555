using TariffDsl.Reports;
using TariffDsl.Server.Routing;
using static TariffDsl.Reports.ReportFormat;

namespace TariffDsl.Server.Api;

/// <summary><c>run</c>, <c>eval</c> and <c>explain</c>.</summary>
internal sealed class FigureRoutes : IRoutes
{
    private const int DefaultDepth = 6;
    private const int DeepestDepth = 200;
    private const int MostFigures = 50;

    private static readonly Key Target = new(
        "name",
        KeyKind.Text,
        "A section, for its statement lines; or an input, parameter or formula."
    )
    {
        IsRequired = true,
        OtherNames = ["section", "name_or_section", "target"],
    };
    private static readonly Key Depth = new(
        "depth",
        KeyKind.Integer,
        $"How many levels to open; {DefaultDepth} by default."
    );

    public IEnumerable<Route> Routes =>
        [
            Route.Post("/api/run", "Settle a period, and give each party's statement.", Run) with
            {
                Keys = RunKeys.All,
                Formats = [Json, Text, Csv, Html, Xlsx],
                IsLong = true,
            },
            Route.Post("/api/eval", "Give the unrounded values of an input, parameter or formula.", Evaluate) with
            {
                Keys = [FigureKeys.Name, .. RunKeys.Without(RunKeys.Only)],
                Formats = [Json, Text, Csv, Xlsx],
                IsLong = true,
            },
            Route.Post(
                "/api/explain",
                $"Show how statement lines or values came about: the first {MostFigures}.",
                Explain
            ) with
            {
                Keys = [Target, .. RunKeys.Without(RunKeys.Only), Depth, FigureKeys.Terms],
                Formats = [Json, Text, Html],
                IsLong = true,
            },
        ];

    private static Reply Run(ApiCall call)
    {
        var inputs = call.Inputs();
        call.RequireData();
        var statement = inputs.Use((pack, data, options) => pack.Settle(data, options));
        return call.Answer("statement", (format, stream) => Report.Write(statement, format, stream));
    }

    private static Reply Evaluate(ApiCall call)
    {
        var name = call.RequiredText(FigureKeys.Name);
        var values = call.Inputs().Use((pack, data, options) => pack.Evaluate(name, data, options));
        return call.Answer(values.Name, (format, stream) => Report.Write(values, format, stream));
    }

    private static Reply Explain(ApiCall call)
    {
        var target = call.RequiredText(Target);
        var depth = call.Integer(Depth, 0, DeepestDepth) ?? DefaultDepth;
        var detail = call.Detail();

        var explained = call.Inputs().Use((pack, data, options) => pack.Explain(target, data, options, detail));

        var shown = explained.Figures.Take(MostFigures).ToList();
        var reply = call.Answer("explanation", (format, stream) => Report.Write(shown, format, stream, depth));
        var remark =
            $"These are the first {shown.Count} of {explained.Figures.Count} figures; choose among them with 'where'.";
        return explained.Figures.Count > shown.Count ? reply with { Remark = remark } : reply;
    }
}

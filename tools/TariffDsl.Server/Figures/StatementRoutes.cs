using System.Globalization;
using TariffDsl.Reports;
using TariffDsl.Server.Routing;

namespace TariffDsl.Server.Figures;

/// <summary>A statement with its totals, lines and values a level at a time, and <c>export</c>.</summary>
internal sealed class StatementRoutes : IRoutes
{
    private const int MostValues = 500;

    private static readonly Key Party = new("party", KeyKind.Text, "Whose line it is.") { IsRequired = true };
    private static readonly Key Section = new("section", KeyKind.Text, "The line's section.") { IsRequired = true };
    private static readonly Key Item = new("item", KeyKind.Text, "The line's item, if it has one.");
    private static readonly Key Start = new("start", KeyKind.Date, "The line's first day.") { IsRequired = true };
    private static readonly Key Path = new("path", KeyKind.List, "Which part to open at each level, counted from 0.");
    private static readonly Key Names = new("names", KeyKind.List, "The formulas to work out.") { IsRequired = true };

    public IEnumerable<Route> Routes =>
        [
            Route.Post(
                "/api/statement",
                "Settle a period, and give its lines with totals by party and section.",
                Settle
            ) with
            {
                Keys = RunKeys.All,
                IsLong = true,
            },
            Route.Post("/api/statement/step", "Give one level of how a statement line came about.", Step) with
            {
                Keys = [Party, Section, Item, Start, Path, FigureKeys.Terms, .. RunKeys.All],
                IsLong = true,
            },
            Route.Post("/api/values", $"Give the first {MostValues} values of a name, ready to be opened.", Values) with
            {
                Keys = [FigureKeys.Name, .. RunKeys.Without(RunKeys.Only)],
                IsLong = true,
            },
            Route.Post(
                "/api/values/step",
                "Give one level of how a value came about. The path starts with its place.",
                ValueStep
            ) with
            {
                Keys =
                [
                    FigureKeys.Name,
                    Path with
                    {
                        IsRequired = true,
                    },
                    FigureKeys.Terms,
                    .. RunKeys.Without(RunKeys.Only),
                ],
                IsLong = true,
            },
            Route.Post("/api/export", "Give a workbook whose live formulas work some values out.", Export) with
            {
                Keys = [Names, .. RunKeys.Without(RunKeys.Only)],
                Formats = [ReportFormat.Xlsx],
                IsLong = true,
            },
        ];

    private static Reply Settle(ApiCall call)
    {
        var statement = Settled(call).Statement;
        return call.Answer("statement", (_, stream) => Report.WriteOverview(statement, stream));
    }

    private static Reply Step(ApiCall call)
    {
        var detail = call.Detail();
        var kept = Settled(call);
        return StepBelow(kept.Explain(LineOf(kept.Statement, call), detail), call.List(Path));
    }

    private static Reply Values(ApiCall call)
    {
        var values = Explained(call);
        return call.Answer("values", (_, stream) => Report.WriteFigures(values, MostValues, stream));
    }

    private static Reply ValueStep(ApiCall call)
    {
        var path = call.List(Path) is [_, ..] given ? given : throw ServerProblems.Needs("a path", Path.Description);
        return StepBelow(OneOf(Explained(call).Figures, path[0]), path.Skip(1));
    }

    private static Reply Export(ApiCall call)
    {
        var names = call.List(Names) is [_, ..] given ? given : throw ServerProblems.Needs("a name", Names.Description);
        var workbook = call.Inputs().Use((pack, data, options) => pack.Export(names, data, options));
        IReadOnlyList<Diagnostic> drifts = [];
        var reply = call.Answer(names[0], (format, stream) => drifts = Report.Write(workbook, format, stream));
        return drifts.Count > 0 ? reply with { Remark = FigureProblems.Drifts } : reply;
    }

    private static KeptStatement Settled(ApiCall call)
    {
        var inputs = call.Inputs();
        call.RequireData();
        return KeptStatement.For(inputs);
    }

    private static StatementLine LineOf(Statement statement, ApiCall call)
    {
        var party = call.RequiredText(Party);
        var section = call.RequiredText(Section);
        var item = call.Text(Item) ?? "";
        var start = call.Date(Start);
        return statement.Lines.FirstOrDefault(line =>
            line.Party == party && line.Section == section && line.Item == item && line.Start == start
        ) ?? throw Gone("such line in the statement");
    }

    private static ExplainedFigures Explained(ApiCall call)
    {
        var name = call.RequiredText(FigureKeys.Name);
        var detail = call.Detail();
        return call.Inputs().Use((pack, data, options) => pack.Explain(name, data, options, detail));
    }

    private static Reply StepBelow(Explanation top, IEnumerable<string> path)
    {
        var figure = path.Aggregate(top, (above, place) => OneOf(above.Parts, place));
        return Reply.Written(ReportFormat.Json, stream => Report.WriteStep(figure, stream));
    }

    private static Explanation OneOf(IReadOnlyList<Explanation> figures, string place) =>
        int.TryParse(place, NumberStyles.None, CultureInfo.InvariantCulture, out var index) && index < figures.Count
            ? figures[index]
            : throw Gone("figure at that path");

    private static RefusedRequestException Gone(string what) =>
        ServerProblems.NotFound(what, "start again, since the data or the rules may have changed");
}

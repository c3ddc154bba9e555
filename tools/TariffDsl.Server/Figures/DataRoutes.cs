using System.Globalization;
using TariffDsl.Reports;
using TariffDsl.Server.Routing;

namespace TariffDsl.Server.Figures;

/// <summary>What the data holds, the rows that messages point to, and <c>template</c>.</summary>
internal sealed class DataRoutes : IRoutes
{
    private static readonly Key Places = new(
        "places",
        KeyKind.List,
        "Rows as FILE:ROW, from diagnostics or explanations."
    )
    {
        IsRequired = true,
    };
    private static readonly Key[] DataKeys = [RunKeys.Cycles, RunKeys.Data, RunKeys.Corrections];

    public IEnumerable<Route> Routes =>
        [
            Route.Post("/api/data/survey", "Read the data, and tell what it holds and its likely period.", Survey) with
            {
                Keys = DataKeys,
                IsLong = true,
            },
            Route.Post("/api/data/rows", "Give rows of the data as their files have them.", Quote) with
            {
                Keys = [Places, .. DataKeys],
                IsLong = true,
            },
            Route.Post(
                "/api/template",
                "Describe the tables that some sections need, or give them as a workbook.",
                Template
            ) with
            {
                Keys = [RunKeys.Period, RunKeys.Billing, RunKeys.Only, RunKeys.AsOf],
                Formats = [ReportFormat.Json, ReportFormat.Xlsx],
            },
        ];

    private static Reply Survey(ApiCall call)
    {
        var survey = call.ReadData(call.Workbench.Pack).Data.Survey();
        return call.Answer("survey", (_, stream) => Report.WriteSurvey(survey, stream));
    }

    private static Reply Quote(ApiCall call)
    {
        var data = call.DataChoice();
        string[] paths =
        [
            .. data.Paths,
            .. data.Corrections,
            .. data.CyclesPath is { } cycles ? [cycles] : Array.Empty<string>(),
        ];
        var places = call.List(Places).Select(PlaceOf).ToList();

        // Answers name an upload without the temporary folder that it lies in.
        var folder = call.Workbench.TempFolder.Replace(Path.DirectorySeparatorChar, '/');
        var amongUploads = places.Select(place => place with { File = $"{folder}/{place.File}" });

        var rows = call.Workbench.Pack.QuoteRows(paths, [.. places, .. amongUploads], call.Cancellation);
        return call.Answer("rows", (_, stream) => Report.WriteRows(rows, stream));
    }

    private static Reply Template(ApiCall call)
    {
        var tables = call.Workbench.Pack.Template(call.RunOptions());
        return call.Format == ReportFormat.Json
            ? call.Answer("template", (_, stream) => Report.WriteGuide(tables, stream))
            : call.Answer("template", (format, stream) => Report.Write(tables, format, stream));
    }

    private static SourceLocation PlaceOf(string text)
    {
        var colon = text.LastIndexOf(':');
        return
            colon > 0 && int.TryParse(text[(colon + 1)..], NumberStyles.None, CultureInfo.InvariantCulture, out var row)
            ? new SourceLocation(text[..colon], row)
            : throw ServerProblems.BadValue(Places.Name, text, "write it like data/load.csv:12");
    }
}

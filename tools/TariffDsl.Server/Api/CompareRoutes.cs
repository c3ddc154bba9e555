using TariffDsl.Reports;
using TariffDsl.Server.Routing;
using TariffDsl.Server.State;
using static TariffDsl.Reports.ReportFormat;

namespace TariffDsl.Server.Api;

/// <summary><c>compare</c>.</summary>
internal sealed class CompareRoutes : IRoutes
{
    private static readonly Key Tariffs = new(
        "tariffs",
        KeyKind.List,
        "Packs and URDB records. By default, the served pack and all uploaded tariffs."
    );
    private static readonly Key TimeZone = new(
        "time_zone",
        KeyKind.Text,
        "The time zone for URDB records, such as America/Denver."
    );
    private static readonly Key Utility = new(
        "utility",
        KeyKind.List,
        "Only utilities whose names hold one of these texts."
    );
    private static readonly Key Sector = new("sector", KeyKind.List, "Only these sectors, such as Residential.");
    private static readonly Key InForce = new(
        "in_force",
        KeyKind.Date,
        "Only tariffs that have started by this date, and are not known to have ended."
    );

    public IEnumerable<Route> Routes =>
        [
            Route.Post("/api/compare", "Bill the same data under many tariffs, and rank them.", Compare) with
            {
                Keys =
                [
                    RunKeys.Period,
                    Tariffs,
                    RunKeys.Billing,
                    RunKeys.Cycles,
                    RunKeys.AsOf,
                    RunKeys.Data,
                    TimeZone,
                    Utility,
                    Sector,
                    InForce,
                ],
                Formats = [Json, Text, Csv, Html, Xlsx],
                IsLong = true,
            },
        ];

    private static Reply Compare(ApiCall call)
    {
        var run = call.RunOptions();
        var data = call.RequireData();
        var options = new TariffComparisonOptions(run.Period)
        {
            Billing = run.Billing,
            CyclesPath = data.CyclesPath,
            AsOf = run.AsOf,
            TimeZone = call.Text(TimeZone),
            Utilities = call.List(Utility),
            Sectors = call.List(Sector),
            InForce = call.Date(InForce),
            Progress = call.Stage("Comparing tariffs"),
            Cancellation = call.Cancellation,
        };
        var comparison = TariffComparer.Compare(data.Paths, TariffPaths(call), options);
        if (!comparison.Tariffs.Any(tariff => tariff.IsSettled))
        {
            throw new TariffException([.. ReasonsOf(comparison), .. comparison.Notices]);
        }

        return call.Answer("comparison", (format, stream) => Report.Write(comparison, format, stream));
    }

    // A reason that many tariffs share, such as a fault in the data, is given once.
    private static IEnumerable<Diagnostic> ReasonsOf(TariffComparison comparison) =>
        comparison
            .Tariffs.GroupBy(tariff => string.Join('\n', tariff.Problems))
            .SelectMany(alike =>
                alike
                    .First()
                    .Problems.Select(problem => ServerProblems.NotSettled(problem, alike.Select(tariff => tariff.Id)))
            );

    private static IReadOnlyList<string> TariffPaths(ApiCall call) =>
        call.Paths(Tariffs) is { Count: > 0 } named
            ? named
            : [call.Workbench.Place.Folder, .. call.Workbench.Uploads.FolderIfUsed(UploadKind.Tariffs)];
}

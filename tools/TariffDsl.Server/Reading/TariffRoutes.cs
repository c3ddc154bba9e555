using System.Runtime.CompilerServices;
using TariffDsl.Reports;
using TariffDsl.Server.Routing;

namespace TariffDsl.Server.Reading;

/// <summary>The served pack, for reading.</summary>
internal sealed class TariffRoutes : IRoutes
{
    // A pack never changes, and working out its history takes far longer than sending it.
    private readonly ConditionalWeakTable<RulePack, Reply> _books = [];

    public IEnumerable<Route> Routes =>
        [
            Route.Get("/api/workbench", "Name the served pack, or list its errors.", Describe),
            Route.Get("/api/tariff", "Give every section, version and rule, each with its days.", Book) with
            {
                Formats = [ReportFormat.Json, ReportFormat.Html],
            },
        ];

    private static Reply Describe(ApiCall call)
    {
        var pack = call.Workbench.Pack;
        var place = call.Workbench.Place;
        return Reply.Json(
            new
            {
                Tariff = pack.Name,
                Party = pack.PartyName,
                Rules = place.ShownAs,
                BuiltIn = place.IsBuiltIn,
            }
        );
    }

    private Reply Book(ApiCall call)
    {
        var pack = call.Workbench.Pack;
        return call.Format == ReportFormat.Json ? _books.GetValue(pack, Written) : Written(pack);

        Reply Written(RulePack rules) => call.Answer("tariff", (format, stream) => Report.Write(rules, format, stream));
    }
}

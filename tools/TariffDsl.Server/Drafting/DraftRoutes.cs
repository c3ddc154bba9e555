using TariffDsl.Reports;
using TariffDsl.Server.Routing;
using static TariffDsl.Reports.ReportFormat;

namespace TariffDsl.Server.Drafting;

/// <summary>What can be amended, and what a draft would do. None of these writes anything.</summary>
internal sealed class DraftRoutes : IRoutes
{
    private static readonly Key[] ImpactKeys = [.. RunKeys.Without(RunKeys.Period, RunKeys.AsOf, RunKeys.Set)];
    private static readonly Key OptionalPeriod = new("period", KeyKind.Text, "Add the impact on this period's data.");

    public IEnumerable<Route> Routes =>
        [
            Route.Get("/api/amend/sections", "List every version of every section, as history does.", Sections),
            Route.Post("/api/amend/section", "List what can be amended in a section on a date.", Section) with
            {
                Keys = [DraftKeys.Section, DraftKeys.Effective],
            },
            Route.Post("/api/amend/draft", "Check a draft. Its errors are the answer, with 200.", Review) with
            {
                Keys = DraftKeys.All,
            },
            Route.Post("/api/amend/redline", "Show what a draft changes, as diff does.", Redline) with
            {
                Keys = [.. DraftKeys.All, OptionalPeriod, .. ImpactKeys],
                Formats = [Json, Text, Markdown, Html, Csv],
                IsLong = true,
            },
            Route.Post("/api/amend/impact", "Settle the data with and without a draft.", Impact) with
            {
                Keys = [.. DraftKeys.All, RunKeys.Period, .. ImpactKeys],
                Formats = [Json, Xlsx, Csv],
                IsLong = true,
            },
            Route.Post("/api/amend/cases", "Run the golden cases with and without a draft.", Cases) with
            {
                Keys = DraftKeys.All,
                IsLong = true,
            },
        ];

    private static Reply Sections(ApiCall call)
    {
        var history = call.Workbench.Pack.History();
        return call.Answer("history", (format, stream) => Report.Write(history, format, stream));
    }

    private static Reply Section(ApiCall call)
    {
        var pack = Desk.Of(call.Workbench).Pack;
        var section = pack.Amendable(call.RequiredText(DraftKeys.Section), call.Date(DraftKeys.Effective)!.Value);
        return call.Answer("section", (format, stream) => Report.Write(section, pack.Fingerprint, format, stream));
    }

    private static Reply Review(ApiCall call)
    {
        var review = DraftReview.Of(call.Draft(), Comparing(call));
        return call.Answer("draft", (format, stream) => Report.Write(review, format, stream));
    }

    private static Reply Redline(ApiCall call)
    {
        call.RefuseWithoutPeriod(ImpactKeys);
        var comparison = call.Has(OptionalPeriod) ? ImpactOf(call).Comparison : call.Draft().Compare(Comparing(call));
        return call.Answer("redline", (format, stream) => Report.Write(comparison, format, stream));
    }

    private static Reply Impact(ApiCall call)
    {
        var impact = ImpactOf(call);
        return call.Answer("impact", (format, stream) => Report.Write(impact, format, stream));
    }

    private static Reply Cases(ApiCall call)
    {
        var draft = call.Draft();
        var options = GoldenOptions.ForPack(call.Workbench.Place.Folder) with
        {
            Progress = call.Stage("Running cases"),
            Cancellation = call.Cancellation,
        };
        var cases = GoldenCases.Compare(draft.Before, draft.RequireSound(), options);
        return call.Answer("cases", (format, stream) => Report.Write(cases, format, stream));
    }

    private static DraftImpact ImpactOf(ApiCall call)
    {
        call.RequireData();
        var run = call.RunOptions();
        var draft = call.Draft();

        // Both sides' data is read first, so that each stage shows its own progress.
        var after = call.ReadData(draft.RequireSound());
        var before = call.ReadData(draft.Before);
        var options = run with { Cycles = after.Cycles, Progress = call.Stage("Working") };
        return DraftImpact.Of(draft, pack => pack == draft.Before ? before.Data : after.Data, options, Comparing(call));
    }

    private static CompareOptions Comparing(ApiCall call) => new() { Cancellation = call.Cancellation };
}

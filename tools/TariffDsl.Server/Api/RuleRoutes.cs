using System.Text.RegularExpressions;
using NodaTime;
using TariffDsl.Reports;
using TariffDsl.Server.Routing;
using static TariffDsl.Reports.ReportFormat;

namespace TariffDsl.Server.Api;

/// <summary><c>check</c> and <c>diff</c>.</summary>
internal sealed partial class RuleRoutes : IRoutes
{
    private const string SideForms = "DATE, DIR or DIR@DATE, where DIR is the served pack or an uploaded one.";

    private static readonly Key Old = new("old", KeyKind.Text, SideForms) { IsRequired = true };
    private static readonly Key New = new("new", KeyKind.Text, SideForms) { IsRequired = true };
    private static readonly Key Period = new(
        "period",
        KeyKind.Text,
        "Settle the data under both sides, for this period."
    );
    private static readonly Key[] ImpactKeys =
    [
        RunKeys.Billing,
        RunKeys.Cycles,
        RunKeys.Only,
        RunKeys.Where,
        RunKeys.Data,
    ];

    public IEnumerable<Route> Routes =>
        [
            Route.Post(
                "/api/check",
                "List all that is wrong with the pack. Its errors are the answer, with 200.",
                Check
            ) with
            {
                Formats = [Json, Sarif],
                IsLong = true,
            },
            Route.Post("/api/diff", "Show what changed between two dates or packs, and whom it costs.", Diff) with
            {
                Keys = [Old, New, Period, .. ImpactKeys],
                Formats = [Json, Text, Markdown, Html, Csv],
                IsLong = true,
            },
        ];

    private static Reply Check(ApiCall call)
    {
        var place = call.Workbench.Place;
        var options = new CheckOptions
        {
            ShownAs = place.ShownAs,
            Functions = call.Workbench.Options.FunctionChecker,
            Cancellation = call.Cancellation,
        };
        var check = RulePack.Check(place.Folder, options);
        return call.Answer("check", (format, stream) => Report.Write(check, format, stream));
    }

    private static Reply Diff(ApiCall call)
    {
        var run = ReadRun(call);
        var before = ReadSide(call, Old);
        var after = ReadSide(call, New);

        var comparison = RuleComparison.Between(before, after, new CompareOptions { Cancellation = call.Cancellation });
        if (run is not null)
        {
            var options = run with { Cycles = call.ReadData(after.Pack).Cycles, Progress = call.Stage("Working") };
            comparison = comparison.WithImpact(pack => call.ReadData(pack).Data, options);
        }

        return call.Answer("redline", (format, stream) => Report.Write(comparison, format, stream));
    }

    /// <summary>Null if no impact is asked for.</summary>
    private static RunOptions? ReadRun(ApiCall call)
    {
        call.RefuseWithoutPeriod(ImpactKeys);
        if (!call.Has(Period))
        {
            return null;
        }

        call.RequireData();
        return call.RunOptions();
    }

    // The library would read a side's text too, but it would take any folder, and run git.
    private static ComparedRules ReadSide(ApiCall call, Key key)
    {
        var text = call.RequiredText(key);
        if (text.StartsWith("git:", StringComparison.Ordinal))
        {
            throw ServerProblems.NoRevisions(text);
        }

        var dated = Dated().Match(text);
        if (!dated.Success)
        {
            return new ComparedRules(PackIn(call, text), text);
        }

        var date = DateOf(dated.Groups["date"].Value, key);
        var folder = dated.Groups["folder"];
        return new ComparedRules(folder.Success ? PackIn(call, folder.Value) : call.Workbench.Pack, text, date);
    }

    private static LocalDate DateOf(string text, Key key) =>
        Notation.ParseDate(text) ?? throw ServerProblems.BadValue(key.Name, text, Notation.DateRemedy);

    private static RulePack PackIn(ApiCall call, string name)
    {
        var folder = call.Workbench.Reach.Resolve(name);
        return folder == call.Workbench.Place.Folder ? call.Workbench.Pack : RulePack.Load(folder, name);
    }

    [GeneratedRegex(@"^(?:(?<folder>.+)@)?(?<date>\d+-\d+(?:-\d+)?)$")]
    private static partial Regex Dated();
}

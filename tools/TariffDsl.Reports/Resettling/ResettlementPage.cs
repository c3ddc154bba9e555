using TariffDsl.Reports.Html;
using TariffDsl.Time;

namespace TariffDsl.Reports.Resettling;

/// <summary>A resettlement as a page: who owes and who is owed, the causes by section, and every line that changed.</summary>
internal static class ResettlementPage
{
    private const int MostCorrections = 500;

    public static void Write(ResettlementFacts facts, TextWriter output)
    {
        var figures = new ShownFigures(facts);
        var corrections = facts.Corrections.First(MostCorrections);
        var model = new
        {
            Pack = facts.Tariff,
            facts.Period,
            Party = facts.PartyName,
            Summary = facts.Summary(),
            Terms = string.Join(' ', facts.Terms().Append(facts.Signs)),
            HasChanges = facts.Lines.Count > 0,
            facts.BearsInterest,
            Headlines = HeadlinesOf(facts).ToList(),
            Headers = figures.Headers.ToList(),
            Total = figures.TextsOf(facts.Total),
            Parties = RowsOf(facts.Parties, ResettlementFacts.StandingOf, figures),
            Sections = RowsOf(facts.Sections, section => section.Title, figures),
            CorrectionHeaders = corrections.Columns,
            Corrections = corrections.Rows.Select(row => row.Select(cell => cell.Text).ToList()).ToList(),
            MoreCorrections = facts.Corrections.Beyond(MostCorrections),
            Notices = facts.Result.Notices.Select(StatementPage.View).ToList(),
            Data = Page.Json(new { Lines = facts.Lines.Select(line => View(line, figures)) }),
        };
        Page.Write(output, "resettlement", $"{facts.Tariff}: resettlement of {facts.Period}", model, "pager");
    }

    private static IEnumerable<object> HeadlinesOf(ResettlementFacts facts)
    {
        yield return Headline("To collect", facts.ToCollect);
        yield return Headline("To refund", facts.ToRefund);
        if (facts.Total is { FromRules: { } fromRules, FromData: { } fromData })
        {
            yield return Headline("Net from rules", fromRules);
            yield return Headline("Net from data", fromData);
        }

        if (facts.BearsInterest)
        {
            yield return Headline("Net interest", facts.Total.Interest);
        }

        object Headline(string label, decimal amount) => new { Label = label, Amount = facts.Unit.Grouped(amount) };
    }

    private static List<object> RowsOf(
        List<AdjustmentTotal> totals,
        Func<AdjustmentTotal, string> describe,
        ShownFigures figures
    )
    {
        var bars = new Bars(totals.Select(total => total.Due));
        return totals.ConvertAll<object>(total => new
        {
            total.Name,
            Description = describe(total),
            Amounts = figures.TextsOf(total),
            Bar = bars.Of(total.Due),
        });
    }

    private static object View(Adjustment line, ShownFigures figures) =>
        new
        {
            line.Party,
            Days = PeriodText.Format(ResettlementFacts.DaysOf(line)),
            line.Section,
            line.Item,
            Paid = line.Paid is { } paid ? Day.Of(paid).ToString() : null,
            Amounts = figures.TextsOf(AdjustmentTotal.Of(line)),
        };
}

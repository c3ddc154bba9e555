using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Queries;
using TariffDsl.Reports.Plain;
using TariffDsl.Time;

namespace TariffDsl.Reports.Html;

/// <summary>A statement as a page: totals, balances, notices, and lines that open to their explanations.</summary>
internal static class StatementPage
{
    /// <param name="output">Where the page goes.</param>
    /// <param name="statement">The statement.</param>
    /// <param name="runArguments">
    /// The data and options with which <c>tariff explain</c> repeats the run, for readers who go deeper than the page.
    /// </param>
    public static void Write(TextWriter output, Statement statement, IReadOnlyList<string> runArguments)
    {
        var options = statement.Calculation.Options;
        var unit = statement.MinorUnit;
        var parties = statement
            .Lines.GroupBy(line => line.Party)
            .OrderBy(party => party.Key, StringComparer.Ordinal)
            .ToList();
        var lines = parties.SelectMany(party => party).ToList();
        var model = new
        {
            Pack = statement.Calculation.Pack.Name,
            options.Period,
            Conditions = ConditionsOf(options).ToList(),
            statement.Currency,
            Party = statement.PartyName,
            Count = $"{Numbers.Count(lines.Count, "line")} for {Numbers.Count(parties.Count, statement.PartyName)}",
            Total = Totals(lines, unit),
            Sections = SectionsOf(lines, unit).ToList(),
            Parties = parties.ConvertAll(party => View(party, unit)),
            Balances = RoundedBalance.Of(statement).Select(View).ToList(),
            Rounding = unit.Name,
            Notices = statement.Notices.Select(View).ToList(),
            Data = Page.Json(ScriptData(statement, lines, runArguments)),
        };
        Page.Write(output, "statement", $"{model.Pack}: statement for {options.Period}", model, "figures");
    }

    /// <summary>The page of <c>tariff explain</c>: some figures on their own.</summary>
    public static void Write(TextWriter output, IReadOnlyList<Explanation> figures)
    {
        var data = Page.Json(new { Graph = new ExplanationGraph(figures) });
        Page.Write(output, "explanation", figures[0].Name, new { Data = data }, "figures");
    }

    private static object ScriptData(Statement statement, List<StatementLine> lines, IReadOnlyList<string> runArguments)
    {
        var kinds = lines.Select(KindOf).Distinct().Index().ToDictionary(kind => kind.Item, kind => kind.Index);
        return new
        {
            Graph = new ExplanationGraph(lines.ConvertAll(new RunExplainer(statement.Calculation).Of)),
            Kinds = kinds.Keys,
            Lines = lines.Select(line =>
                new object[] { kinds[KindOf(line)], statement.MinorUnit.Grouped(line.Amount) }
            ),
            Party = statement.PartyName,
            Arguments = runArguments,
        };
    }

    private static IEnumerable<object> SectionsOf(List<StatementLine> lines, MinorUnit unit)
    {
        var sections = lines.GroupBy(line => line.Section).OrderBy(section => section.Key, Section.Order).ToList();
        var bars = new Bars(sections.SelectMany(section => new[] { Charges(section), Credits(section) }));
        return sections.Select(section => new
        {
            Id = section.Key,
            section.Last().Title,
            Amounts = Totals(section, unit),
            Bar = bars.Of(Charges(section), Credits(section)),
        });
    }

    private static object View(IGrouping<string, StatementLine> party, MinorUnit unit) =>
        new
        {
            Name = party.Key,
            Lines = party.Count(),
            Amounts = Totals(party, unit),
        };

    private static IEnumerable<string> ConditionsOf(RunOptions options) =>
        [
            .. options.AsOf is { } day ? [$"Under the rules of {Day.Of(day)}"] : Array.Empty<string>(),
            .. options.Set.Select(setting => $"{setting.Key} set to {setting.Value}"),
            .. options.Only.Select(section => $"Only section {section}"),
            .. options.Where.Select(wanted => $"Only {wanted.Key} {wanted.Value}"),
        ];

    private static object View(RoundedBalance balance) =>
        new
        {
            balance.Line.Section,
            balance.Line.Item,
            balance.Line.Title,
            Owed = balance.Owed is { } owed ? balance.Unit.Grouped(owed) : "not proved",
            Billed = balance.Unit.Grouped(balance.Line.Billed),
            Residue = balance.Residue is { } residue ? balance.Unit.Grouped(residue) : "",
        };

    internal static object View(Diagnostic notice) =>
        new
        {
            Severity = notice.Severity.ToString(),
            notice.Code,
            notice.Message,
            notice.Remedy,
            notice.Details,
            Place = notice.Location?.ToString(),
        };

    private static LineKind KindOf(StatementLine line) =>
        new(line.Section, line.Item, line.Title, line.Piece.Days.ToString(), Day.Of(line.Version).ToString());

    private static string[] Totals(IEnumerable<StatementLine> lines, MinorUnit unit) =>
        [
            MoneyOrDash(Charges(lines), unit),
            MoneyOrDash(Credits(lines), unit),
            unit.Grouped(lines.Sum(line => line.Amount)),
        ];

    private static string MoneyOrDash(decimal amount, MinorUnit unit) => amount == 0 ? "–" : unit.Grouped(amount);

    private static decimal Charges(IEnumerable<StatementLine> lines) => lines.Sum(line => Math.Max(line.Amount, 0));

    private static decimal Credits(IEnumerable<StatementLine> lines) => lines.Sum(line => Math.Min(line.Amount, 0));

    private sealed record LineKind(string Section, string Item, string Title, string Days, string Version);
}

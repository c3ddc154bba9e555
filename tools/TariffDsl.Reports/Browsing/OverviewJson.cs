using System.Text.Json;
using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Reports.Plain;
using TariffDsl.Time;

namespace TariffDsl.Reports.Browsing;

/// <summary>A statement with every total worked out, so that its reader need do no arithmetic.</summary>
internal static class OverviewJson
{
    public static void Write(Statement statement, Stream stream) => JsonReport.Write(stream, json =>
        {
            var unit = statement.MinorUnit;
            var lines = statement.Lines.ToList();
            json.WriteString("tariff", statement.Calculation.Pack.Name);
            json.WriteString("period", PeriodText.Format(statement.Calculation.Days));
            json.WriteString("currency", statement.Currency);
            json.WriteString("party", statement.PartyName);
            json.WriteString("rounding", unit.Name);
            WriteTotals(json, lines, unit);
            WriteParties(json, lines, unit);
            WriteSections(json, lines, unit);
            WriteLines(json, lines, unit);
            json.WriteObjects("balances", RoundedBalance.Of(statement), balance => WriteBalance(json, balance));
            json.WriteDiagnostics("notices", statement.Notices);
        });

    private static void WriteParties(Utf8JsonWriter json, List<StatementLine> lines, MinorUnit unit) =>
        json.WriteObjects(
            "parties",
            lines.GroupBy(line => line.Party).OrderBy(party => party.Key, StringComparer.Ordinal),
            party =>
            {
                json.WriteString("name", party.Key);
                WriteTotals(json, [.. party], unit);
            }
        );

    private static void WriteSections(Utf8JsonWriter json, List<StatementLine> lines, MinorUnit unit) =>
        json.WriteObjects(
            "sections",
            lines.GroupBy(line => line.Section).OrderBy(section => section.Key, Section.Order),
            section =>
            {
                json.WriteString("section", section.Key);
                json.WriteString("title", section.Last().Title);
                WriteTotals(json, [.. section], unit);
            }
        );

    // What many parties' lines share is written once, which keeps a large market's statement small.
    private static void WriteLines(Utf8JsonWriter json, List<StatementLine> lines, MinorUnit unit) =>
        json.WriteObjects("lines", lines.GroupBy(LineKind.Of), group =>
        {
            var kind = group.Key;
            json.WriteString("section", kind.Section);
            json.WriteString("item", kind.Item);
            json.WriteString("title", kind.Title);
            json.WriteString("name", kind.Name);
            json.WriteString("start", kind.Days.First.ToString());
            json.WriteString("end", kind.Days.Last.ToString());
            json.WriteString("version", kind.Version.ToString());
            json.WriteBoolean("passed_through", group.First().IsPassedThrough);
            json.WriteTexts("parties", group.Select(line => line.Party));
            json.WriteTexts("amounts", group.Select(line => unit.Grouped(line.Amount)));
        });

    private static void WriteTotals(Utf8JsonWriter json, List<StatementLine> lines, MinorUnit unit)
    {
        json.WriteNumber("count", lines.Count);
        json.WriteString("charges", unit.Grouped(lines.Sum(line => Math.Max(line.Amount, 0))));
        json.WriteString("credits", unit.Grouped(lines.Sum(line => Math.Min(line.Amount, 0))));
        json.WriteString("net", unit.Grouped(lines.Sum(line => line.Amount)));
    }

    private static void WriteBalance(Utf8JsonWriter json, RoundedBalance balance)
    {
        json.WriteString("section", balance.Line.Section);
        json.WriteString("item", balance.Line.Item);
        json.WriteString("title", balance.Line.Title);
        json.WriteString("owed", balance.Owed is { } owed ? balance.Unit.Grouped(owed) : null);
        json.WriteString("recovered", balance.Unit.Grouped(balance.Line.Billed));
        json.WriteString("residue", balance.Residue is { } residue ? balance.Unit.Grouped(residue) : null);
    }

    private sealed record LineKind(string Section, string Item, string Title, string Name, DayRange Days, Day Version)
    {
        public static LineKind Of(StatementLine line) =>
            new(line.Section, line.Item, line.Title, line.Name, line.Piece.Days, line.Piece.Version);
    }
}

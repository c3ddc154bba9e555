using System.Text.Json;
using ClosedXML.Excel;
using TariffDsl.Comparison;
using TariffDsl.Reports.Diff;
using TariffDsl.Reports.Excel;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Drafting;

/// <summary>A draft's impact with its totals, so that no client has to add up cents.</summary>
internal sealed class DraftImpactReport(DraftImpact result)
{
    private readonly Impact _impact = result.Comparison.Impact?.Settled
        ?? throw new ArgumentException("It has no impact.", nameof(result));

    private string? AsOf => result.AsOf is { } date ? Notation.FormatDate(date) : null;

    public void WriteJson(Stream stream) => JsonReport.Write(stream, json =>
        {
            json.WriteString("period", _impact.Period);
            json.WriteString("as_of", AsOf);
            json.WriteString("party", _impact.PartyName);
            json.WriteString("currency", _impact.Currency);
            json.WriteString("summary", _impact.Summary());
            json.WriteObjects("parties", _impact.ByParty, party => Write(json, party));
            json.WriteObjects("lines", _impact.ByLine, line => Write(json, line));
            json.WriteRows("impact", _impact.ForFiles());
            json.WriteDiagnostics("notices", _impact.Notices);
        });

    /// <summary>The first sheet has the same rows and columns as the CSV.</summary>
    public void WriteWorkbook(Stream stream)
    {
        var diff = result.Comparison.Diff;
        using var book = new XLWorkbook();
        TableWorkbooks.AddTable(book, "Impact", _impact.ForFiles());
        TableWorkbooks.AddTable(book, "Totals", Totals(_impact.PartyName, _impact.ByParty));
        TableWorkbooks.AddTable(book, "Lines", Totals("line", _impact.ByLine));
        TableWorkbooks.AddTable(book, "Changes", DiffData.GridOf(diff));
        var (notes, row) = book.AddCover("Notes", diff.New.Pack.Name, About());
        TableWorkbooks.AddNotices(notes, row, _impact.Notices);
        book.WriteTo(stream);
    }

    private IEnumerable<string> About()
    {
        var versions = AsOf is null ? "" : $", under the versions in force on {AsOf}";
        yield return _impact.Summary();
        yield return $"Worked out for {_impact.Period}{versions}, without the draft (before) and with it (after).";
        yield return $"Amounts are in {_impact.Currency}. The {_impact.PartyName} pays a positive amount.";
        foreach (var source in result.Comparison.Diff.Changes.Select(Phrases.Source).OfType<string>().Distinct())
        {
            yield return $"Source: {source}";
        }
    }

    private Grid Totals(string heading, IEnumerable<ImpactTotal> totals) =>
        new(
            [heading, "before", "after", "change"],
            totals.Select(total => new[] { total.Name, Money(total.Before), Money(total.After), Money(total.Change) })
        );

    private GridCell Money(decimal amount) => GridCell.Money(amount, _impact.MinorUnit);

    private void Write(Utf8JsonWriter json, ImpactTotal total)
    {
        json.WriteString("name", total.Name);
        json.WriteString("title", total.Title);
        WriteAmount(json, "before", total.Before);
        WriteAmount(json, "after", total.After);
        WriteAmount(json, "change", total.Change);
        json.WriteString("percent", total.Percent());
    }

    private void WriteAmount(Utf8JsonWriter json, string name, decimal amount)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(_impact.MinorUnit.Plain(amount));
    }
}

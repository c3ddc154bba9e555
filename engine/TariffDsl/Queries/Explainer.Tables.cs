using TariffDsl.Evaluation;
using static TariffDsl.Explanation;

namespace TariffDsl.Queries;

// Holidays, seasons and bands: the row that holds a time.
internal sealed partial class Explainer
{
    private Explanation OfTabled(Evaluator evaluator, Cell cell, decimal value, CellSource.Tabled tabled)
    {
        var row = tabled.Row;
        var parts = Guarded(() => new Breakdown(null, [.. tabled.Sources.Select(source => Of(evaluator, source))]));
        return new Explanation(ExplanationKind.Parameter, cell.Symbol.Name, cell.Indexes(Data), value, parts)
        {
            ValueText = TextOf(cell.Symbol, value),
            Remark = row is null ? "no row holds this day" : $"by the row {row.Row.Text}",
            Rule = SourceOf(tabled.Table, row?.Version ?? tabled.Table.Version),
            Location = (row?.Row.Source.Span ?? tabled.Table.Span).Location,
        };
    }
}

using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Settlement;
using static TariffDsl.Explanation;

namespace TariffDsl.Queries;

// billed(...), which leads to the statement's rows.
internal sealed partial class Explainer
{
    private Explanation OfReference(Evaluator evaluator, Scope scope, BoundReference reference) =>
        reference is BoundBilled billed ? OfBilled(evaluator, scope, billed) : Of(evaluator, scope.CellOf(reference));

    private Explanation OfBilled(Evaluator evaluator, Scope scope, BoundBilled billed)
    {
        var asked = new BilledSeries(evaluator, billed, scope).Asked;
        var rows = evaluator.Ledger.RowsOf(asked);
        var total = rows.Sum(row => row.WithFormulasSign);
        var members = billed.WrittenMembers.Select(member =>
            KeyValuePair.Create(member.Type.Dimension!.Name, scope.TextOf(member))
        );
        var time = Data.Pack.Calendar.Label(billed.Grain, evaluator.Timeline.FirstIn(billed.Grain, asked.Days));
        var name = $"{BoundBilled.Word}({billed.Symbol.Name})";
        List<KeyValuePair<string, string>> indexes = [.. members, new(Time.Grains.Noun(billed.Grain), time)];
        return new Explanation(ExplanationKind.Sum, name, indexes, total, Guarded(() => BreakDown(rows)))
        {
            ValueText = $"{MinorUnit.Grouped(total)} {Data.Pack.Currency}",
            Remark = rows.Count == 0 ? "no row on the statement, so zero" : null,
        };
    }

    private Breakdown BreakDown(List<BilledRow> rows)
    {
        if (rows.Count == 0)
        {
            return Breakdown.None;
        }

        var sum = rows.Count == 1 ? "the statement's row" : $"the sum of {Numbers.Count(rows.Count, "statement row")}";
        var sign = rows.Exists(row => row.Piece.Rule.IsCredit)
            ? ", with the sign that it has before it is credited"
            : "";
        return new Breakdown(sum + sign, rows.ConvertAll(row => Of(LineSettler.LineOf(row, Data))));
    }
}

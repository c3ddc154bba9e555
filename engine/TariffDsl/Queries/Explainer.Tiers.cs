using TariffDsl.Binding;
using TariffDsl.Evaluation;
using static TariffDsl.Explanation;

namespace TariffDsl.Queries;

// A table of tiers: each tier's quantity, price and amount.
internal sealed partial class Explainer
{
    private static string FormulaOf(ExpressionDefinition definition) =>
        definition.Formula.Tiers?.Describe() ?? FormulaPrinter.Print(definition.Formula.Body);

    private Breakdown BreakDown(Evaluator evaluator, Scope scope, ExpressionDefinition definition)
    {
        if (definition.Formula.Tiers is not { } table)
        {
            return BreakDown(evaluator, scope, definition.Formula.Body);
        }

        var own = table.Index is null ? null : Data.NameOf(table.Index.Type.Dimension!, scope.MemberOf(table.Index));
        var rows = table.Rows.Where(row => row.Name == own).ToList();
        if (rows.Count == 0)
        {
            return new Breakdown($"0, since the table has no row for {own}", []);
        }

        var unit = (table.Quantity as BoundReference)?.Symbol.Unit;
        var working = string.Join(" + ", rows.Select(row => WorkingOf(scope, row, unit)));
        if (own is not null)
        {
            return new Breakdown(working, BreakDown(evaluator, scope, rows[0].Amount).Parts);
        }

        var tiers = rows.Select((row, at) => OfTier(evaluator, scope, definition.Symbol, row, at, unit));
        return new Breakdown(working, [.. tiers]);
    }

    private Explanation OfTier(Evaluator evaluator, Scope scope, Symbol table, BoundTier row, int at, Unit? unit)
    {
        var amount = scope.TryEvaluate(row.Amount) ?? 0;
        var parts = Guarded(() =>
            BreakDown(evaluator, scope, row.Amount) with
            {
                Working = WorkingOf(scope, row, unit),
            }
        );
        return new Explanation(ExplanationKind.Formula, $"tier {at + 1}", [], amount, parts)
        {
            ValueText = TextOf(table, amount),
            Formula = row.Describe(),
            Location = row.Price.Place.Span.Location,
        };
    }

    private static string WorkingOf(Scope scope, BoundTier row, Unit? unit)
    {
        var priceUnit = (row.Price as BoundReference)?.Symbol.Unit;
        var price = row.Price is BoundNumber ? FormulaPrinter.Print(row.Price) : FigureOf(scope, row.Price, priceUnit);
        return $"{FigureOf(scope, row.Quantity, unit)} * {price}";
    }

    // A factor of a zero need not have a value.
    private static string FigureOf(Scope scope, BoundExpression part, Unit? unit) =>
        scope.TryEvaluate(part) is { } value ? $"{Figure(value)} {unit}".TrimEnd() : NotNeeded;
}

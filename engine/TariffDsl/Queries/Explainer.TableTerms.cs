using TariffDsl.Binding;
using TariffDsl.Evaluation;

namespace TariffDsl.Queries;

// A term that a table of holidays, seasons or bands let into a sum.
internal sealed partial class Explainer
{
    // An inner loop's indexes have no value out here.
    private static IEnumerable<BoundReference> TablesIn(BoundExpression? condition) =>
        condition switch
        {
            null or BoundAggregate => [],
            BoundReference read when TimeTable.Defines(read.Symbol) => [read],
            _ => condition.Children.SelectMany(TablesIn),
        };

    // The far side of an 'or' may name a time at which its table is not in force.
    private static bool HasValue(Evaluator evaluator, Scope term, BoundReference read)
    {
        try
        {
            evaluator.ValueOf(term.CellOf(read));
            return true;
        }
        catch (CellException)
        {
            return false;
        }
    }

    /// <summary>The term, with the rows that its sum's <c>where</c> found.</summary>
    private Explanation OfChosenTerm(Evaluator evaluator, Scope term, BoundAggregate aggregate, decimal value)
    {
        var tables = TablesIn(aggregate.Where).Where(read => HasValue(evaluator, term, read)).ToList();
        if (tables.Count == 0)
        {
            return OfTerm(evaluator, term, aggregate, value);
        }

        var parts = Guarded(() =>
        {
            var body = BreakDown(evaluator, term, aggregate.Body);
            var rows = tables.Select(read => Of(evaluator, term.CellOf(read)));
            return body with { Parts = [.. body.Parts.Union(rows)] };
        });
        return new Explanation(ExplanationKind.Formula, "term", term.Indexes(aggregate.Variables), value, parts)
        {
            ValueText = Shorten(value),
            Formula = FormulaPrinter.Print(aggregate.Body),
        };
    }
}

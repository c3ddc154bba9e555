using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Time;
using static TariffDsl.Explanation;

namespace TariffDsl.Queries;

// One cell, by where its value comes from: a formula, the rules, data, or a sum over time.
internal sealed partial class Explainer
{
    private static string? RemarkOn(CellSource.Stated stated)
    {
        if (stated.IsSet)
        {
            return $"set for this run; the rules state {stated.Entry?.Canonical ?? "none"}";
        }

        return stated.Entry is null ? "not in the table, so zero" : null;
    }

    private Explanation Describe(Evaluator evaluator, Cell cell)
    {
        var value = evaluator.ValueOf(cell);
        return CellSource.Of(evaluator, cell) switch
        {
            CellSource.Computed computed => OfComputed(evaluator, cell, value, computed),
            CellSource.Stated stated => OfStated(cell, value, stated),
            CellSource.Tabled tabled => OfTabled(evaluator, cell, value, tabled),
            CellSource.Given given => OfGiven(evaluator, cell, value, given.Rows),
            CellSource.Amended amended => OfAmended(cell, value, amended),
            _ => OfAddedUp(evaluator, cell, value),
        };
    }

    private Explanation OfComputed(Evaluator evaluator, Cell cell, decimal value, CellSource.Computed computed)
    {
        var definition = computed.Definition;
        var parts = Guarded(() => BreakDown(evaluator, computed.Scope, definition));
        return new Explanation(ExplanationKind.Formula, cell.Symbol.Name, cell.Indexes(Data), value, parts)
        {
            ValueText = TextOf(cell.Symbol, value),
            Formula = FormulaOf(definition),
            Rule = SourceOf(definition, definition.Version),
            Location = definition.Span.Location,
        };
    }

    private Explanation OfStated(Cell cell, decimal value, CellSource.Stated stated) =>
        new(ExplanationKind.Parameter, cell.Symbol.Name, cell.Indexes(Data), value, () => Breakdown.None)
        {
            ValueText = TextOf(cell.Symbol, value),
            Remark = RemarkOn(stated),
            Rule = SourceOf(stated.Definition, stated.Entry?.Version ?? stated.Definition.Version),
            Location = stated.Entry?.Source.Span.Location ?? stated.Definition.Span.Location,
        };

    private Explanation OfAddedUp(Evaluator evaluator, Cell cell, decimal value)
    {
        var parts = Guarded(() => BreakDownOverTime(evaluator, cell));
        return new Explanation(ExplanationKind.Sum, cell.Symbol.Name, cell.Indexes(Data), value, parts)
        {
            ValueText = TextOf(cell.Symbol, value),
        };
    }

    private Breakdown BreakDownOverTime(Evaluator evaluator, Cell cell)
    {
        var own = cell.Symbol.Grain!.Value;
        var days = evaluator.Timeline.DaysOf(cell.Grain, cell.Slot);
        var terms = FoldCells(evaluator, cell.Symbol, [cell.Key], own, days, narrowsMembers: false);
        return terms.Fold($"added up over {Numbers.Count(terms.Count, own.Noun())}");
    }
}

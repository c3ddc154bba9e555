using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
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

    private static string? RemarkOn(Symbol symbol, IReadOnlyList<DataRow> rows)
    {
        if (rows.Count == 0)
        {
            return "no rows, so zero";
        }

        return symbol.Kind == SymbolKind.Input ? null : "supplied by data, in place of its formula";
    }

    private static string NounOf(Extent time) =>
        time switch
        {
            { Interval: not null } => "interval",
            { IsHour: true } => "hour",
            { Days.Count: 1 } => "day",
            _ => "period",
        };

    private Explanation Describe(Evaluator evaluator, Cell cell)
    {
        var value = evaluator.ValueOf(cell);
        return CellSource.Of(evaluator, cell) switch
        {
            CellSource.Computed computed => OfComputed(evaluator, cell, value, computed),
            CellSource.Stated stated => OfStated(cell, value, stated),
            CellSource.Given given => OfGiven(cell, value, given.Rows),
            CellSource.Amended amended => OfAmended(cell, value, amended),
            _ => OfAddedUp(evaluator, cell, value),
        };
    }

    private Explanation OfComputed(Evaluator evaluator, Cell cell, decimal value, CellSource.Computed computed)
    {
        var definition = computed.Definition;
        var parts = Guarded(() => BreakDown(evaluator, computed.Scope, definition.Formula.Body));
        return new Explanation(ExplanationKind.Formula, cell.Symbol.Name, cell.Indexes(Data), value, parts)
        {
            ValueText = TextOf(cell.Symbol, value),
            Formula = FormulaPrinter.Print(definition.Formula.Body),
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

    private Explanation OfGiven(Cell cell, decimal value, IReadOnlyList<DataRow> rows)
    {
        var symbol = cell.Symbol;
        var isTotal = rows.Count > 1 && symbol.IsFlow;
        var parts = Guarded(() => isTotal ? BreakDown(cell, rows) : Breakdown.None);
        return new Explanation(ExplanationKind.Data, symbol.Name, cell.Indexes(Data), value, parts)
        {
            ValueText = TextOf(symbol, value),
            Remark = RemarkOn(symbol, rows),
            Rule = SourceOf(symbol.Definitions[^1], version: null),
            Location = rows.Count == 0 || isTotal ? null : Data.Origins.Locate(rows[0].Origin),
        };
    }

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

    private Breakdown BreakDown(Cell cell, IReadOnlyList<DataRow> rows)
    {
        var terms = new TermFolder(termsShown, Math.Abs);
        foreach (var row in rows.Where(row => row.Value != 0))
        {
            var inFocus = focus is { HasTimes: true } && focus.Accepts(row.Extent);
            if (terms.Offer(row.Value, inFocus))
            {
                terms.Keep(row.Value, inFocus, () => OfRow(cell, row));
            }
        }

        var sum = $"the sum of {Numbers.Count(rows.Count, "row")}";
        var zeros = rows.Count - terms.Count;
        return terms.Fold(zeros > 0 ? $"{sum}, {Numbers.Readable(zeros)} of them zero" : sum);
    }

    private Explanation OfRow(Cell cell, DataRow row)
    {
        var members = cell.Indexes(Data).Take(cell.Key.Count);
        var time = KeyValuePair.Create(NounOf(row.Extent), row.Extent.Label(Data.Pack.Calendar));
        return new Explanation(ExplanationKind.Data, cell.Symbol.Name, [.. members, time], row.Value, () =>
            Breakdown.None
        )
        {
            ValueText = TextOf(cell.Symbol, row.Value),
            Location = Data.Origins.Locate(row.Origin),
        };
    }
}

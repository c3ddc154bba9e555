using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using static TariffDsl.Explanation;

namespace TariffDsl.Queries;

// A cell that data gives, down to the rows that were added up or averaged.
internal sealed partial class Explainer
{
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

    private Explanation OfGiven(Evaluator evaluator, Cell cell, decimal value, IReadOnlyList<DataRow> steps)
    {
        var symbol = cell.Symbol;
        var series = Data.Of(symbol).GetValueOrDefault(cell.Key);
        var rows = series is null ? [] : FileRow.Behind(steps, series, evaluator.ExtentOf(cell.Grain, cell.Slot));
        var isAveragedPower = symbol.Unit.IsPower && series?.ShortRows is not null;
        var isTotal = symbol.IsFlow && !(isAveragedPower && steps.Count == 1);
        var hasParts = rows.Count > 1 && (symbol.IsFlow || series!.IsAveraged);
        var parts = Guarded(() => hasParts ? BreakDown(cell, rows, isTotal, isAveragedPower) : Breakdown.None);
        return new Explanation(ExplanationKind.Data, symbol.Name, cell.Indexes(Data), value, parts)
        {
            ValueText = TextOf(symbol, value),
            Remark = RemarkOn(symbol, steps) ?? (rows is [{ IsPower: true } only] ? only.Remark : null),
            Rule = SourceOf(symbol.Definitions[^1], version: null),
            Location = rows.Count == 0 || hasParts ? null : Data.Origins.Locate(rows[0].Origin),
        };
    }

    private Breakdown BreakDown(Cell cell, List<FileRow> rows, bool isTotal, bool isAveragedPower)
    {
        var terms = new TermFolder(termsShown, Math.Abs);
        foreach (var row in rows.Where(row => row.Value != 0 || !isTotal))
        {
            var inFocus = focus is { HasTimes: true } && focus.Accepts(row.Step);
            if (terms.Offer(row.Value, inFocus))
            {
                terms.Keep(row.Value, inFocus, () => OfRow(cell, row));
            }
        }

        var count = Numbers.Count(rows.Count, "row");
        if (!isTotal || isAveragedPower)
        {
            var average = $"the average of {count}, weighted by their lengths";
            return terms.Fold(isTotal ? $"the sum of each step's average, from {count}" : average, addsUp: false);
        }

        var zeros = rows.Count - terms.Count;
        return terms.Fold(
            zeros > 0 ? $"the sum of {count}, {Numbers.Readable(zeros)} of them zero" : $"the sum of {count}"
        );
    }

    private Explanation OfRow(Cell cell, FileRow row)
    {
        var members = cell.Indexes(Data).Take(cell.Key.Count);
        var calendar = Data.Pack.Calendar;
        var time = row.Short is { } part
            ? KeyValuePair.Create("interval", ShortTime.Label(part.Start, calendar))
            : KeyValuePair.Create(NounOf(row.Step), row.Step.Label(calendar));
        return new Explanation(ExplanationKind.Data, cell.Symbol.Name, [.. members, time], row.Value, () =>
            Breakdown.None
        )
        {
            ValueText = TextOf(cell.Symbol, row.Value),
            Remark = row.Remark,
            Location = Data.Origins.Locate(row.Origin),
        };
    }
}

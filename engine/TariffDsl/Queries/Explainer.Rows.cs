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
        var parts = Guarded(() => hasParts ? BreakDown(cell, series!, rows, isTotal, isAveragedPower) : Breakdown.None);
        var named = hasParts ? null : rows.Find(row => CorrectionOf(series!, row) is not null) ?? rows.FirstOrDefault();
        var remark = RemarkOn(symbol, steps) ?? (rows is [{ IsPower: true } only] ? only.Remark : null);
        var corrected = named is null ? RemarkOnCorrections(series, rows) : RemarkOnCorrection(series!, named);
        return new Explanation(ExplanationKind.Data, symbol.Name, cell.Indexes(Data), value, parts)
        {
            ValueText = TextOf(symbol, value),
            Remark = Joined(remark, corrected),
            Rule = SourceOf(symbol.Definitions[^1], version: null),
            Location = named is null ? null : Data.Origins.Locate(named.Origin),
        };
    }

    private Breakdown BreakDown(Cell cell, DataSeries series, List<FileRow> rows, bool isTotal, bool isAveragedPower)
    {
        var terms = new TermFolder(termsShown, Math.Abs);
        foreach (var row in rows.Where(row => row.Value != 0 || !isTotal || CorrectionOf(series, row) is not null))
        {
            // A correction must not be folded away among larger rows.
            var standsOut = rows.Count > termsShown && CorrectionOf(series, row) is not null;
            var inFocus = focus is { HasTimes: true } ? focus.Accepts(row.Step) : standsOut;
            if (terms.Offer(row.Value, inFocus))
            {
                terms.Keep(row.Value, inFocus, () => OfRow(cell, series, row));
            }
        }

        var count = Numbers.Count(rows.Count, "row");
        if (!isTotal || isAveragedPower)
        {
            var average = $"the average of {count}, weighted by their lengths";
            return terms.Fold(isTotal ? $"the sum of each step's average, from {count}" : average, addsUp: false);
        }

        var zeros = rows.Count(row => row.Value == 0);
        return terms.Fold(
            zeros > 0 ? $"the sum of {count}, {Numbers.Readable(zeros)} of them zero" : $"the sum of {count}"
        );
    }

    private Explanation OfRow(Cell cell, DataSeries series, FileRow row)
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
            Remark = Joined(row.Remark, RemarkOnCorrection(series, row)),
            Location = Data.Origins.Locate(row.Origin),
        };
    }
}

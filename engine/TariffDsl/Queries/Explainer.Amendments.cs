using TariffDsl.Evaluation;
using TariffDsl.Rules;
using TariffDsl.Time;
using static TariffDsl.Explanation;

namespace TariffDsl.Queries;

// Amounts whose rules change inside their time: the sides, or each version's share of the whole.
internal sealed partial class Explainer
{
    private static string RemarkOn(Amendment amendment)
    {
        var change = $"its rules change on {amendment.FirstChange}";
        return amendment.Way switch
        {
            OnChange.Prorate => $"{change}; on_change: prorate weighs each version by its days",
            OnChange.FirstDay => $"{change}; on_change: first_day takes those of {amendment.Window.First}",
            OnChange.LastDay => $"{change}; on_change: last_day takes those of {amendment.Window.Last}",
            _ => $"{change}, but the whole period comes to the same under each version",
        };
    }

    private static string SumOf(List<Explanation> parts) =>
        parts.Count == 0 ? "0" : string.Join(" + ", parts.Select(part => Figure(part.Value)));

    private Explanation OfAmended(Cell cell, decimal value, CellSource.Amended amended)
    {
        if (amended.Parts is [{ Share: null } onlySide] && onlySide.Cell == cell)
        {
            return Of(onlySide.Evaluator, cell);
        }

        var isSplit = amended.Parts.All(part => part.Share is null);
        return new Explanation(
            ExplanationKind.Sum,
            cell.Symbol.Name,
            cell.Indexes(Data),
            value,
            Guarded(BreakDownParts)
        )
        {
            ValueText = TextOf(cell.Symbol, value),
            Remark =
                isSplit && amended.Amendment.Way == OnChange.Split
                    ? $"its rules change on {amended.Amendment.FirstChange}, so it is the sum of its sides"
                    : RemarkOn(amended.Amendment),
        };

        Breakdown BreakDownParts()
        {
            List<Explanation> parts = [.. amended.Parts.Select(OfPart)];
            return new Breakdown(SumOf(parts), parts);
        }
    }

    private Explanation OfPart(AmendedPart part)
    {
        var whole = Of(part.Evaluator, part.Cell);
        return part.Share is null ? whole : OfShare(part.Share, whole.Value, new Breakdown(null, [whole]));
    }

    private Explanation OfShare(VersionShare share, decimal whole, Breakdown amounts)
    {
        var window = share.Pin.Window;
        var wholeText = Figure(whole);
        var working = share.IsAll ? wholeText : $"{wholeText} * {share.Days} days / {window.Count} days";
        var name = $"{PeriodText.Format(window)} under the rules in force {share.Side.Days.Describe()}";
        return new Explanation(ExplanationKind.Sum, name, [], share.Of(whole), () => amounts with { Working = working })
        {
            ValueText = TextOf(share.Pin.Subject, share.Of(whole)),
        };
    }

    private Breakdown BreakDownByVersion(StatementLine line)
    {
        var parts = new List<Explanation>();
        foreach (var term in line.Piece.Terms)
        {
            var amounts = AmountsOf(line, term);
            var breakdown = amounts.Fold(working: null);
            parts.AddRange(term.Share is null ? breakdown.Parts : [OfShare(term.Share, amounts.Total, breakdown)]);
        }

        return new Breakdown($"{SumOf(parts)}, {RoundingOf(line)}", parts);
    }
}

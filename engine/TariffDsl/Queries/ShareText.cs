using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;

namespace TariffDsl.Queries;

/// <summary>Says how <c>rounding: exact</c> came to a row's amount.</summary>
internal static class ShareText
{
    public static string Of(RoundedShare share, MinorUnit unit)
    {
        var pool = share.Pool;
        var extra = share.Amount - share.Cut;
        var cut = $"cut to {unit.Grouped(share.Cut)}";
        var steps = extra == 0 ? cut : $"{cut}, {(extra > 0 ? "plus" : "less")} {unit.Grouped(Math.Abs(extra))}";
        var rows =
            $"its {Numbers.Count(pool.Rows, "row")} must come to {unit.Grouped(pool.Rounded)}{Carry(pool, unit)}";
        if (pool.UnitsLeft == 0)
        {
            return $"{steps} (rounding: exact; {rows}, and do once they are cut)";
        }

        var left = $"the {unit.Grouped(Math.Abs(pool.UnitsLeft) * unit.Size)} left goes to the largest remainders";
        return $"{steps} (rounding: exact; {rows}, so {left}, ties by name; this one is number {share.Rank})";
    }

    private static string Carry(SharedTotal pool, MinorUnit unit)
    {
        if (pool.Rounded == unit.Round(pool.Cost))
        {
            return "";
        }

        return $", which with the {unit.Grouped(unit.Round(pool.Carried))} billed for earlier days "
            + $"makes the cost so far, {unit.Grouped(unit.Round(pool.Carried + pool.Cost))}";
    }
}

using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Tables;

namespace TariffDsl.Evaluation;

/// <summary>
/// Adds up a billed name over the billing period a column at a time, where it is each party's weight times a rate that
/// parties share.
/// </summary>
internal sealed class ShareTotals(Evaluator evaluator, Symbol symbol, ColumnKernel kernel, Proof? proof)
{
    private readonly Column _weights = evaluator.NewColumn(symbol.Grain!.Value);
    private readonly MinorUnit _unit = MinorUnit.Of(evaluator.Data.Pack);
    private readonly Dictionary<Operand, RateColumn> _rates = [];

    // All that was billed at each rate towards each series of the proof's cells.
    private readonly Dictionary<Bucket, Column> _billed = [];

    /// <summary>Null if the name is not of that form.</summary>
    public static ShareTotals? For(Evaluator evaluator, Symbol symbol, Proof? proof) =>
        evaluator.ColumnsFor(symbol) is { Rate: not null } kernel ? new(evaluator, symbol, kernel, proof) : null;

    /// <summary>
    /// The total for each key. Null, with the proof untouched, if they must be added cell by cell, which is also where
    /// a failure is reported.
    /// </summary>
    public List<decimal>? Of(List<Key> keys)
    {
        var totals = new List<decimal>(keys.Count);
        try
        {
            while (totals.Count < keys.Count && TotalOf(keys[totals.Count]) is { } total)
            {
                totals.Add(total);
            }
        }
        catch (Exception failure) when (failure is CellException or ArithmeticException)
        {
            return null;
        }

        if (totals.Count < keys.Count)
        {
            return null;
        }

        foreach (var (bucket, weights) in _billed)
        {
            bucket.Rates.AddProducts(weights, bucket.Cells);
        }

        return totals;
    }

    private decimal? TotalOf(Key key)
    {
        if (evaluator.Fill(_weights.Cleared(), kernel, key).IsAbandoned)
        {
            return null;
        }

        var rates = RatesFor(key);
        if (proof is not null)
        {
            var bucket = new Bucket(rates, proof.CellsOf(key, _weights.Count));
            if (!_billed.TryGetValue(bucket, out var billed))
            {
                _billed[bucket] = billed = evaluator.NewColumn(symbol.Grain!.Value);
            }

            billed.Add(_weights, 1);
            if (billed.IsAbandoned)
            {
                return null;
            }
        }

        // Trailing zeros would make an exact total look cut off.
        var total = Residue.WithoutTrailingZeros(rates.Times(_weights));
        return IsJustOffHalf(total) ? TotalByCells(key) : total;
    }

    // Only there can the order of the operations change a cent, and the order that was written decides.
    private bool IsJustOffHalf(decimal total)
    {
        const decimal Near = 0.0000001m;
        var distance = Math.Abs(Math.Abs(total - Math.Round(total, _unit.Places)) - _unit.Half);
        return distance is > 0 and < Near;
    }

    private decimal TotalByCells(Key key)
    {
        var series = evaluator.Defined(symbol, key);
        return Enumerable.Range(0, _weights.Count).Sum(i => series.Once(_weights.FirstSlot + i));
    }

    private RateColumn RatesFor(Key key)
    {
        var formula = kernel.Layout.Formula;
        var series = evaluator.Hoisted(formula, kernel.Rate!, Evaluator.ValuesFor(formula, key));
        if (!_rates.TryGetValue(series, out var rates))
        {
            evaluator.Charge(2 * _weights.Count);
            _rates[series] = rates = new RateColumn(series, _weights.Count);
        }

        return rates;
    }

    private sealed record Bucket(RateColumn Rates, decimal[] Cells);
}

using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>
/// Adds up a billed name over the billing period a column at a time, where it is each party's weight times a rate that
/// parties share.
/// </summary>
internal sealed class ShareTotals(Evaluator evaluator, ExpressionDefinition definition, ShareForm form, Proof? proof)
{
    private readonly MinorUnit _unit = MinorUnit.Of(evaluator.Data.Pack);
    private readonly Dictionary<Operand, RateColumn> _rates = [];

    // All that was billed at each rate towards each series of the proof's cells.
    private readonly Dictionary<Bucket, RunningTotal> _billed = [];

    private BoundFormula Formula => definition.Formula;

    private SlotRange Slots =>
        new(evaluator.Timeline.First(Formula.Time.Type.Grain), evaluator.Timeline.Last(Formula.Time.Type.Grain));

    /// <summary>Null if the name is not of that form, or is as quickly added up as it is written.</summary>
    public static ShareTotals? For(Evaluator evaluator, Symbol symbol, Proof? proof)
    {
        var definition = evaluator.SoleDefinition(symbol, evaluator.Timeline.Period) as ExpressionDefinition;
        if (definition is null || !evaluator.UsesColumns)
        {
            return null;
        }

        var form = evaluator.Calculation.Kernels.ShareFormOf(definition.Formula);
        return form is not null && (form.HasQuotient || proof is not null)
            ? new ShareTotals(evaluator, definition, form, proof)
            : null;
    }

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
            bucket.Rates.AddProducts(weights.Column, bucket.Cells);
        }

        return totals;
    }

    private decimal? TotalOf(Key key)
    {
        using var scratch = Scratch.Open();
        var values = Evaluator.ValuesFor(Formula, key);
        if (evaluator.ColumnOf(Formula, form.Weight, values, Slots) is not { } weights)
        {
            return null;
        }

        var rates = RatesFor(values);
        if (proof is not null && !BilledAt(new Bucket(rates, proof.CellsOf(key, Slots.Count))).TryAdd(weights))
        {
            return null;
        }

        // Trailing zeros would make an exact total look cut off.
        var total = Residue.WithoutTrailingZeros(rates.Times(weights));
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
        var series = evaluator.Defined(definition.Symbol, key);
        return Enumerable.Range(0, Slots.Count).Sum(i => series.Once(Slots.First + i));
    }

    private RunningTotal BilledAt(Bucket bucket) =>
        _billed.TryGetValue(bucket, out var billed) ? billed : _billed[bucket] = new RunningTotal(Slots.Count);

    private RateColumn RatesFor(int[] values)
    {
        var series = evaluator.Hoisted(Formula, form.Rate, values);
        if (!_rates.TryGetValue(series, out var rates))
        {
            evaluator.Charge(2 * Slots.Count);
            rates = new RateColumn(series, Slots);
            if (form.NeedsEveryRate)
            {
                rates.RequireAll();
            }

            _rates[series] = rates;
        }

        return rates;
    }

    private sealed record Bucket(RateColumn Rates, decimal[] Cells);
}

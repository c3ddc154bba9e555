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

    // Keys that agree on these members have one rate, and count towards one series of the proof's cells.
    private readonly int[] _sharedPositions = SharedPositionsOf(form, proof);

    private KeyTable<Bucket> Buckets => field ??= new KeyTable<Bucket>(_sharedPositions.Length);

    private ColumnPlan? WeightPlan => field ??= evaluator.Calculation.Kernels.PlanFor(Formula, form.Weight);

    private Lanes Lanes => field ??= new Lanes(Formula.Time.Type.Grain, Slots);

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

        foreach (var bucket in proof is null ? [] : Buckets.Values)
        {
            bucket.Rates.AddProducts(bucket.Billed!.Column, bucket.Cells!);
        }

        return totals;
    }

    private static int[] SharedPositionsOf(ShareForm form, Proof? proof)
    {
        var ofRate = form.Rate.FreeVariables().FindAll(variable => !variable.IsTime);
        return [.. ofRate.ConvertAll(variable => variable.Ordinal), .. proof?.Positions ?? []];
    }

    private decimal? TotalOf(Key key)
    {
        using var scratch = Scratch.Open();
        var values = Evaluator.ValuesFor(Formula, key);
        if (
            WeightPlan?.Terms.Body.Evaluate(new CellFrame(evaluator, WeightPlan.Layout, values), Lanes)
            is not Column weights
        )
        {
            return null;
        }

        var bucket = Buckets.FindAt(_sharedPositions, values) ?? AddBucket(key, values);
        if (bucket.Billed?.TryAdd(weights) == false)
        {
            return null;
        }

        // Trailing zeros would make an exact total look cut off.
        var total = Residue.WithoutTrailingZeros(bucket.Rates.Times(weights));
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

    private Bucket AddBucket(Key key, int[] values)
    {
        var billed = proof is null ? null : new RunningTotal(Slots.Count);
        var bucket = new Bucket(RatesFor(values), billed, proof?.CellsOf(key, Slots.Count));
        return Buckets.Set(key.Pick(_sharedPositions), bucket);
    }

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

    /// <param name="Rates">What its weights are billed at.</param>
    /// <param name="Billed">The sum of its weights, if there is a proof.</param>
    /// <param name="Cells">The proof's cells that they count towards.</param>
    private sealed record Bucket(RateColumn Rates, RunningTotal? Billed, decimal[]? Cells);
}

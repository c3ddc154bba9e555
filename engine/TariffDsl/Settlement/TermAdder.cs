using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>
/// Adds up one term of a line for each row of the statement, and proves that it recovers what it says.
/// </summary>
internal sealed class TermAdder
{
    // Far above what 28 digits lose in a year of sums, and far below a cent.
    private const decimal Tolerance = 0.000001m;

    private readonly Evaluator _evaluator;
    private readonly LineTerm _term;
    private readonly List<Key> _keys;
    private readonly Proof? _proof;

    public TermAdder(Evaluator evaluator, LineTerm term, List<Key> keys, bool prove)
    {
        _evaluator = term.Share is null ? evaluator : evaluator.Under(term.Share.Pin);
        _term = term;
        _keys = keys;
        _proof = prove && term.Rule.Recovers is not null ? new Proof(_evaluator, term.Rule, term.Days) : null;
    }

    private Symbol Symbol => _term.Rule.Symbol;

    private Grain Grain => Symbol.Grain!.Value;

    private bool ProvesOwnDays => _proof?.Days == _term.Days;

    /// <summary>Each row's unrounded amount, with the statement's sign.</summary>
    public Dictionary<Key, decimal> AddUp()
    {
        var positions = LineSettler.RowPositions(_term.Rule, _evaluator.Data.Pack.Party);
        var totals = TotalsOf(_term.Days, ProvesOwnDays ? _proof : null);
        var amounts = new Dictionary<Key, decimal>();
        for (var i = 0; i < _keys.Count; i++)
        {
            if (totals[i] != 0)
            {
                var row = _keys[i].Pick(positions);
                amounts[row] = amounts.GetValueOrDefault(row) + AsBilled(totals[i]);
            }
        }

        return amounts;
    }

    /// <summary>After <see cref="AddUp"/>: what had to be recovered, or null if there is no proof.</summary>
    public decimal? ProveOwed()
    {
        if (_proof is not { CanBeMade: true })
        {
            return null;
        }

        if (!ProvesOwnDays && !_proof.Days.IsEmpty)
        {
            TotalsOf(_proof.Days, _proof);
        }

        return AsBilled(_proof.Complete(Tolerance));
    }

    private decimal AsBilled(decimal whole)
    {
        var amount = _term.Share?.Of(whole) ?? whole;
        return _term.Rule.IsCredit ? -amount : amount;
    }

    private List<decimal> TotalsOf(DayRange days, Proof? proof)
    {
        Slot[] slots = [.. _evaluator.Timeline.SlotsIn(Grain, days)];
        var byColumns = days == _evaluator.Timeline.Period ? ShareTotals.Of(_evaluator, Symbol, _keys, proof) : null;
        return byColumns ?? _keys.ConvertAll(key => Sum(key, slots, proof?.CellsOf(key, slots.Length)));
    }

    private decimal Sum(Key key, Slot[] slots, decimal[]? cells)
    {
        var series = _evaluator.Series(Symbol, key, Grain);

        // Keeping hourly amounts would double a run's memory, and hardly any formula reads them again.
        var once = Grain <= Grain.Hour ? series as KeptSeries : null;
        var total = 0m;
        for (var i = 0; i < slots.Length; i++)
        {
            var value = once is null ? series.At(slots[i]) : once.Once(slots[i]);
            if (!Arithmetic.IsZero(value))
            {
                total += value;
                if (cells is not null)
                {
                    cells[i] += value;
                }
            }
        }

        return total;
    }
}

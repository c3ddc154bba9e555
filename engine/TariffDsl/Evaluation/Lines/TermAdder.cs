using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>
/// Adds up one term of a line for each row of the statement, and proves that it recovers what it says.
/// </summary>
internal sealed class TermAdder
{
    private readonly Evaluator _evaluator;
    private readonly LineTerm _term;
    private readonly Proof? _proof;
    private ShareTotals? _byShares;
    private Slot[]? _ownSlots;

    public TermAdder(Evaluator evaluator, LineTerm term, bool prove)
    {
        _evaluator = term.Share is null ? evaluator : evaluator.Under(term.Share.Pin);
        _term = term;
        _proof = prove && term.Rule.Recovers is not null ? new Proof(_evaluator, term.Rule, term.Days) : null;
    }

    private Symbol Symbol => _term.Rule.Symbol;

    private Grain Grain => Symbol.Grain!.Value;

    private bool ProvesOwnDays => _proof?.Days == _term.Days;

    /// <summary>Each row's unrounded amount, with the statement's sign.</summary>
    public Dictionary<Key, decimal> AddUp(List<Key> keys)
    {
        var positions = PieceAdder.RowPositions(_term.Rule, _evaluator.Data.Pack.Party);
        var totals = TotalsOf(keys, _term.Days, ProvesOwnDays ? _proof : null);
        var amounts = new Dictionary<Key, decimal>(
            Math.Min(keys.Count, _evaluator.Data.MembersOf(_evaluator.Data.Pack.Party).Count)
        );
        for (var i = 0; i < keys.Count; i++)
        {
            if (totals[i] != 0)
            {
                var row = keys[i].Pick(positions);
                amounts[row] = amounts.GetValueOrDefault(row) + AsBilled(totals[i]);
            }
        }

        return amounts;
    }

    /// <summary>After <see cref="AddUp"/>: what had to be recovered, or null if there is no proof.</summary>
    public decimal? ProveOwed(List<Key> keys)
    {
        if (_proof is not { CanBeMade: true })
        {
            return null;
        }

        if (!ProvesOwnDays && !_proof.Days.IsEmpty)
        {
            TotalsOf(keys, _proof.Days, _proof);
        }

        return AsBilled(_proof.Complete());
    }

    /// <summary>What has to be recovered for each item or for all; null if it is stated only for a longer time.</summary>
    public IEnumerable<KeyValuePair<Key, decimal>>? CostsByPool() =>
        ProvesOwnDays
            ? _proof!.CostsByPool().Select(cost => KeyValuePair.Create(cost.Key, AsBilled(cost.Value)))
            : null;

    private decimal AsBilled(decimal whole)
    {
        var amount = _term.Share?.Of(whole) ?? whole;
        return _term.Rule.IsCredit ? -amount : amount;
    }

    private List<decimal> TotalsOf(List<Key> keys, DayRange days, Proof? proof)
    {
        var byShares = days == _evaluator.Timeline.Period ? ByShares(keys, proof) : null;
        if (byShares is not null)
        {
            return byShares;
        }

        var slots = days == _term.Days ? _ownSlots ??= SlotsIn(days) : SlotsIn(days);
        return keys.ConvertAll(key => Sum(key, slots, proof?.CellsOf(key, slots.Length)));
    }

    private Slot[] SlotsIn(DayRange days) => [.. _evaluator.Timeline.SlotsIn(Grain, days)];

    private List<decimal>? ByShares(List<Key> keys, Proof? proof)
    {
        if (proof is not null)
        {
            return ShareTotals.For(_evaluator, Symbol, proof)?.Of(keys);
        }

        // Calls for one party after another share their rates.
        _byShares ??= ShareTotals.For(_evaluator, Symbol, proof: null);
        return _byShares?.Of(keys);
    }

    private decimal Sum(Key key, Slot[] slots, decimal[]? cells)
    {
        var series = _evaluator.Series(Symbol, key, Grain);
        return SumOfColumn(series, slots, cells) ?? SumOfCells(series, slots, cells);
    }

    private decimal? SumOfColumn(Operand series, Slot[] slots, decimal[]? cells)
    {
        if (Grain > Grain.Day || slots.Length == 0)
        {
            return null;
        }

        using var scratch = Scratch.Open();
        if (
            series.ReadOnce(new SlotRange(slots[0], slots[^1])) is not { } amounts
            || amounts.Sum(slots.Length) is not { } total
        )
        {
            return null;
        }

        for (var i = 0; i < cells?.Length && amounts is not Column { IsZero: true }; i++)
        {
            cells[i] += amounts[i];
        }

        return total;
    }

    private decimal SumOfCells(Operand series, Slot[] slots, decimal[]? cells)
    {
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

using TariffDsl.Binding;
using TariffDsl.Tables;

namespace TariffDsl.Compilation;

/// <summary>What the terms of one loop over time come to, ready to join those of the aggregate's other loops.</summary>
internal sealed class Folded(Aggregation kind, int rank)
{
    private decimal _value;
    private List<decimal>? _greatest;

    /// <summary>How many terms there were; for a count, how many counted.</summary>
    public int Count { get; private set; }

    /// <summary>Takes in the terms for which a condition holds. False if they do not fit.</summary>
    public bool TryAdd(AnyColumn terms, Column included, int lanes)
    {
        var count = (int)included.Sum(lanes)!;
        if (count == 0)
        {
            return true;
        }

        if (kind == Aggregation.NthGreatest)
        {
            (_greatest ??= []).AddRange(terms.Greatest(lanes, included, rank));
            return true;
        }

        if (
            Widening.Choose(included, terms, NeutralFor(terms)) is not { } chosen
            || ResultOf(chosen, lanes) is not { } value
        )
        {
            return false;
        }

        _value = Count == 0 ? value : Join(_value, value);
        Count += kind == Aggregation.Count ? (int)value : count;
        return true;
    }

    /// <summary>The result of an aggregate that had some terms before these.</summary>
    public decimal After(decimal result, int count)
    {
        if (Count == 0)
        {
            return result;
        }

        return count == 0 ? _value : Join(result, _value);
    }

    public void AddTo(Ranking ranking) => _greatest?.ForEach(ranking.Add);

    // A value that cannot change the result.
    private AnyColumn NeutralFor(AnyColumn terms) =>
        kind switch
        {
            Aggregation.Min => terms.Limit(1),
            Aggregation.Max => terms.Limit(-1),
            _ => Column.Zero,
        };

    private decimal? ResultOf(AnyColumn terms, int lanes) =>
        kind switch
        {
            Aggregation.Min => terms.Least(),
            Aggregation.Max => terms.Most(),
            _ => terms.Sum(lanes),
        };

    private decimal Join(decimal one, decimal other) =>
        kind switch
        {
            Aggregation.Min => Math.Min(one, other),
            Aggregation.Max => Math.Max(one, other),
            _ => Residue.Add(one, other),
        };
}

using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>A series that works out each value when it is first asked for, and keeps it.</summary>
internal abstract class KeptSeries(Evaluator evaluator, Grain grain) : Operand
{
    // What a dictionary entry or an array's own overhead costs, in cells.
    private const int Overhead = 4;

    private readonly Slot _first = evaluator.Timeline.First(grain);
    private readonly int _count = evaluator.Timeline.Last(grain) - evaluator.Timeline.First(grain) + 1;
    private decimal[] _values = [];
    private bool[] _known = [];
    private Dictionary<Slot, decimal>? _otherTimes;
    private bool _hasTriedColumn;

    protected Evaluator Evaluator { get; } = evaluator;

    protected Grain Grain { get; } = grain;

    /// <summary>All of the billing period's values, if they can be had at once.</summary>
    private Column? Whole
    {
        get
        {
            if (!_hasTriedColumn)
            {
                _hasTriedColumn = true;
                field = TryMakeColumn();
                Evaluator.Charge((field?.Count ?? 0) / 2);
            }

            return field;
        }
    }

    public sealed override decimal At(Slot slot)
    {
        var known = _known;
        var index = slot - _first;
        return (uint)index < (uint)known.Length && known[index] ? _values[index] : Keep(slot);
    }

    /// <summary>The value, without keeping it: for a caller that reads each cell once.</summary>
    public decimal Once(Slot slot) => _known.Length > 0 || Whole is not null ? At(slot) : Compute(slot);

    public sealed override void AddTo(Column column, int sign)
    {
        if (Whole is { } whole)
        {
            column.Add(whole, sign);
        }
        else
        {
            column.Abandon();
        }
    }

    protected bool IsInPeriod(Slot slot) => (uint)(slot - _first) < (uint)_count;

    protected abstract decimal Compute(Slot slot);

    protected virtual Column? MakeColumn() => null;

    private Column? TryMakeColumn()
    {
        if (Grain > Grain.Day || !Evaluator.UsesColumns)
        {
            return null;
        }

        return MakeColumn() is { IsAbandoned: false } column ? column : null;
    }

    private decimal Keep(Slot slot)
    {
        if (!IsInPeriod(slot))
        {
            return KeepOtherTime(slot);
        }

        if (Whole is { } whole)
        {
            return whole[slot - _first];
        }

        var value = Compute(slot);
        if (_known.Length == 0)
        {
            Evaluator.Charge(_count + Overhead);
            _values = new decimal[_count];
            _known = new bool[_count];
        }

        _known[slot - _first] = true;
        return _values[slot - _first] = value;
    }

    private decimal KeepOtherTime(Slot slot)
    {
        _otherTimes ??= [];
        if (!_otherTimes.TryGetValue(slot, out var value))
        {
            Evaluator.Charge(Overhead);
            _otherTimes[slot] = value = Compute(slot);
        }

        return value;
    }
}

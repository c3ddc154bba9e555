using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>A series that works out each value or column when it is first asked for, and keeps it.</summary>
internal abstract class KeptSeries(Evaluator evaluator, Grain grain) : Operand
{
    // What a dictionary entry or an array's own overhead costs, in cells.
    private const int Overhead = 4;

    private readonly Slot _first = evaluator.Timeline.First(grain);
    private readonly int _count = evaluator.Timeline.Last(grain) - evaluator.Timeline.First(grain) + 1;
    private decimal[] _values = [];
    private bool[] _known = [];
    private Dictionary<Slot, decimal>? _otherTimes;
    private AnyColumn? _whole;
    private bool _hasTriedWhole;
    private bool _isMakingColumn;
    private bool? _prefersColumn;

    /// <summary>Set to any of its cells if other billing periods read it too.</summary>
    public Cell? SharedAs { get; set; }

    protected Evaluator Evaluator { get; } = evaluator;

    protected Grain Grain { get; } = grain;

    /// <summary>Whether the whole billing period is worth working out as soon as one cell is asked for.</summary>
    protected virtual bool PrefersColumn => false;

    /// <summary>Whether it belongs to one party, so that working it out again costs no more than that party's rows.</summary>
    protected virtual bool IsOfOneParty => false;

    // A name that reads its own past comes back here while its column is being made, and is given cells.
    private bool CanMakeColumn =>
        Grain <= Grain.Day && !_isMakingColumn && Evaluator.UsesColumns && ColumnAttempt.HasRoom;

    private SlotRange Period => new(_first, _first + (_count - 1));

    private AnyColumn? PreferredColumn => (_prefersColumn ??= Grain <= Grain.Day && PrefersColumn) ? Whole() : null;

    public sealed override decimal At(Slot slot)
    {
        var known = _known;
        var index = slot - _first;
        return (uint)index < (uint)known.Length && known[index] ? _values[index] : Keep(slot);
    }

    /// <summary>The value, without keeping it: for a caller that reads each cell once.</summary>
    public decimal Once(Slot slot) => _known.Length > 0 || PreferredColumn is not null ? At(slot) : Compute(slot);

    public sealed override AnyColumn? Read(SlotRange slots)
    {
        if (IsInPeriod(slots.First) && IsInPeriod(slots.Last))
        {
            var lacksRoom = !_hasTriedWhole && Evaluator.RoomForParties <= 0 && IsOfOneParty && CanMakeColumn;
            var whole = lacksRoom ? RecallColumn(Period) : Whole();
            return whole?.Slice(slots.First - _first, slots.Count);
        }

        return CanMakeColumn ? RecallColumn(slots) : null;
    }

    public sealed override AnyColumn? ReadOnce(SlotRange slots)
    {
        if (_hasTriedWhole || slots != Period || !CanMakeColumn)
        {
            return Read(slots);
        }

        var column = TryMakeColumn(slots);
        _hasTriedWhole = column is null;
        return column;
    }

    protected bool IsInPeriod(Slot slot) => (uint)(slot - _first) < (uint)_count;

    protected abstract decimal Compute(Slot slot);

    /// <summary>Null, or a failure, if the values have to be worked out one by one.</summary>
    protected abstract AnyColumn? MakeColumn(SlotRange slots);

    private AnyColumn? Whole()
    {
        if (!_hasTriedWhole && CanMakeColumn)
        {
            using var scratch = Scratch.Open();
            _whole = TryMakeColumn(Period)?.Kept();
            _hasTriedWhole = true;
            var words = _whole?.Words ?? 0;
            Evaluator.RoomForParties -= IsOfOneParty ? words : 0;
            Evaluator.Charge(words / 2);
        }

        return _whole;
    }

    private AnyColumn? RecallColumn(SlotRange slots) =>
        Evaluator.Recent.Recall(new ColumnName(this, Key.Empty, slots), () => TryMakeColumn(slots));

    private AnyColumn? TryMakeColumn(SlotRange slots)
    {
        _isMakingColumn = true;
        var column = ColumnAttempt.Run(() => MakeColumn(slots));
        _isMakingColumn = false;
        return column;
    }

    private decimal Keep(Slot slot)
    {
        if (!IsInPeriod(slot))
        {
            return KeepOtherTime(slot);
        }

        if (PreferredColumn is { } whole)
        {
            return whole[slot - _first];
        }

        var value = Recall(slot);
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
        if (SharedAs is not null)
        {
            return Recall(slot);
        }

        _otherTimes ??= [];
        if (!_otherTimes.TryGetValue(slot, out var value))
        {
            Evaluator.Charge(Overhead);
            _otherTimes[slot] = value = Compute(slot);
        }

        return value;
    }

    private decimal Recall(Slot slot) =>
        SharedAs is { } cell ? Evaluator.Shared.Recall(cell with { Slot = slot }, Compute) : Compute(slot);
}

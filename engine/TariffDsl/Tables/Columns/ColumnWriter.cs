namespace TariffDsl.Tables;

/// <summary>Makes a column of decimals that come one at a time. A lane that is passed over may hold anything.</summary>
/// <param name="lanes">How many there are.</param>
/// <param name="mayWiden">Whether it may make a <see cref="WideColumn"/>.</param>
/// <param name="mayBeCutOff">Whether a quotient such as 1/3 may lie behind the values.</param>
internal sealed class ColumnWriter(int lanes, bool mayWiden = false, bool mayBeCutOff = false)
{
    private AnyColumn? _uniform;
    private decimal _first;

    // No room is taken for as long as every value is the same.
    private ArraySegment<long> _room;
    private int _scale;
    private bool _isWide;

    public AnyColumn Result
    {
        get
        {
            if (_room.Array is null)
            {
                return _uniform ?? Column.Zero;
            }

            return _isWide ? new WideColumn(_room, mayBeCutOff) : Column.Measured(_room, _scale);
        }
    }

    /// <summary>Gives a value to a run of lanes. False if it does not fit beside the others.</summary>
    public bool TryWrite(int first, int count, decimal value)
    {
        if (_uniform is null)
        {
            _first = value;
            _uniform = mayWiden ? AnyColumn.Of(value, mayBeCutOff) : Column.Of(value);
            return _uniform is not null;
        }

        if (_room.Array is null)
        {
            if (value == _first)
            {
                return true;
            }

            Spread(_uniform);
        }

        return (!_isWide && TryWriteDigits(first, count, value)) || (mayWiden && TryWriteWide(first, count, value));
    }

    private void Spread(AnyColumn uniform)
    {
        if (uniform is Column narrow)
        {
            _room = Scratch.Take(lanes);
            _room.AsSpan().Fill(narrow.DigitsAt(0));
            _scale = narrow.Scale;
        }
        else
        {
            Spread((WideColumn)uniform);
        }
    }

    private void Spread(WideColumn values)
    {
        _room = WideColumn.TakeRoom(lanes);
        _isWide = true;
        var numbers = WideColumn.NumbersIn(_room);
        for (var lane = 0; lane < numbers.Length; lane++)
        {
            numbers[lane] = values.Numbers[lane & values.LaneMask];
        }
    }

    private bool TryWriteDigits(int first, int count, decimal value)
    {
        if (!ScaledDigits.TrySplit(value, out var digits, out var scale) || (scale > _scale && !TryRaiseTo(scale)))
        {
            return false;
        }

        if (!ScaledDigits.TryRaise(digits, _scale - scale, out digits))
        {
            return false;
        }

        _room.AsSpan(first, count).Fill(digits);
        return true;
    }

    // Raises all of the lanes or none, since they may yet be widened.
    private bool TryRaiseTo(int scale)
    {
        var (least, most) = LaneLoops.Range(_room);
        if (!ScaledDigits.TryRaise(Math.Max(-least, most), scale - _scale, out _))
        {
            return false;
        }

        foreach (ref var digits in _room.AsSpan())
        {
            digits *= ScaledDigits.PowersOfTen[scale - _scale];
        }

        _scale = scale;
        return true;
    }

    private bool TryWriteWide(int first, int count, decimal value)
    {
        if (!_isWide && WideColumn.Of(Result) is { } soFar)
        {
            Spread(soFar);
        }

        if (!_isWide || WideNumber.Of(value) is not { } number)
        {
            return false;
        }

        foreach (ref var lane in WideColumn.NumbersIn(_room).Slice(first, count))
        {
            lane = number;
        }

        return true;
    }
}

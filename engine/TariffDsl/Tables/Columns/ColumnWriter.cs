namespace TariffDsl.Tables;

/// <summary>Makes a column of decimals that come one at a time. A lane that is passed over may hold anything.</summary>
internal sealed class ColumnWriter(int lanes)
{
    private decimal? _first;
    private ArraySegment<long> _room;
    private int _scale;

    // No room is taken for as long as every value is the same.
    private bool Varies => _room.Array is not null;

    public Column Column => Varies ? Column.Measured(_room, _scale) : Column.Of(_first ?? 0)!;

    /// <summary>Gives a value to a run of lanes. False if it does not fit beside the others.</summary>
    public bool TryWrite(int first, int count, decimal value)
    {
        if (!ScaledDigits.TrySplit(value, out var digits, out var scale))
        {
            return false;
        }

        _first ??= value;
        if (!Varies)
        {
            if (value == _first)
            {
                return true;
            }

            Spread(Column.Of(_first.Value)!);
        }

        if ((scale > _scale && !TryRaiseTo(scale)) || !ScaledDigits.TryRaise(digits, _scale - scale, out digits))
        {
            return false;
        }

        _room.AsSpan(first, count).Fill(digits);
        return true;
    }

    private void Spread(Column uniform)
    {
        _room = Scratch.Take(lanes);
        _room.AsSpan().Fill(uniform.DigitsAt(0));
        _scale = uniform.Scale;
    }

    private bool TryRaiseTo(int scale)
    {
        foreach (ref var digits in _room.AsSpan())
        {
            if (!ScaledDigits.TryRaise(digits, scale - _scale, out digits))
            {
                return false;
            }
        }

        _scale = scale;
        return true;
    }
}

using System.Runtime.CompilerServices;

namespace TariffDsl.Data.Bulk;

/// <summary>Copies together each row's fields from columns that are not side by side.</summary>
internal sealed class JoinedFields
{
    private byte[] _bytes = [];
    private int[] _starts = [];
    private int[] _ends = [];
    private int _rows;

    /// <summary>The rows, once every column has been measured and then added.</summary>
    public Fields Joined => new(_bytes, _starts.AsSpan(0, _rows), _starts.AsSpan(1, _rows));

    public void Clear(int rows)
    {
        _rows = rows;
        Room.For(ref _starts, rows + 1);
        Room.For(ref _ends, rows);
        Array.Clear(_ends, 0, rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure(Fields column)
    {
        var lengths = _ends.AsSpan(0, _rows);
        for (var row = 0; row < lengths.Length; row++)
        {
            lengths[row] += column.Nexts[row] - column.Starts[row];
        }
    }

    /// <summary>Gives each row the room that has been measured for it, or a parting byte if it has no field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void LayOut()
    {
        for (var row = 0; row < _rows; row++)
        {
            _starts[row + 1] = _starts[row] + Math.Max(_ends[row], 1);
            _ends[row] = _starts[row];
        }

        Room.For(ref _bytes, _starts[_rows] + Fields.Slack);
    }

    /// <summary>Each field keeps the byte after it, which tells A,BC from AB,C.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Fields column)
    {
        var ends = _ends.AsSpan(0, _rows);
        for (var row = 0; row < ends.Length; row++)
        {
            var length = column.Nexts[row] - column.Starts[row];
            column.Bytes.AsSpan(column.Starts[row], length).CopyTo(_bytes.AsSpan(ends[row]));
            ends[row] += length;
        }
    }
}

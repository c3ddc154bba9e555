using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>
/// A <see cref="Chunk"/> that is still taking rows. A file sorted by time keeps one open for every series, so it holds
/// nothing for a cell until one is not zero, and four bytes until a value or an origin needs more.
/// </summary>
internal sealed class OpenChunk
{
    private const int HalfBits = 32;
    private const int RowsThatSetSpacing = 2;

    private CellMask _rows;
    private int[]? _low;
    private int[]? _high;

    // In a sorted file a series' rows lie evenly apart, so a start and a step give their origins.
    private int _originStart;
    private int _originStep;
    private int[]? _drifts;
    private bool _hasDrifts;

    public int Number { get; private set; }

    private int[] Low => _low ??= new int[Chunk.Size];

    /// <summary>Empties it, to take the rows of a chunk.</summary>
    public void Reset(int number)
    {
        Number = number;
        _rows = default;
        _low?.AsSpan().Clear();
        _high?.AsSpan().Clear();
        _drifts?.AsSpan().Clear();
        _hasDrifts = false;
        _originStart = 0;
        _originStep = 0;
    }

    public void AddAll(Chunk stored)
    {
        var rows = stored.Header.Rows;
        for (var cell = rows.NextRow(0); cell < Chunk.Size; cell = rows.NextRow(cell + 1))
        {
            TryAdd(Chunk.StartOf(Number) + cell, stored.PackedAt(cell), stored.OriginAt(cell));
        }
    }

    /// <summary>False if the slot is in another chunk, or has a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAdd(Slot slot, long packed, RowId origin)
    {
        var cell = Chunk.CellOf(slot);
        if (Chunk.NumberOf(slot) != Number || !_rows.Add(cell))
        {
            return false;
        }

        if (packed != 0)
        {
            Low[cell] = (int)packed;
        }

        if (packed != (int)packed)
        {
            SetHigh(cell, packed);
        }

        if (origin.Number != EvenOriginAt(cell))
        {
            SetOrigin(cell, origin.Number);
        }

        return true;
    }

    /// <summary>
    /// Adds the first rows of a run, up to one that is blank, repeated or in another chunk. Returns how many.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int AddRun(Slot first, in CellRun run)
    {
        if (Chunk.NumberOf(first) != Number || _rows.Count() < RowsThatSetSpacing)
        {
            return 0;
        }

        var start = Chunk.CellOf(first);
        var origins = run.Origins[..Math.Min(run.Origins.Length, _rows.NextRow(start) - start)];
        var values = run.Values;
        var stride = run.Stride;
        var count = 0;
        while (count < origins.Length && values[count * stride] == 0)
        {
            count++;
        }

        Span<int> low = count < origins.Length ? Low.AsSpan(start, origins.Length) : [];
        for (var at = count * stride; count < low.Length; count++, at += stride)
        {
            var packed = values[at];
            if (packed != (int)packed)
            {
                if (packed == CellRun.NoValue)
                {
                    break;
                }

                SetHigh(start + count, packed);
            }

            low[count] = (int)packed;
        }

        SetOrigins(start, origins[..count]);
        _rows.AddRange(start, count);
        return count;
    }

    public RowId OriginAt(int cell) => new(EvenOriginAt(cell) + (_drifts?[cell] ?? 0));

    /// <summary>Appends its rows, of which it must have some, to a log.</summary>
    public ChunkEntry WriteTo(CellLog log)
    {
        var header = new ChunkHeader
        {
            Rows = _rows,
            FirstCell = (byte)_rows.NextRow(0),
            LastCell = (byte)_rows.LastRow(),
            OriginStart = _originStart,
            OriginStep = _originStep,
        };
        Span<long> packed = stackalloc long[header.Cells];
        Span<long> drifts = stackalloc long[_hasDrifts ? header.Cells : 0];
        ReadPacked(header.FirstCell, packed);
        header.Describe(packed);
        var leastDrift = _hasDrifts ? DescribeDrifts(drifts, ref header) : 0;

        var room = log.Append(header.ChunkBytes, out var address);
        MemoryMarshal.Write(room, in header);
        room = Lane.Write(room[ChunkHeader.Bytes..], packed, Packed.ScaleBits, header.LeastDigits, header.DigitsWidth);
        room = header.HasOneScale ? room : WriteScales(room, packed);
        Lane.Write(room, drifts, shift: 0, leastDrift, header.DriftWidth);
        return new ChunkEntry(address, header);
    }

    private static Span<byte> WriteScales(Span<byte> room, scoped ReadOnlySpan<long> packed)
    {
        for (var i = 0; i < packed.Length; i++)
        {
            room[i] = (byte)Packed.Scale(packed[i]);
        }

        return room[packed.Length..];
    }

    private void ReadPacked(int first, Span<long> packed)
    {
        if (_low is null)
        {
            packed.Clear();
            return;
        }

        CellLoops.Widen(_low.AsSpan(first, packed.Length), packed);
        for (var i = 0; _high is not null && i < packed.Length; i++)
        {
            packed[i] += (long)_high[first + i] << HalfBits;
        }
    }

    // Fills in the drifts, and returns the least.
    private long DescribeDrifts(Span<long> drifts, ref ChunkHeader header)
    {
        var least = 0;
        var most = 0;
        for (var i = 0; i < drifts.Length; i++)
        {
            var drift = _drifts![header.FirstCell + i];
            drifts[i] = drift;
            least = Math.Min(least, drift);
            most = Math.Max(most, drift);
        }

        header.OriginStart += least;
        header.DriftWidth = Lane.WidthFor(least, most);
        return least;
    }

    // This may wrap around, and a drift then wraps back.
    private int EvenOriginAt(int cell) => _originStart + (cell * _originStep);

    private void SetHigh(int cell, long packed) =>
        (_high ??= new int[Chunk.Size])[cell] = (int)((packed - (int)packed) >> HalfBits);

    private void SetOrigin(int cell, int origin)
    {
        if (_hasDrifts || !TryRespace(cell, origin))
        {
            SetDrift(cell, origin);
        }
    }

    private void SetOrigins(int first, ReadOnlySpan<int> origins)
    {
        if (CellLoops.AreEvenlySpaced(origins, EvenOriginAt(first), _originStep))
        {
            return;
        }

        for (var i = 0; i < origins.Length; i++)
        {
            SetDrift(first + i, origins[i]);
        }
    }

    private void SetDrift(int cell, int origin)
    {
        _hasDrifts = true;
        (_drifts ??= new int[Chunk.Size])[cell] = origin - EvenOriginAt(cell);
    }

    // The first two rows set the spacing.
    private bool TryRespace(int cell, int origin)
    {
        switch (_rows.Count())
        {
            case 1:
                _originStart = origin;
                return true;
            case 2:
                var other = _rows.NextRow(0) == cell ? _rows.LastRow() : _rows.NextRow(0);
                var first = _originStart;
                _originStep = (origin - first) / (cell - other);
                _originStart = first - (other * _originStep);
                return origin == EvenOriginAt(cell);
            default:
                return false;
        }
    }
}

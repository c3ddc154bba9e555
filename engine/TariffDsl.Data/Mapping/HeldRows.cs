using System.Runtime.CompilerServices;
using TariffDsl.Tables;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// Holds back a few dozen rows for each key. A shelf has the first row of each of its keys, then the second of each,
/// and so on, so a file sorted by time fills it from front to back.
/// </summary>
/// <param name="columns">How many values a row has.</param>
internal sealed class HeldRows(int columns)
{
    private const int RowsPerKey = 64;
    private const int MostNumbers = 8 << 20;

    /// <summary>Odd, so that one key's rows do not all compete for one place in the processor's cache.</summary>
    private const int KeysPerShelf = 61;

    /// <summary>A held row starts with its time and its origin.</summary>
    private const int Head = 2;

    private readonly int _width = columns + Head;
    private readonly long[] _times = new long[RowsPerKey];
    private readonly int[] _origins = new int[RowsPerKey];
    private long[] _values = [];

    /// <summary>Those whose rows are held.</summary>
    public List<RowKey> Keys { get; } = [];

    public bool HasRoom => (Keys.Count + 1L) * RowsPerKey * _width <= MostNumbers;

    private int Stride => KeysPerShelf * _width;

    /// <summary>Whether a key's rows are held, and one more would not fill its room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasRoomToSpare(RowKey key) => key is { Shelf: not null, HeldCount: < RowsPerKey - 1 };

    public void Admit(RowKey key)
    {
        var place = Keys.Count % KeysPerShelf;
        key.Shelf = place == 0 ? new long[RowsPerKey * Stride] : Keys[^1].Shelf;
        key.ShelfStart = place * _width;
        Keys.Add(key);
        Bulk.Room.For(ref _values, RowsPerKey * columns);
    }

    /// <summary>Returns whether the key now has all the rows that it has room for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(RowKey key, RowTime time, ReadOnlySpan<long> packed, RowId origin)
    {
        var shelf = key.Shelf!;
        var at = key.ShelfStart + (key.HeldCount * Stride);
        shelf[at++] = time.Code;
        shelf[at++] = origin.Number;
        foreach (var value in packed)
        {
            shelf[at++] = value;
        }

        return ++key.HeldCount == RowsPerKey;
    }

    /// <summary>
    /// Adds rows of one time while their keys are held and have room to spare. Returns how many it added.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int AddAll(TimeRows rows)
    {
        var keys = rows.Keys;
        var numbers = rows.KeyNumbers;
        var values = rows.Values;
        var stride = Stride;
        var count = columns;
        var row = 0;
        for (; row < numbers.Length; row++)
        {
            if (numbers[row] < 0 || keys[numbers[row]] is not { } key || !HasRoomToSpare(key))
            {
                break;
            }

            var shelf = key.Shelf!;
            var at = key.ShelfStart + (key.HeldCount++ * stride);
            shelf[at] = rows.Time;
            shelf[at + 1] = rows.FirstOrigin + row;
            for (var column = 0; column < count; column++)
            {
                shelf[at + Head + column] = values[(row * count) + column];
            }
        }

        return row;
    }

    /// <summary>Takes out a key's rows, which are good until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public KeyRows Take(RowKey key)
    {
        var shelf = key.Shelf!;
        var stride = Stride;
        var count = columns;
        var times = _times.AsSpan(0, key.HeldCount);
        var origins = _origins.AsSpan(0, times.Length);
        var values = _values.AsSpan(0, times.Length * count);
        for (int row = 0, at = key.ShelfStart; row < times.Length; row++, at += stride)
        {
            times[row] = shelf[at];
            origins[row] = (int)shelf[at + 1];
        }

        for (var column = 0; column < count; column++)
        {
            var at = key.ShelfStart + Head + column;
            for (var next = column; (uint)next < (uint)values.Length; next += count, at += stride)
            {
                values[next] = shelf[at];
            }
        }

        key.HeldCount = 0;
        return new KeyRows(times, origins, values);
    }
}

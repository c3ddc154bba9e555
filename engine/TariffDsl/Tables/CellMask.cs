using System.Numerics;
using System.Runtime.CompilerServices;

namespace TariffDsl.Tables;

/// <summary>Which of a <see cref="Chunk"/>'s cells have rows.</summary>
[InlineArray(Words)]
internal struct CellMask
{
    private const int WordBits = 6;
    private const int WordSize = 1 << WordBits;
    private const int Words = Chunk.Size / WordSize;

    private ulong _word;

    public readonly int Count()
    {
        var count = 0;
        for (var word = 0; word < Words; word++)
        {
            count += BitOperations.PopCount(this[word]);
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Has(int cell) => (this[cell >> WordBits] & (1UL << cell)) != 0;

    /// <summary>False if the cell was there already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(int cell)
    {
        ref var word = ref this[cell >> WordBits];
        var before = word;
        word = before | (1UL << cell);
        return word != before;
    }

    public void AddRange(int first, int count)
    {
        var end = first + count;
        for (var cell = first; cell < end; cell = (cell | (WordSize - 1)) + 1)
        {
            var ones = ulong.MaxValue >> (WordSize - Math.Min(end - cell, WordSize));
            this[cell >> WordBits] |= ones << cell;
        }
    }

    /// <summary>The first cell with a row, from one on; <see cref="Chunk.Size"/> if there is none.</summary>
    public readonly int NextRow(int cell) => Next(cell, flip: 0);

    /// <summary>The first cell without a row, from one on; <see cref="Chunk.Size"/> if there is none.</summary>
    public readonly int NextGap(int cell) => Next(cell, flip: ulong.MaxValue);

    /// <summary>For a mask that is not empty.</summary>
    public readonly int LastRow()
    {
        var word = Words - 1;
        while (this[word] == 0)
        {
            word--;
        }

        return (word << WordBits) + BitOperations.Log2(this[word]);
    }

    private readonly int Next(int cell, ulong flip)
    {
        for (; cell < Chunk.Size; cell = (cell | (WordSize - 1)) + 1)
        {
            var fromCell = (this[cell >> WordBits] ^ flip) >> cell;
            if (fromCell != 0)
            {
                return cell + BitOperations.TrailingZeroCount(fromCell);
            }
        }

        return Chunk.Size;
    }
}

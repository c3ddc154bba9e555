using System.Runtime.CompilerServices;

namespace TariffDsl.Data.Mapping;

/// <summary>Neighbouring rows that have one time, which is within a day.</summary>
internal readonly ref struct TimeRows
{
    /// <summary>A <see cref="RowTime.Code"/>.</summary>
    public required long Time { get; init; }

    /// <summary>The number of the first row's origin.</summary>
    public required int FirstOrigin { get; init; }

    /// <summary>Each row's place in <see cref="Keys"/>; below zero if it has none.</summary>
    public required ReadOnlySpan<int> KeyNumbers { get; init; }

    /// <summary>Null for a key that is not yet known.</summary>
    public required ReadOnlySpan<RowKey?> Keys { get; init; }

    /// <summary>Packed, one row after another.</summary>
    public required ReadOnlySpan<long> Values { get; init; }

    /// <summary>Null if there is no such row, or its key is not known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowKey? KeyOf(int row) =>
        (uint)row < (uint)KeyNumbers.Length && (uint)KeyNumbers[row] < (uint)Keys.Length ? Keys[KeyNumbers[row]] : null;
}

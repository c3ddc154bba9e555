using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>
/// Reads a series' stored cells for <see cref="Size"/> slots in a row. Only cells from its first row to its last may be
/// asked for. One that came from the temporary file is good until its thread fetches another.
/// </summary>
internal readonly ref struct Chunk(ReadOnlySpan<byte> bytes)
{
    public const int Size = 1 << Bits;

    private const int Bits = 8;

    private readonly ReadOnlySpan<byte> _bytes = bytes;

    public ref readonly ChunkHeader Header
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref MemoryMarshal.AsRef<ChunkHeader>(_bytes);
    }

    private Lane Digits
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_bytes[ChunkHeader.Bytes..], Header.LeastDigits, Header.DigitsWidth);
    }

    private ReadOnlySpan<byte> Scales => After(Header.DigitsWidth);

    private Lane Drifts => new(After(Header.DigitsWidth + Header.ScaleWidth), 0, Header.DriftWidth);

    /// <summary>Chunks are numbered as slots are, alike for every series.</summary>
    public static int NumberOf(Slot slot) => slot.Number >> Bits;

    public static int CellOf(Slot slot) => slot.Number & (Size - 1);

    public static Slot StartOf(int number) => new(number << Bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long PackedAt(int cell)
    {
        ref readonly var header = ref Header;
        var index = cell - header.FirstCell;
        return Packed.Of(Digits[index], header.HasOneScale ? header.Scale : Scales[index]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowId OriginAt(int cell)
    {
        ref readonly var header = ref Header;
        var drift = header.DriftWidth == 0 ? 0 : (int)Drifts[cell - header.FirstCell];
        return new RowId(header.OriginStart + (cell * header.OriginStep) + drift);
    }

    /// <summary>The digits of the cells from one on, each at its own scale.</summary>
    public void ReadDigits(int cell, Span<long> digits) => Digits.CopyTo(cell - Header.FirstCell, digits);

    public void ReadPacked(int cell, Span<long> packed)
    {
        ReadDigits(cell, packed);
        if (Header.HasOneScale)
        {
            int scale = Header.Scale;
            foreach (ref var value in packed)
            {
                value = Packed.Of(value, scale);
            }

            return;
        }

        var scales = Scales[(cell - Header.FirstCell)..];
        for (var i = 0; i < packed.Length; i++)
        {
            packed[i] = Packed.Of(packed[i], scales[i]);
        }
    }

    private ReadOnlySpan<byte> After(int width) => _bytes[(ChunkHeader.Bytes + (Header.Cells * width))..];
}

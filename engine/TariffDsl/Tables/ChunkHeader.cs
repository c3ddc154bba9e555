using System.Runtime.CompilerServices;

namespace TariffDsl.Tables;

/// <summary>
/// What starts a stored <see cref="Chunk"/>. Three <see cref="Lane"/>s follow, from its first row to its last: digits,
/// scales, and how far origins drift from an even spacing. In most chunks the last two have no width.
/// </summary>
internal struct ChunkHeader
{
    public CellMask Rows;
    public long LeastDigits;
    public long MostDigits;
    public int OriginStart;
    public int OriginStep;
    public byte FirstCell;
    public byte LastCell;

    /// <summary>The scale of every cell that is not zero; 0 if each has its own.</summary>
    public byte Scale;
    public byte DigitsWidth;
    public byte ScaleWidth;
    public byte DriftWidth;

    public static int Bytes => Unsafe.SizeOf<ChunkHeader>();

    public readonly int Cells => LastCell - FirstCell + 1;

    public readonly bool HasOneScale => ScaleWidth == 0;

    public readonly bool HasValues => LeastDigits != 0 || MostDigits != 0 || !HasOneScale;

    public readonly int ChunkBytes => Bytes + (Cells * (DigitsWidth + ScaleWidth + DriftWidth)) + Lane.Padding;

    /// <summary>Sets all that follows from the values of its cells.</summary>
    public void Describe(ReadOnlySpan<long> packed)
    {
        var cells = CellLoops.Survey(packed);
        var scale = Packed.Scale(cells.BitsOfAny);
        var hasOneScale = cells.BitsOfAny == 0 || (scale == Packed.Scale(cells.BitsOfAll) && scale != Packed.Wide);
        LeastDigits = Packed.Digits(cells.Least);
        MostDigits = Packed.Digits(cells.Most);
        DigitsWidth = Lane.WidthFor(LeastDigits, MostDigits);
        Scale = (byte)(hasOneScale ? scale : 0);
        ScaleWidth = (byte)(hasOneScale ? 0 : 1);
    }
}

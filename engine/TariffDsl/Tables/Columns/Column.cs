using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TariffDsl.Tables;

/// <summary>Exact values as integers that share a scale, which vector instructions can work on.</summary>
internal sealed partial class Column : AnyColumn
{
    /// <summary>The lanes of the widest vector that any processor has.</summary>
    public const int Padding = 8;

    private readonly ArraySegment<long> _digits;

    /// <param name="digits">Followed in their array by <see cref="Padding"/>.</param>
    /// <param name="scale">How many digits follow the point.</param>
    /// <param name="bound">No less than the size of any of the digits.</param>
    public Column(ArraySegment<long> digits, int scale, long bound)
    {
        _digits = digits;
        Scale = scale;
        Bound = bound;
        LaneMask = -1;
    }

    private Column(long digits, int scale)
    {
        var copies = new long[Padding];
        for (var i = 0; i < copies.Length; i++)
        {
            copies[i] = digits;
        }

        _digits = new ArraySegment<long>(copies, 0, 1);
        Scale = scale;
        Bound = Math.Abs(digits);
    }

    public static Column Zero { get; } = new(0, scale: 0);

    public static Column One { get; } = new(1, scale: 0);

    public int Scale { get; }

    /// <summary>No digits are larger than this, so an operation can tell beforehand that it will not overflow.</summary>
    public long Bound { get; }

    /// <summary>Turns any lane or vector of a uniform column into its first, so that one loop serves both kinds.</summary>
    public int LaneMask { get; }

    public bool IsUniform => LaneMask == 0;

    public bool IsZero => Bound == 0;

    public bool IsOne => IsUniform && Scale == 0 && DigitsAt(0) == 1;

    /// <summary>Only one for a uniform column.</summary>
    public ReadOnlySpan<long> Digits => _digits;

    /// <summary>The last vector may run past the last lane, and what it holds there means nothing.</summary>
    public ReadOnlySpan<Vector<long>> Vectors => VectorsOf(_digits);

    public override int Words => _digits.Count;

    public override decimal this[int lane] => ToDecimal(DigitsAt(lane));

    /// <summary>A uniform column with just these digits, trailing zeros and all.</summary>
    public static Column Repeating(long digits, int scale) => digits == 0 ? Zero : new Column(digits, scale);

    /// <summary>A uniform column with as few places as its value allows.</summary>
    public static Column Uniform(long digits, int scale)
    {
        while (scale > 0 && digits % 10 == 0)
        {
            digits /= 10;
            scale--;
        }

        return Repeating(digits, scale);
    }

    /// <summary>One value for every lane; null if it has too many digits, as a quotient such as 1/3 has.</summary>
    public static Column? Of(decimal value) =>
        ScaledDigits.TrySplit(value, out var digits, out var scale) ? Uniform(digits, scale) : null;

    /// <summary>A column of digits whose size is not yet known.</summary>
    public static Column Measured(ArraySegment<long> digits, int scale)
    {
        var (least, most) = LaneLoops.Range(digits);
        return least == most ? Uniform(most, scale) : new Column(digits, scale, Math.Max(-least, most));
    }

    /// <summary>A column of digits that may all be alike, and of which none is larger than a bound.</summary>
    public static Column Bounded(ArraySegment<long> digits, int scale, long bound) =>
        digits[0] == digits[^1] ? Measured(digits, scale) : new Column(digits, scale, bound);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<long>> VectorsOf(ArraySegment<long> digits)
    {
        var padded = digits.Array.AsSpan(digits.Offset, digits.Count + Vector<long>.Count - 1);
        return MemoryMarshal.Cast<long, Vector<long>>(padded);
    }

    public long DigitsAt(int lane) => _digits.Array![_digits.Offset + (lane & LaneMask)];

    public decimal ToDecimal(long digits) => digits == 0 ? 0 : Packed.ToDecimal(digits, Scale);

    /// <summary>The same values, with the least bound that they allow.</summary>
    public Column Tightened() => Measured(_digits, Scale);

    public override Column Slice(int first, int count) =>
        IsUniform || count == _digits.Count ? this : new Column(_digits.Slice(first, count), Scale, Bound);

    public override Column Repeated(ReadOnlySpan<int> starts)
    {
        if (IsUniform)
        {
            return this;
        }

        var room = Scratch.Take(starts[^1]);
        for (var lane = 0; lane < _digits.Count; lane++)
        {
            room.AsSpan(starts[lane]..starts[lane + 1]).Fill(DigitsAt(lane));
        }

        return new Column(room, Scale, Bound);
    }

    public override Column Kept()
    {
        if (IsUniform)
        {
            return this;
        }

        var room = new long[_digits.Count + Padding];
        return MovedTo(new ArraySegment<long>(room, 0, _digits.Count));
    }

    public bool LiesIn(ArraySegment<long> room) => _digits == room;

    /// <summary>A copy in some room of its own length.</summary>
    public Column MovedTo(ArraySegment<long> room)
    {
        if (IsUniform)
        {
            return this;
        }

        Digits.CopyTo(room);
        return new Column(room, Scale, Bound);
    }
}

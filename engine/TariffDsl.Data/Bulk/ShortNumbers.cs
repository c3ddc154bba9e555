using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TariffDsl.Data.Bulk;

/// <summary>
/// Packs numbers of up to eight bytes and a sign, four at a time. Each is held as one word, since a loop over its
/// digits would mispredict its end on most rows.
/// </summary>
internal sealed class ShortNumbers
{
    /// <summary>Stands for a field that is no such number. No number packs to it.</summary>
    public const long Other = long.MaxValue;

    private const int WordBytes = sizeof(ulong);
    private const int ScaleBits = 5;
    private const ulong EveryByte = 0x0101010101010101;

    private long[] _words = [];
    private long[] _signs = [];

    /// <summary>The fields, which may be in quotes, packed. Good until the next call.</summary>
    public ReadOnlySpan<long> Pack(Fields fields, byte mark)
    {
        var count = fields.Starts.Length;
        Room.For(ref _words, count + Vector256<long>.Count);
        Room.For(ref _signs, count + Vector256<long>.Count);
        Gather(fields);
        PackWords(count, mark);
        return new ReadOnlySpan<long>(_words, 0, count);
    }

    /// <summary>Joins neighbours: digits into pairs, pairs into fours, fours into the number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<long> Join(Vector256<ulong> digits)
    {
        var bytes = digits.AsUInt16();
        var pairs = (((bytes & Vector256.Create((ushort)0xFF)) * 10) + (bytes >>> 8)).AsUInt32();
        var fours = ((pairs & Vector256.Create(0xFFFFu)) * 100) + (pairs >>> 16);
        var first = (fours * 10_000).AsUInt64() & Vector256.Create((ulong)uint.MaxValue);
        return (first + (fours.AsUInt64() >>> 32)).AsInt64();
    }

    /// <summary>How many bytes of each word are all ones, the others being zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<long> CountBytes(Vector256<ulong> mask)
    {
        var ones = mask & Vector256.Create(EveryByte);
        ones += ones << 32;
        ones += ones << 16;
        ones += ones << 8;
        return (ones >>> 56).AsInt64();
    }

    /// <summary>Each digit becomes its value, and each field moves to its word's far end, behind zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(Fields fields)
    {
        var bytes = fields.Bytes;
        var starts = fields.Starts;
        var nexts = fields.Nexts[..starts.Length];
        var words = _words.AsSpan(0, starts.Length);
        var signs = _signs.AsSpan(0, starts.Length);
        for (var row = 0; row < starts.Length; row++)
        {
            var at = starts[row];
            var end = nexts[row] - 1;
            if (bytes[at] == '"')
            {
                at++;
                end--;
            }

            // Signs come in no order, so they are taken without a branch.
            var minuses = bytes[at] == '-' ? 1 : 0;
            at += minuses;
            signs[row] = -minuses;

            var word = BinaryPrimitives.ReadUInt64LittleEndian(new ReadOnlySpan<byte>(bytes, at, WordBytes));
            var spare = WordBytes - (end - at);
            words[row] = (uint)spare < WordBytes ? (long)(word ^ (EveryByte * '0')) << (8 * spare) : -1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PackWords(int count, byte mark)
    {
        var zero = Vector256<ulong>.Zero;
        var one = Vector256<ulong>.One;
        for (var row = 0; row < count; row += Vector256<long>.Count)
        {
            var words = Vector256.Create(_words, row).AsUInt64();
            var marks = Vector256.Equals(words.AsByte(), Vector256.Create((byte)(mark ^ '0'))).AsUInt64();
            var hasNoMark = Vector256.Equals(marks, zero);

            // The digits before the first mark move up into its place.
            var before = Vector256.AndNot(marks - one, marks);
            var after = ~before << 8;
            var digits = Vector256.ConditionalSelect(hasNoMark, words, ((words & before) << 8) | (words & after));

            // A mark needs a digit after it, so that a lone one is no number.
            var wrong = Vector256.GreaterThan(digits.AsByte(), Vector256.Create((byte)9)).AsUInt64() | (marks >>> 56);
            var size = Join(digits);
            var sign = Vector256.Create(_signs, row);
            var packed = (((size ^ sign) - sign) << ScaleBits) | CountBytes(after);
            packed = Vector256.AndNot(packed, Vector256.Equals(size, zero.AsInt64()));
            var isNumber = Vector256.Equals(wrong, zero).AsInt64();
            Vector256.ConditionalSelect(isNumber, packed, Vector256.Create(Other)).CopyTo(_words, row);
        }
    }
}

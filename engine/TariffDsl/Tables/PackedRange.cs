using System.Runtime.CompilerServices;
using TariffDsl.Binding;

namespace TariffDsl.Tables;

/// <summary>
/// A range as the least and most digits at each scale, so that a cell is tested without being unpacked.
/// </summary>
internal sealed class PackedRange
{
    // More digits than a packed value has.
    private const decimal Beyond = 1e18m;

    private readonly long[] _least = new long[Packed.Wide + 1];
    private readonly long[] _most = new long[Packed.Wide + 1];

    public PackedRange(ValueRange range)
    {
        Range = range;
        var least = Clamp(range.Min?.Value ?? -Beyond);
        var most = Clamp(range.Max?.Value ?? Beyond);
        for (var scale = 0; scale < Packed.Wide; scale++)
        {
            _least[scale] = (long)Math.Ceiling(least);
            _most[scale] = (long)Math.Floor(most);
            least = Clamp(least * 10);
            most = Clamp(most * 10);
        }
    }

    public ValueRange Range { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(long packed, CellStore store)
    {
        var scale = Packed.Scale(packed);
        var digits = Packed.Digits(packed);
        return scale == Packed.Wide
            ? Range.Holds(store.Unpack(packed))
            : digits >= _least[scale] && digits <= _most[scale];
    }

    private static decimal Clamp(decimal digits) => Math.Clamp(digits, -Beyond, Beyond);
}

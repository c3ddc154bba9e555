namespace TariffDsl.Tables;

/// <summary>The exact total of packed cells, added as integers for as long as they share a scale.</summary>
internal struct PackedTotal(CellStore store)
{
    private const long Headroom = long.MaxValue / 2;

    private decimal _earlier;
    private long _digits;
    private int _scale;

    public readonly decimal Value =>
        _earlier == 0 ? Packed.ToDecimal(_digits, _scale) : _earlier + Packed.ToDecimal(_digits, _scale);

    public void Add(ReadOnlySpan<long> cells)
    {
        foreach (var packed in cells)
        {
            if (packed == 0)
            {
                continue;
            }

            if (Packed.Scale(packed) == _scale && _digits is < Headroom and > -Headroom)
            {
                _digits += Packed.Digits(packed);
            }
            else if (Packed.Scale(packed) == Packed.Wide)
            {
                _earlier += store.Unpack(packed);
            }
            else
            {
                _earlier = _digits == 0 ? _earlier : _earlier + Packed.ToDecimal(_digits, _scale);
                _digits = Packed.Digits(packed);
                _scale = Packed.Scale(packed);
            }
        }
    }
}

using TariffDsl.Binding;

namespace TariffDsl.Tables;

/// <summary>
/// Two values that all of a series' cells lie between, so that bounds are mostly checked without reading a cell. A gap
/// between rows may count as a zero.
/// </summary>
internal struct Extremes()
{
    private decimal _least = decimal.MaxValue;
    private decimal _most = decimal.MinValue;

    public readonly bool AreWithin(ValueRange range) => range.Holds(_least) && range.Holds(_most);

    public void Include(Chunk chunk, CellStore store)
    {
        ref readonly var header = ref chunk.Header;
        if (header.HasOneScale)
        {
            Include(header.LeastDigits, header.MostDigits, header.Scale);
        }
        else
        {
            IncludeEachScale(chunk, store);
        }
    }

    private void IncludeEachScale(Chunk chunk, CellStore store)
    {
        Span<long> cells = stackalloc long[chunk.Header.Cells];
        Span<long> least = stackalloc long[Packed.Wide];
        Span<long> most = stackalloc long[Packed.Wide];
        least.Fill(long.MaxValue);
        most.Fill(long.MinValue);
        chunk.ReadPacked(chunk.Header.FirstCell, cells);
        foreach (var packed in cells)
        {
            var scale = Packed.Scale(packed);
            if (scale == Packed.Wide)
            {
                Include(store.Unpack(packed));
                continue;
            }

            least[scale] = Math.Min(least[scale], Packed.Digits(packed));
            most[scale] = Math.Max(most[scale], Packed.Digits(packed));
        }

        for (var scale = 0; scale < Packed.Wide; scale++)
        {
            if (least[scale] <= most[scale])
            {
                Include(least[scale], most[scale], scale);
            }
        }
    }

    private void Include(long leastDigits, long mostDigits, int scale)
    {
        Include(Packed.ToDecimal(leastDigits, scale));
        Include(Packed.ToDecimal(mostDigits, scale));
    }

    private void Include(decimal value)
    {
        _least = Math.Min(_least, value);
        _most = Math.Max(_most, value);
    }
}

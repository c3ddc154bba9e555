using TariffDsl.Time;

namespace TariffDsl.Tables;

// Reading many cells at once.
internal sealed partial class CellPages
{
    /// <summary>
    /// Writes the values of some slots as integers of one scale, with 0 where there is no row, and gives that scale.
    /// Null if they do not fit in <see cref="ScaledDigits"/>.
    /// </summary>
    public int? TryRead(SlotRange slots, Span<long> digits)
    {
        var scale = 0;
        var done = 0;
        foreach (var part in PartsOf(slots with { Last = slots.First + (digits.Length - 1) }))
        {
            if (!part.Entry.HasValues)
            {
                continue;
            }

            var start = part.First - slots.First;
            var own = digits.Slice(start, part.Count);
            digits[done..start].Clear();
            done = start + part.Count;
            if (TryRead(part, own) is not { } ownScale)
            {
                return null;
            }

            if (!TryRaise(digits[..start], ownScale - scale) || !TryRaise(own, scale - ownScale))
            {
                return null;
            }

            scale = Math.Max(scale, ownScale);
        }

        digits[done..].Clear();
        return scale;
    }

    /// <summary>
    /// Writes the first rows of some slots, at most a chunk of them, and takes them off the slots. Returns how many it
    /// wrote, which is 0 only if there are none.
    /// </summary>
    public int ReadNextRows(ref SlotRange slots, Span<SlotCell> rows)
    {
        foreach (var part in PartsOf(slots))
        {
            if (ReadRows(part, rows) is > 0 and var count)
            {
                slots = slots with { First = part.First + part.Count };
                return count;
            }
        }

        return 0;
    }

    /// <summary>Writes the cells from a slot on, packed, with 0 where there is no row.</summary>
    public void ReadPacked(Slot first, Span<long> packed)
    {
        packed.Clear();
        foreach (var part in PartsOf(new SlotRange(first, first + (packed.Length - 1))))
        {
            if (part.Entry.HasValues)
            {
                Read(part.Entry).ReadPacked(part.FirstCell, packed.Slice(part.First - first, part.Count));
            }
        }
    }

    /// <summary>Writes the origins of rows that lie a stride apart, from a slot on. All must be there.</summary>
    public void ReadOrigins(Slot first, int stride, Span<RowId> origins)
    {
        var done = 0;
        foreach (var part in PartsOf(new SlotRange(first, first + ((origins.Length - 1) * stride))))
        {
            var chunk = Read(part.Entry);
            var cell = part.FirstCell + (first + (done * stride) - part.First);
            for (; cell <= part.LastCell; cell += stride)
            {
                origins[done++] = chunk.OriginAt(cell);
            }
        }
    }

    /// <summary>The exact total of a run of slots.</summary>
    public decimal Sum(SlotRange slots)
    {
        Span<long> room = stackalloc long[Chunk.Size];
        var total = new PackedTotal(store);
        foreach (var part in PartsOf(slots))
        {
            if (part.Entry.HasValues)
            {
                ReadOften(part.Entry, part.First).ReadPacked(part.FirstCell, room[..part.Count]);
                total.Add(room[..part.Count]);
            }
        }

        return total.Value;
    }

    private static bool TryRaise(Span<long> digits, int places)
    {
        for (var i = 0; places > 0 && i < digits.Length; i++)
        {
            if (!ScaledDigits.TryRaise(digits[i], places, out digits[i]))
            {
                return false;
            }
        }

        return true;
    }

    // Turns packed cells into digits of the largest of their scales.
    private static int? TryAlign(Span<long> cells)
    {
        var scale = 0;
        foreach (var packed in cells)
        {
            scale = Math.Max(scale, Packed.Scale(packed));
        }

        if (scale > ScaledDigits.MostScale)
        {
            return null;
        }

        foreach (ref var cell in cells)
        {
            if (!ScaledDigits.TryRaise(Packed.Digits(cell), scale - Packed.Scale(cell), out cell))
            {
                return null;
            }
        }

        return scale;
    }

    private int? TryRead(ChunkPart part, Span<long> digits)
    {
        var chunk = Read(part.Entry);
        if (!chunk.Header.HasOneScale)
        {
            chunk.ReadPacked(part.FirstCell, digits);
            return TryAlign(digits);
        }

        chunk.ReadDigits(part.FirstCell, digits);
        var scale = digits.ContainsAnyExcept(0) ? chunk.Header.Scale : 0;
        return scale <= ScaledDigits.MostScale ? scale : null;
    }

    private int ReadRows(ChunkPart part, Span<SlotCell> rows)
    {
        Span<long> packed = stackalloc long[part.Count];
        var chunk = Read(part.Entry);
        chunk.ReadPacked(part.FirstCell, packed);
        var count = 0;
        for (var i = 0; i < packed.Length; i++)
        {
            var cell = part.FirstCell + i;
            if (!part.Entry.HasGaps || chunk.Header.Rows.Has(cell))
            {
                rows[count++] = new SlotCell(part.First + i, chunk.OriginAt(cell), packed[i]);
            }
        }

        return count;
    }
}

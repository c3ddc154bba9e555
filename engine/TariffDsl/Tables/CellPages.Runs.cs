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

    /// <summary>Each stretch of slots that all have rows, in order of time.</summary>
    public List<SlotRange> Runs()
    {
        var runs = new List<SlotRange>();
        foreach (var part in PartsOf(_index.Slots))
        {
            if (!part.Entry.HasGaps)
            {
                Extend(runs, part.First, part.SlotOf(part.LastCell));
                continue;
            }

            var rows = Read(part.Entry).Header.Rows;
            for (var cell = part.FirstCell; cell < Chunk.Size; cell = rows.NextRow(rows.NextGap(cell)))
            {
                Extend(runs, part.SlotOf(cell), part.SlotOf(rows.NextGap(cell) - 1));
            }
        }

        return runs;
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

    private static void Extend(List<SlotRange> runs, Slot first, Slot last)
    {
        if (runs is [.., var before] && before.Last + 1 == first)
        {
            runs[^1] = before with { Last = last };
        }
        else
        {
            runs.Add(new SlotRange(first, last));
        }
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

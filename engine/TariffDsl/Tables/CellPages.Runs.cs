using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>The scale of some digits, and a size that none of them is above.</summary>
internal readonly record struct DigitForm(int Scale, long Bound);

// Reading many cells at once.
internal sealed partial class CellPages
{
    /// <summary>
    /// Writes the values of some slots as integers of one scale, with 0 where there is no row, and gives their form.
    /// Null if they do not fit in <see cref="ScaledDigits"/>.
    /// </summary>
    public DigitForm? TryRead(SlotRange slots, Span<long> digits)
    {
        var form = default(DigitForm);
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
            if (TryRead(part, own) is not { } ownForm || TryJoin(digits[..start], form, own, ownForm) is not { } joined)
            {
                return null;
            }

            form = joined;
        }

        digits[done..].Clear();
        return form;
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

    // Raises whichever digits have the smaller scale.
    private static DigitForm? TryJoin(Span<long> digits, DigitForm form, Span<long> others, DigitForm otherForm)
    {
        if (form.Scale == otherForm.Scale)
        {
            return form with { Bound = Math.Max(form.Bound, otherForm.Bound) };
        }

        if (form.Scale > otherForm.Scale)
        {
            return TryJoin(others, otherForm, digits, form);
        }

        var places = otherForm.Scale - form.Scale;
        var bound = ScaledDigits.TryRaise(form.Bound, places, out var raised) ? raised : ScaledDigits.Most;
        return form.Bound == 0 || TryRaise(digits, places)
            ? otherForm with
            {
                Bound = Math.Max(bound, otherForm.Bound),
            }
            : null;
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
    private static DigitForm? TryAlign(Span<long> cells)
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

        var bound = 0L;
        foreach (ref var cell in cells)
        {
            if (!ScaledDigits.TryRaise(Packed.Digits(cell), scale - Packed.Scale(cell), out cell))
            {
                return null;
            }

            bound = Math.Max(bound, Math.Abs(cell));
        }

        return new DigitForm(scale, bound);
    }

    private DigitForm? TryRead(ChunkPart part, Span<long> digits)
    {
        var chunk = Read(part.Entry);
        if (!chunk.Header.HasOneScale)
        {
            chunk.ReadPacked(part.FirstCell, digits);
            return TryAlign(digits);
        }

        chunk.ReadDigits(part.FirstCell, digits);
        if (digits[0] == 0 && !digits.ContainsAnyExcept(0))
        {
            return default(DigitForm);
        }

        ref readonly var header = ref chunk.Header;
        var bound = Math.Max(-header.LeastDigits, header.MostDigits);
        return header.Scale <= ScaledDigits.MostScale ? new DigitForm(header.Scale, bound) : null;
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

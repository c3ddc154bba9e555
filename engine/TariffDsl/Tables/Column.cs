using System.Runtime.CompilerServices;
using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>
/// A value for each hour or day of one billing period, as integers that share a scale, which add exactly and far
/// faster than decimals. Whatever does not fit abandons the column, and its values are then worked out one by one.
/// </summary>
internal sealed class Column(Slot first, int count)
{
    private const int MostScale = 18;

    private readonly long[] _digits = new long[count];

    public Slot FirstSlot => first;

    public int Count => _digits.Length;

    public int Scale { get; private set; }

    public bool IsAbandoned { get; private set; }

    public ReadOnlySpan<long> Digits => _digits;

    public bool HasNegatives => Digits.ContainsAnyInRange(long.MinValue, -1);

    private static ReadOnlySpan<long> PowersOfTen =>
        [
            1,
            10,
            100,
            1_000,
            10_000,
            100_000,
            1_000_000,
            10_000_000,
            100_000_000,
            1_000_000_000,
            10_000_000_000,
            100_000_000_000,
            1_000_000_000_000,
            10_000_000_000_000,
            100_000_000_000_000,
            1_000_000_000_000_000,
            10_000_000_000_000_000,
            100_000_000_000_000_000,
            1_000_000_000_000_000_000,
        ];

    public decimal this[int index] => _digits[index] == 0 ? 0 : Packed.ToDecimal(_digits[index], Scale);

    public void Abandon() => IsAbandoned = true;

    public Column Cleared()
    {
        Array.Clear(_digits);
        Scale = 0;
        IsAbandoned = false;
        return this;
    }

    /// <summary>Adds or subtracts <see cref="Packed"/> cells, the first of them at an index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddPacked(int index, ReadOnlySpan<long> cells, int sign)
    {
        var digits = _digits.AsSpan(index, cells.Length);
        for (var i = 0; i < cells.Length; i++)
        {
            var scale = Packed.Scale(cells[i]);
            var hasScale = scale <= Scale || TryRaiseScale(scale);
            if (!hasScale || !TryAdd(ref digits[i], Packed.Digits(cells[i]), sign * PowersOfTen[Scale - scale]))
            {
                Abandon();
                return;
            }
        }
    }

    /// <summary>Adds or subtracts a column of the same slots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Column other, int sign)
    {
        var digits = _digits;
        var terms = other._digits;
        var factor = sign * FactorFor(other);
        for (var i = 0; i < digits.Length && !IsAbandoned; i++)
        {
            IsAbandoned = !TryAdd(ref digits[i], terms[i], factor);
        }
    }

    /// <summary>
    /// Adds a column of hours. Day <c>i</c> here takes those from <c>starts[i]</c> up to <c>starts[i + 1]</c>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddFiner(Column finer, ReadOnlySpan<Slot> starts)
    {
        var factor = FactorFor(finer);
        var fits = true;
        for (var i = 0; i < _digits.Length && !IsAbandoned; i++)
        {
            var total = 0L;
            foreach (var term in finer._digits.AsSpan(starts[i] - finer.FirstSlot, starts[i + 1] - starts[i]))
            {
                fits &= TryAdd(ref total, term, 1);
            }

            IsAbandoned = !fits || !TryAdd(ref _digits[i], total, factor);
        }
    }

    // Every total stays within 62 bits, so that the sum of two cannot wrap around.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryAdd(ref long total, long digits, long factor)
    {
        var high = Math.BigMul(digits, factor, out long term);
        total += term;
        return high == term >> 63 && high == term >> 62 && total >> 62 == total >> 63;
    }

    private long FactorFor(Column other)
    {
        IsAbandoned |= other.IsAbandoned || (other.Scale > Scale && !TryRaiseScale(other.Scale));
        return IsAbandoned ? 0 : PowersOfTen[Scale - other.Scale];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRaiseScale(int scale)
    {
        if (scale > MostScale)
        {
            return false;
        }

        // Each value is added to itself, so the factor is one less than the power of ten.
        var factor = PowersOfTen[scale - Scale] - 1;
        var fits = true;
        foreach (ref var digits in _digits.AsSpan(0, Digits.LastIndexOfAnyExcept(0) + 1))
        {
            fits &= TryAdd(ref digits, digits, factor);
        }

        Scale = scale;
        return fits;
    }
}

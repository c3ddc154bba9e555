using System.Runtime.CompilerServices;

namespace TariffDsl.Tables;

/// <summary>The loops over wide columns. A result is null if an operand is, or if any lane cannot be had.</summary>
internal static class WideLoops
{
    /// <param name="operation">What to do in each lane.</param>
    /// <param name="left">The first operands.</param>
    /// <param name="right">The second.</param>
    /// <param name="cuts">Whether the operation itself may cut digits off.</param>
    public static WideColumn? Map<T>(T operation, AnyColumn? left, AnyColumn? right, bool cuts = false)
        where T : struct, IWideOperation
    {
        if (right is null || WideColumn.Of(left) is not { } first || WideColumn.Of(right) is not { } second)
        {
            return null;
        }

        var room = WideColumn.TakeRoom(Math.Max(first.Numbers.Length, second.Numbers.Length));
        var results = WideColumn.NumbersIn(room);
        if (!TryApply(operation, first, second, results))
        {
            return null;
        }

        var mayBeCutOff = cuts || first.MayBeCutOff || second.MayBeCutOff;
        return first.IsUniform && second.IsUniform
            ? WideColumn.Uniform(results[0], mayBeCutOff)
            : new WideColumn(room, mayBeCutOff);
    }

    /// <summary>The quotients of digits that have one scale; zero where a divisor is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static WideColumn? Divide(Column dividends, Column divisors)
    {
        var room = WideColumn.TakeRoom(Math.Max(dividends.Digits.Length, divisors.Digits.Length));
        var results = WideColumn.NumbersIn(room);
        var tops = dividends.Digits;
        var bottoms = divisors.Digits;
        var topMask = dividends.LaneMask;
        var bottomMask = divisors.LaneMask;
        for (var i = 0; i < results.Length; i++)
        {
            var divisor = bottoms[i & bottomMask];
            results[i] = divisor == 0 ? default : WideNumber.OfQuotient(tops[i & topMask], divisor);
            if (!results[i].Fits)
            {
                return null;
            }
        }

        return dividends.IsUniform && divisors.IsUniform
            ? WideColumn.Uniform(results[0], mayBeCutOff: true)
            : new WideColumn(room, mayBeCutOff: true);
    }

    /// <summary>For a condition that is not uniform.</summary>
    public static WideColumn? Choose(Column condition, AnyColumn? then, AnyColumn? otherwise)
    {
        if (otherwise is null || WideColumn.Of(then) is not { } first || WideColumn.Of(otherwise) is not { } second)
        {
            return null;
        }

        var conditions = condition.Digits;
        var thens = first.Numbers;
        var others = second.Numbers;
        var room = WideColumn.TakeRoom(conditions.Length);
        var results = WideColumn.NumbersIn(room);
        for (var i = 0; i < results.Length; i++)
        {
            results[i] = conditions[i] != 0 ? thens[i & first.LaneMask] : others[i & second.LaneMask];
        }

        return new WideColumn(room, first.MayBeCutOff || second.MayBeCutOff);
    }

    /// <summary>-1, 0 or 1 in each lane.</summary>
    public static Column? Signs(WideColumn? column)
    {
        if (column is null)
        {
            return null;
        }

        var numbers = column.Numbers;
        var room = Scratch.Take(numbers.Length);
        var signs = room.AsSpan();
        for (var i = 0; i < signs.Length; i++)
        {
            signs[i] = (numbers[i].Whole >> 63) | (numbers[i].IsZero ? 0L : 1L);
        }

        return Column.Bounded(room, scale: 0, bound: 1);
    }

    /// <summary>False if a value is too large.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryWiden(Column column, Span<WideNumber> numbers)
    {
        var digits = column.Digits;
        var scale = column.Scale;
        var allFit = true;
        for (var lane = 0; lane < digits.Length; lane++)
        {
            numbers[lane] = WideNumber.Of(digits[lane], scale);
            allFit &= numbers[lane].Fits;
        }

        return allFit;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static WideNumber Sum(WideColumn column, int first, int end)
    {
        var numbers = column.Numbers;
        var mask = column.LaneMask;
        var total = default(WideNumber);
        for (var lane = first; lane < end; lane++)
        {
            total += numbers[lane & mask];
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static WideNumber Least(ReadOnlySpan<WideNumber> numbers)
    {
        var least = numbers[0];
        foreach (var number in numbers)
        {
            least = number.IsBelow(least) ? number : least;
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static WideNumber Most(ReadOnlySpan<WideNumber> numbers)
    {
        var most = numbers[0];
        foreach (var number in numbers)
        {
            most = most.IsBelow(number) ? number : most;
        }

        return most;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryApply<T>(T operation, WideColumn left, WideColumn right, Span<WideNumber> results)
        where T : struct, IWideOperation
    {
        var lefts = left.Numbers;
        var rights = right.Numbers;
        var leftMask = left.LaneMask;
        var rightMask = right.LaneMask;
        for (var i = 0; i < results.Length; i++)
        {
            if (!operation.TryApply(lefts[i & leftMask], rights[i & rightMask], out results[i]))
            {
                return false;
            }
        }

        return true;
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TariffDsl.Tables;

/// <summary>What some packed cells have in common.</summary>
/// <param name="Least">The least of them.</param>
/// <param name="Most">The greatest.</param>
/// <param name="BitsOfAny">The bits that any of them has.</param>
/// <param name="BitsOfAll">The bits that all have, leaving out zeros, which suit every scale.</param>
internal readonly record struct CellSurvey(long Least, long Most, long BitsOfAny, long BitsOfAll);

/// <summary>The vector loops that every cell goes through on its way into a <see cref="Chunk"/>.</summary>
internal static class CellLoops
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static CellSurvey Survey(ReadOnlySpan<long> packed)
    {
        var leasts = new Vector<long>(long.MaxValue);
        var mosts = new Vector<long>(long.MinValue);
        var anys = Vector<long>.Zero;
        var alls = Vector<long>.AllBitsSet;
        var vectors = MemoryMarshal.Cast<long, Vector<long>>(packed);
        var inVectors = vectors.Length * Vector<long>.Count;
        for (var i = 0; i < vectors.Length + (packed.Length - inVectors); i++)
        {
            // Each of the last few cells fills a vector by itself.
            var cells = i < vectors.Length ? vectors[i] : new Vector<long>(packed[inVectors + i - vectors.Length]);
            leasts = Vector.Min(leasts, cells);
            mosts = Vector.Max(mosts, cells);
            anys |= cells;
            alls &= cells | Vector.Equals(cells, Vector<long>.Zero);
        }

        var survey = new CellSurvey(long.MaxValue, long.MinValue, BitsOfAny: 0, BitsOfAll: -1);
        for (var i = 0; i < Vector<long>.Count; i++)
        {
            survey = new CellSurvey(
                Math.Min(survey.Least, leasts[i]),
                Math.Max(survey.Most, mosts[i]),
                survey.BitsOfAny | anys[i],
                survey.BitsOfAll & alls[i]
            );
        }

        return survey;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Widen(ReadOnlySpan<int> narrow, Span<long> wide)
    {
        var narrows = MemoryMarshal.Cast<int, Vector<int>>(narrow);
        var wides = MemoryMarshal.Cast<long, Vector<long>>(wide);
        for (var i = 0; i < narrows.Length; i++)
        {
            wides[2 * i] = Vector.WidenLower(narrows[i]);
            wides[(2 * i) + 1] = Vector.WidenUpper(narrows[i]);
        }

        for (var i = narrows.Length * Vector<int>.Count; i < narrow.Length; i++)
        {
            wide[i] = narrow[i];
        }
    }

    /// <summary>Whether some numbers start with one and rise by one step, wrapping around if need be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool AreEvenlySpaced<T>(ReadOnlySpan<T> numbers, T first, T step)
        where T : struct, IBinaryInteger<T>
    {
        var vectors = MemoryMarshal.Cast<T, Vector<T>>(numbers);
        var expected = Vector.CreateSequence(first, step);
        var leap = new Vector<T>(step * T.CreateTruncating(Vector<T>.Count));
        var differences = Vector<T>.Zero;
        foreach (var vector in vectors)
        {
            differences |= vector ^ expected;
            expected += leap;
        }

        var next = expected[0];
        foreach (var number in numbers[(vectors.Length * Vector<T>.Count)..])
        {
            differences |= new Vector<T>(number ^ next);
            next += step;
        }

        return differences == Vector<T>.Zero;
    }
}

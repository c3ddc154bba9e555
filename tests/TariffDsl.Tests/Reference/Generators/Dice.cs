using System.Numerics;

namespace TariffDsl.Tests.Reference;

/// <summary>Choices that one seed always makes alike.</summary>
internal sealed class Dice(int seed)
{
    private readonly Random _random = new(seed);

    public bool Chance(int percent) => _random.Next(100) < percent;

    public int Between(int least, int most) => _random.Next(least, most + 1);

    public T Pick<T>(params IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    /// <summary>Some of the choices in their order: at least one, and no more than so many.</summary>
    public List<T> Some<T>(int most, params IReadOnlyList<T> choices) =>
        [.. choices.Intersect([.. Enumerable.Range(0, most).Select(_ => Pick(choices))])];

    /// <summary>Makes only the choice that it picks, so choices may be recursive.</summary>
    public Expression OneOf(params IReadOnlyList<Func<Expression>> choices) => Pick(choices)();

    /// <summary>A positive number of at most so many digits before the point, and so many after.</summary>
    public decimal Amount(int digits, int places) =>
        _random.NextInt64(1, (long)PowerOfTen(digits + places)) * PowerOfTen(-places);

    public static decimal PowerOfTen(int exponent) =>
        exponent < 0 ? new decimal(1, 0, 0, isNegative: false, (byte)-exponent) : (long)BigInteger.Pow(10, exponent);
}

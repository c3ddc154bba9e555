using System.Numerics;

namespace TariffDsl.Tests.Reference;

/// <summary>An exact number, in lowest terms with a positive denominator.</summary>
internal sealed record Fraction : IComparable<Fraction>
{
    public static readonly Fraction Zero = new(0, 1);
    public static readonly Fraction One = new(1, 1);

    private static readonly BigInteger RootScale = BigInteger.Pow(10, 40);

    private readonly BigInteger _numerator;
    private readonly BigInteger _denominator;

    private Fraction(BigInteger numerator, BigInteger denominator)
    {
        var common = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        _numerator = numerator / common;
        _denominator = denominator / common;
    }

    public bool IsZero => _numerator.IsZero;

    public static implicit operator Fraction(decimal value)
    {
        var bits = decimal.GetBits(value);
        var digits = new decimal(bits[0], bits[1], bits[2], value < 0, scale: 0);
        return new Fraction(new BigInteger(digits), BigInteger.Pow(10, value.Scale));
    }

    public static Fraction operator +(Fraction a, Fraction b) =>
        (a.IsZero, b.IsZero) switch
        {
            (_, true) => a,
            (true, _) => b,
            _ => new(
                (a._numerator * b._denominator) + (b._numerator * a._denominator),
                a._denominator * b._denominator
            ),
        };

    public static Fraction operator -(Fraction a) => a.IsZero ? a : new(-a._numerator, a._denominator);

    public static Fraction operator -(Fraction a, Fraction b) => a + -b;

    public static Fraction operator *(Fraction a, Fraction b) =>
        a.IsZero ? a : new(a._numerator * b._numerator, a._denominator * b._denominator);

    public static Fraction operator /(Fraction a, Fraction b) =>
        b.IsZero
            ? throw new RefusalException("division by zero")
            : new(a._numerator * b._denominator, a._denominator * b._numerator);

    public static bool operator <(Fraction a, Fraction b) => a.CompareTo(b) < 0;

    public static bool operator >(Fraction a, Fraction b) => a.CompareTo(b) > 0;

    public static bool operator <=(Fraction a, Fraction b) => a.CompareTo(b) <= 0;

    public static bool operator >=(Fraction a, Fraction b) => a.CompareTo(b) >= 0;

    public static Fraction Of(bool holds) => holds ? One : Zero;

    public static Fraction Sum(IEnumerable<Fraction> terms) => terms.Aggregate(Zero, (total, term) => total + term);

    public int CompareTo(Fraction? other) =>
        (_numerator * other!._denominator).CompareTo(other._numerator * _denominator);

    public Fraction Abs() => new(BigInteger.Abs(_numerator), _denominator);

    public Fraction Floor()
    {
        var towardsZero = BigInteger.DivRem(_numerator, _denominator, out var remainder);
        return new Fraction(remainder < 0 ? towardsZero - 1 : towardsZero, 1);
    }

    /// <summary>Exact if the root is a fraction, and otherwise cut at 40 places or more.</summary>
    public Fraction SquareRoot()
    {
        if (_numerator <= 0)
        {
            return IsZero ? this : throw new RefusalException("the root of a negative number");
        }

        var square = _numerator * _denominator * RootScale * RootScale;
        var root = BigInteger.One << (int)((square.GetBitLength() + 1) / 2);
        while (root * root > square)
        {
            root = (root + (square / root)) / 2;
        }

        return new Fraction(root, _denominator * RootScale);
    }

    /// <summary>Rounds half away from zero.</summary>
    public Fraction Round(int places)
    {
        var power = new Fraction(BigInteger.Pow(10, Math.Abs(places)), 1);
        var unit = places < 0 ? power : One / power;
        var size = ((Abs() / unit) + 0.5m).Floor() * unit;
        return _numerator < 0 ? -size : size;
    }

    /// <summary>The nearest decimal of so many places.</summary>
    public decimal ToDecimal(int places)
    {
        var rounded = Round(places);
        return (decimal)rounded._numerator / (decimal)rounded._denominator;
    }

    public override string ToString() => FormattableString.Invariant($"{ToDecimal(10)}");
}

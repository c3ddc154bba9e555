namespace TariffDsl.Evaluation;

/// <summary>How a part of a formula grows with the length of the billing period.</summary>
internal readonly record struct Growth
{
    private readonly Pattern _pattern;
    private readonly int _power;

    private Growth(Pattern pattern, int power)
    {
        _pattern = pattern;
        _power = power;
    }

    private enum Pattern
    {
        Power,
        Zero,
        Irregular,
    }

    /// <summary>The same however long the period is, as a rate or a fee is.</summary>
    public static Growth Steady => new(Pattern.Power, 0);

    /// <summary>In step with the period, as its use or its days are.</summary>
    public static Growth InStep => new(Pattern.Power, 1);

    /// <summary>That of zero, which fits any other.</summary>
    public static Growth Zero => new(Pattern.Zero, 0);

    /// <summary>That of a tier, cap or peak over the period, or of its first or last day.</summary>
    public static Growth Irregular => new(Pattern.Irregular, 0);

    public bool IsSteady => Fits(Steady);

    public bool Fits(Growth wanted) => this == wanted || this == Zero;

    public Growth Times(Growth other) => Combine(other, _power + other._power);

    public Growth Over(Growth other) => Combine(other, _power - other._power);

    /// <summary>That of a sum of the two, or of a choice between them.</summary>
    public Growth Beside(Growth other)
    {
        if (this == Zero)
        {
            return other;
        }

        return other.Fits(this) ? this : Irregular;
    }

    private Growth Combine(Growth other, int power)
    {
        if (_pattern == Pattern.Zero || other._pattern == Pattern.Zero)
        {
            return Zero;
        }

        return this == Irregular || other == Irregular ? Irregular : new Growth(Pattern.Power, power);
    }
}

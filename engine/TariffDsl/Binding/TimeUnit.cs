using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>The lengths of time in a unit, each with its power: 1/month in USD/kW-month.</summary>
internal sealed class TimeUnit : IEquatable<TimeUnit>
{
    private static readonly Grain[] AllGrains = Enum.GetValues<Grain>();

    private readonly int[] _powers;

    private TimeUnit(int[] powers) => _powers = powers;

    public static TimeUnit None { get; } = new(new int[AllGrains.Length]);

    public bool IsNone => Equals(None);

    /// <summary>Whether it is so much per time. A length is not, and nor is a factor such as month/year.</summary>
    public bool IsRate => Total < 0;

    /// <summary>The month, if this is 1/month; null unless it is per one length of time and nothing else.</summary>
    public Grain? Per => IsRate && Grains is [var only] && PowerOf(only) == -1 ? only : null;

    /// <summary>The lengths of time that it names, shortest first.</summary>
    public Grain[] Grains => field ??= Array.FindAll(AllGrains, grain => PowerOf(grain) != 0);

    private int Total
    {
        get
        {
            var total = 0;
            foreach (var power in _powers)
            {
                total += power;
            }

            return total;
        }
    }

    /// <summary>A billing period counts as a month. Only a run can tell whether it is cut short of one.</summary>
    public static TimeUnit Of(Grain length)
    {
        var counted = length == Grain.Period ? Grain.Month : length;
        var powers = new int[AllGrains.Length];
        powers[(int)counted] = 1;
        return new(powers);
    }

    public static TimeUnit OnePer(Grain length) => None / Of(length);

    /// <summary>The unit of a count of steps within a longer time, as <c>days(M)</c> is in day/month.</summary>
    public static TimeUnit Steps(Grain step, Grain within) => Of(step) / Of(within);

    /// <summary>Null if the word names no length of time.</summary>
    public static TimeUnit? Named(string word)
    {
        var length = word == "h" ? Grain.Hour : Time.Grains.FromNoun(word.EndsWith('s') ? word[..^1] : word);
        return length is null or Grain.Period ? null : Of(length.Value);
    }

    public static TimeUnit operator *(TimeUnit left, TimeUnit right) => left.Times(right, exponent: 1);

    public static TimeUnit operator /(TimeUnit left, TimeUnit right) => left.Times(right, exponent: -1);

    /// <summary>The unit whose square this is; null if there is none.</summary>
    public TimeUnit? Root() => _powers.All(int.IsEvenInteger) ? new([.. _powers.Select(power => power / 2)]) : null;

    public int PowerOf(Grain grain) => _powers[(int)grain];

    public bool Equals(TimeUnit? other) => other is not null && _powers.AsSpan().SequenceEqual(other._powers);

    public override bool Equals(object? obj) => Equals(obj as TimeUnit);

    public override int GetHashCode() => _powers.Aggregate(0, HashCode.Combine);

    /// <summary>A unit as it is written with these lengths of time, such as USD/month.</summary>
    public string Describe(Unit unit)
    {
        var above = Grains.SelectMany(grain => Enumerable.Repeat(grain.Noun(), Math.Max(0, PowerOf(grain))));
        var below = Grains.SelectMany(grain => Enumerable.Repeat(grain.Noun(), Math.Max(0, -PowerOf(grain))));
        var top = string.Join('*', unit.Above.Concat(above).DefaultIfEmpty("1"));
        return IsNone ? unit.Describe() : string.Join('/', unit.Below.Concat(below).Prepend(top));
    }

    private TimeUnit Times(TimeUnit other, int exponent)
    {
        if (other.IsNone)
        {
            return this;
        }

        var powers = new int[_powers.Length];
        for (var i = 0; i < powers.Length; i++)
        {
            powers[i] = _powers[i] + (exponent * other._powers[i]);
        }

        return new(powers);
    }
}

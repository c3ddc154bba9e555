using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>A unit in which hours count, so that kWh over an hour is kW, and kW times an hour is kWh.</summary>
/// <param name="Named">The unit without its lengths of time.</param>
/// <param name="Hours">The power of the hours that no power or energy has taken up.</param>
internal sealed record PowerUnit(Unit Named, int Hours)
{
    public static PowerUnit None { get; } = new(Unit.None, 0);

    public static PowerUnit Hour { get; } = new(Unit.None, 1);

    public static PowerUnit Of(Unit unit) => new(unit, unit.Time.PowerOf(Grain.Hour));

    public static PowerUnit operator *(PowerUnit left, PowerUnit right) =>
        new PowerUnit(left.Named * right.Named, left.Hours + right.Hours).TakingUpHours();

    public static PowerUnit operator /(PowerUnit left, PowerUnit right) =>
        new PowerUnit(left.Named / right.Named, left.Hours - right.Hours).TakingUpHours();

    /// <summary>Whether the two are one unit, as kWh/kW and hours are.</summary>
    public bool Fits(PowerUnit other) => Named.Equals(other.Named) || WithoutEnergy() == other.WithoutEnergy();

    private static bool IsPower(string word) => UnitName.Read(word).IsPower;

    private static bool IsEnergy(string word) => UnitName.Read(word).IsEnergy;

    /// <summary>kWh/kW, for kW or for kWh: an hour by another name.</summary>
    private static Unit HourOf(string word)
    {
        var power = IsPower(word) ? word : word[..^1];
        var energy = IsPower(word) ? word + "h" : word;
        return Unit.Parse($"{energy}/{power}")!;
    }

    private PowerUnit TakingUpHours()
    {
        if (Hours > 0 && (Named.Below.FirstOrDefault(IsEnergy) ?? Named.Above.FirstOrDefault(IsPower)) is { } gaining)
        {
            return new PowerUnit(Named * HourOf(gaining), Hours - 1).TakingUpHours();
        }

        if (Hours < 0 && (Named.Above.FirstOrDefault(IsEnergy) ?? Named.Below.FirstOrDefault(IsPower)) is { } losing)
        {
            return new PowerUnit(Named / HourOf(losing), Hours + 1).TakingUpHours();
        }

        return this;
    }

    private PowerUnit WithoutEnergy()
    {
        if (Named.Above.FirstOrDefault(IsEnergy) is { } above)
        {
            return new PowerUnit(Named / HourOf(above), Hours + 1).WithoutEnergy();
        }

        if (Named.Below.FirstOrDefault(IsEnergy) is { } below)
        {
            return new PowerUnit(Named * HourOf(below), Hours - 1).WithoutEnergy();
        }

        return this;
    }
}

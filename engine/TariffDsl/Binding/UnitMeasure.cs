namespace TariffDsl.Binding;

/// <summary>
/// A unit, read in two ways: with hours as plain numbers, and with hours that turn power into energy.
/// </summary>
internal sealed class UnitMeasure(Unit unit, PowerUnit? withHours = null)
{
    /// <summary>A number written without a unit, which fits any.</summary>
    public static UnitMeasure Bare { get; } = new(Unit.None);

    /// <summary>A formula whose unit is not inferred yet.</summary>
    public static UnitMeasure Pending { get; } = new(Unit.None);

    /// <summary>A value with a mistake that has been found already.</summary>
    public static UnitMeasure Broken { get; } = new(Unit.None);

    /// <summary>A value that is known to have no unit, such as a count.</summary>
    public static UnitMeasure Plain { get; } = new(Unit.None);

    public Unit Unit => unit;

    public PowerUnit WithHours { get; } = withHours ?? PowerUnit.Of(unit);

    /// <summary>The simpler reading.</summary>
    public Unit Shown => WithHours.Named.Size <= unit.Size ? WithHours.Named : unit;

    public bool IsKnown => this != Bare && this != Pending && this != Broken;

    /// <summary>The measure that stands for several that fit.</summary>
    public static UnitMeasure Common(List<UnitMeasure> fitting)
    {
        var first = fitting[0];
        if (fitting.TrueForAll(measure => measure.Unit.Equals(first.Unit)))
        {
            return first;
        }

        return first.Shown.Equals(first.WithHours.Named)
            ? new UnitMeasure(first.Shown, first.WithHours)
            : new UnitMeasure(first.Shown);
    }

    public UnitMeasure Times(UnitMeasure other) => new(unit * other.Unit, WithHours * other.WithHours);

    public UnitMeasure Over(UnitMeasure other) => new(unit / other.Unit, WithHours / other.WithHours);
}

namespace TariffDsl.Binding;

/// <summary>One end of a range: its value in the name's own unit, and how it was written.</summary>
internal sealed record Bound(decimal Value, string Text);

/// <summary>The values from one bound to another, both included. A missing bound leaves that end open.</summary>
internal sealed record ValueRange(Bound? Min, Bound? Max)
{
    public static ValueRange Any { get; } = new(null, null);

    public bool IsAny => Min is null && Max is null;

    public bool Holds(decimal value) => !(value < Min?.Value || value > Max?.Value);

    public bool HasSameValuesAs(ValueRange other) => Min?.Value == other.Min?.Value && Max?.Value == other.Max?.Value;

    public override string ToString() =>
        this switch
        {
            { Min: { } min, Max: { } max } => $"from {min.Text} to {max.Text}",
            { Min: { } min } => $"at least {min.Text}",
            { Max: { } max } => $"at most {max.Text}",
            _ => "any value",
        };
}

/// <summary>The values that data may give for a name, and those that it may give without a warning.</summary>
internal sealed record Bounds(ValueRange Allowed, ValueRange Usual)
{
    public static Bounds None { get; } = new(ValueRange.Any, ValueRange.Any);

    public bool IsNone => Allowed.IsAny && Usual.IsAny;

    /// <summary>For a reader, as in <c>at least 0, usually at most 25%</c>; empty if there are none.</summary>
    public override string ToString()
    {
        string?[] parts = [Allowed.IsAny ? null : Allowed.ToString(), Usual.IsAny ? null : $"usually {Usual}"];
        return string.Join(", ", parts.OfType<string>());
    }
}

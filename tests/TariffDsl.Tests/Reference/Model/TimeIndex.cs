namespace TariffDsl.Tests.Reference;

/// <summary>A length of time, finest first.</summary>
internal enum Step
{
    Interval,
    Hour,
    Day,
    Period,
    Month,
    Year,
}

/// <summary>A time as a formula names it.</summary>
internal abstract record TimeIndex(Step Step)
{
    public abstract string Text { get; }
}

/// <summary>A loop's variable, the formula's own time, or a coarser time that holds the formula's.</summary>
internal sealed record TimeVariable(string Name, Step Step) : TimeIndex(Step)
{
    public override string Text => Name;

    public static TimeVariable Of(Step step) =>
        step switch
        {
            Step.Interval => new("i", step),
            Step.Hour => new("h", step),
            Step.Day => new("d", step),
            Step.Period => new("P", step),
            Step.Month => new("M", step),
            Step.Year => new("Y", step),
            _ => throw new ArgumentOutOfRangeException(nameof(step)),
        };
}

internal sealed record Shifted(TimeIndex From, int Steps) : TimeIndex(From.Step)
{
    public override string Text => FormattableString.Invariant($"{From.Text}{Steps:+0;-0}");
}

/// <summary>The coarser time that holds another, as in <c>day(h)</c>.</summary>
internal sealed record Holding(Step Step, TimeIndex Inner) : TimeIndex(Step)
{
    public override string Text => $"{Step.ToString().ToLowerInvariant()}({Inner.Text})";
}

internal sealed record LastDay(TimeIndex Of) : TimeIndex(Step.Day)
{
    public override string Text => $"last_day({Of.Text})";
}

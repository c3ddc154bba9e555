namespace TariffDsl.Tests.Reference;

/// <summary>What an aggregate runs over.</summary>
internal abstract record Loop
{
    public abstract string Text { get; }
}

internal sealed record OverMembers(string Variable, Dimension Dimension) : Loop
{
    public override string Text => Variable == Dimension.Index ? Variable : $"{Variable} in {Dimension.Name}";
}

internal sealed record OverSteps(TimeVariable Variable, TimeIndex Within) : Loop
{
    public override string Text => $"{Variable.Text} in {Within.Text}";
}

internal sealed record OverRange(TimeVariable Variable, TimeIndex First, TimeIndex Last) : Loop
{
    public override string Text => $"{Variable.Text} in {First.Text} .. {Last.Text}";
}

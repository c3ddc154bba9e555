using NodaTime;

namespace TariffDsl.Tests.Reference;

/// <summary>A made-up pack, its data, and a run to settle.</summary>
internal sealed record Scenario(Pack Pack, IReadOnlyList<DataRow> Rows, IReadOnlyList<AttributeRow> Attributes, Run Run)
{
    /// <summary>Whether some rows are finer than their input's step, which only a file may give.</summary>
    public bool HasFinerRows { get; init; }

    /// <summary>All that is needed to make the run again by hand.</summary>
    public string Text =>
        $"""
            --period {Run.Days.Text} --billing {Run.Billing}
            {PackYaml.Manifest(Pack)}
            {PackYaml.Section(Pack)}
            {string.Join('\n', Run.Cycles.Select(cycle => cycle.Text))}
            {string.Join('\n', Attributes)}
            {string.Join('\n', Rows.Select(row => row.Text))}
            """;
}

internal sealed record Run(LocalDate First, LocalDate Last, BillingCycle Billing)
{
    /// <summary>Each party's own billing periods, in order; none if all share those of the calendar.</summary>
    public IReadOnlyList<Cycle> Cycles { get; init; } = [];

    public Slot Days => new(Step.Period, First, Last);

    public IEnumerable<Cycle> BilledCycles => Cycles.Where(cycle => Days.Holds(cycle.Days.Last));

    /// <summary>The run's days, and the earlier ones of the cycles that end in it.</summary>
    public Slot Extent => Days with { First = BilledCycles.Select(cycle => cycle.Days.First).Append(First).Min() };
}

internal sealed record Cycle(string Party, Slot Days)
{
    public string Text => $"{Party} is read for {Days.Text}";
}

/// <summary>One value's place: a name, a member for each of its dimensions, and a time.</summary>
internal sealed record Cell(string Name, Members Members, Slot Time)
{
    public string Text => Name + Signature.Brackets(Members.Names, Time.Text);
}

/// <summary>A list of members that is equal to any other with the same names.</summary>
internal sealed record Members(params string[] Names)
{
    private readonly int _hash = Names.Aggregate(0, HashCode.Combine);

    public bool Equals(Members? other) => other is not null && Names.AsSpan().SequenceEqual(other.Names);

    public override int GetHashCode() => _hash;
}

internal sealed record DataRow(Cell Cell, decimal Value)
{
    public string Text => FormattableString.Invariant($"{Cell.Text} = {Value}");
}

internal sealed record AttributeRow(string Dimension, string Member, string Attribute, string Value);

/// <summary>A row of a statement, from the engine or from the reference.</summary>
internal sealed record BillRow(
    LocalDate First,
    LocalDate Last,
    string Party,
    string Section,
    string Item,
    decimal Amount
)
{
    public string Text =>
        FormattableString.Invariant(
            $"{Slot.Write(First)}..{Slot.Write(Last)} {Party} {Section} {Item} {Amount:0.00########}"
        );
}

/// <summary>A statement's rows, or why there is none.</summary>
internal sealed record Outcome(IReadOnlyList<BillRow> Rows, string? Refusal = null)
{
    public bool IsRefused => Refusal is not null;

    /// <summary>
    /// What two outcomes must share to be the same. A run may have several faults, so the reason is no part of it.
    /// </summary>
    public string[] Summary =>
        IsRefused ? ["refused"] : [.. Rows.Select(row => row.Text).Order(StringComparer.Ordinal)];

    public static Outcome Refused(string why) => new([], why);
}

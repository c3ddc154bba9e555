using NodaTime;

namespace TariffDsl.Tests.Reference;

/// <summary>A made-up tariff of one section. Its first dimension is the party.</summary>
internal sealed record Pack(
    DateTimeZone Zone,
    IsoDayOfWeek WeekStarts,
    IReadOnlyList<Dimension> Dimensions,
    IReadOnlyList<Input> Inputs,
    IReadOnlyList<Version> Versions,
    IReadOnlyList<Line> Lines
)
{
    public const string Section = "1";

    /// <summary>The length of the time index <c>i</c>, if the pack has one.</summary>
    public int? IntervalMinutes { get; init; }

    public int Decimals { get; init; } = 2;

    public Pack With(Version amendment) =>
        this with
        {
            Versions = [.. Versions.Append(amendment).OrderBy(version => version.Effective)],
        };
}

/// <summary>A dimension, which is open if it lists no members. Its attributes are text.</summary>
internal sealed record Dimension(string Name, string Index, string[] Members, string[] Attributes);

/// <summary>A name with its indexes. A parameter has no step.</summary>
internal sealed record Signature(string Name, IReadOnlyList<Dimension> Dimensions, Step? Step = null)
{
    public string Text => Name + Brackets(Letters, Step is { } step ? TimeVariable.Of(step).Text : null);

    private string[] Letters => [.. Dimensions.Select(dimension => dimension.Index)];

    /// <summary>Reads the name at its dimensions' own letters.</summary>
    public Read At(TimeIndex? time = null) => new(Name, Letters, time);

    public static string Brackets(IEnumerable<string> variables, string? time)
    {
        var indexes = string.Join(",", time is null ? variables : variables.Append(time));
        return indexes.Length == 0 ? "" : $"[{indexes}]";
    }
}

internal enum Kind
{
    Flow,
    Level,
    Condition,
}

internal sealed record Input(Signature Signature, string Unit, Kind Kind, bool MissingIsZero);

internal sealed record Version(LocalDate Effective, IReadOnlyList<Definition> Definitions);

internal abstract record Definition(Signature Signature)
{
    /// <summary>The names that it is worked out from.</summary>
    public virtual IEnumerable<string> Reads => [];
}

internal sealed record Formula(Signature Signature, Kind Kind, Expression Body) : Definition(Signature)
{
    public override IEnumerable<string> Reads => Body.Descendants.OfType<Read>().Select(read => read.Name);
}

/// <summary>One cell of a parameter: its only one, or a table's for one member.</summary>
internal sealed record Parameter(Signature Signature, Number Value, string? Member = null) : Definition(Signature);

internal enum OnChange
{
    Split,
    Prorate,
    FirstDay,
    LastDay,
}

internal sealed record Line(string Section, Signature Billed)
{
    public bool IsCredit { get; init; }

    /// <summary>Whether there is a row for each member of the billed name's second dimension.</summary>
    public bool IsItemized { get; init; }

    public OnChange OnChange { get; init; }

    public Recovery? Recovers { get; init; }

    /// <summary>Whether the rounded shares must add up to the rounded cost.</summary>
    public bool RoundsExactly { get; init; }
}

/// <summary>What a line must add up to, in each cell of a step and of the dimension that it names, if any.</summary>
internal sealed record Recovery(Expression Owed, Step Step, Dimension? Dimension = null);

using TariffDsl.Diagnostics;
using TariffDsl.Syntax;
using TariffDsl.Time;

namespace TariffDsl.Rules;

// What the rule files state, before any name is resolved. A part that could not be read is null, and has been reported.

internal sealed record PackDeclaration(
    string Name,
    string? About,
    TariffCalendar Calendar,
    string Currency,
    YamlScalar Party,
    IReadOnlyList<DimensionDeclaration> Dimensions
)
{
    /// <summary>Whether a trap is an error rather than a warning.</summary>
    public bool IsStrict { get; init; }

    /// <summary>The currency's places.</summary>
    public required int Decimals { get; init; }

    public required PackFacts Facts { get; init; }
}

internal sealed record DimensionDeclaration(
    YamlScalar Name,
    YamlScalar Index,
    string? About,
    IReadOnlyList<YamlScalar>? Members,
    IReadOnlyList<AttributeDeclaration> Attributes
)
{
    public SpellingsDeclaration Spellings { get; init; } = SpellingsDeclaration.None;
}

internal sealed record AttributeDeclaration(YamlScalar Name, YamlScalar Type)
{
    public SpellingsDeclaration Spellings { get; init; } = SpellingsDeclaration.None;

    /// <summary>The only texts allowed, or null if data may bring its own.</summary>
    public IReadOnlyList<YamlScalar>? Values { get; init; }

    /// <summary>The date of a member for which data gives none.</summary>
    public Day? Default { get; init; }
}

/// <summary>One section file. Its <c>Schedule</c> is the pack's top-level folder that holds it, or empty.</summary>
internal sealed record SectionDeclaration(
    YamlScalar Id,
    string Title,
    string Schedule,
    Wording Wording,
    Day? KnownThrough,
    IReadOnlyList<InputDeclaration> Inputs,
    IReadOnlyList<VersionDeclaration> Versions
)
{
    /// <summary>
    /// Whether a mistake leaves it unclear what is in force when. Its versions may then have stand-in dates.
    /// </summary>
    public bool DatesAreInDoubt { get; init; }
}

/// <summary>One dated version, holding only what it changes.</summary>
internal sealed record VersionDeclaration(
    Day Effective,
    SourceSpan Span,
    string? Source,
    string? Assumed,
    string? About,
    string? Title,
    bool Ends
)
{
    public required IReadOnlyList<YamlScalar> Repeals { get; init; }

    public required IReadOnlyList<NamedDeclaration> Names { get; init; }

    public required IReadOnlyList<LineDeclaration> Lines { get; init; }
}

/// <summary>Words for a reader, which never change a result.</summary>
internal sealed record Wording(string? About, string? Cites, string? Reading)
{
    public static Wording None { get; } = new(null, null, null);

    public Wording Over(Wording earlier)
    {
        var about = About ?? earlier.About;
        var cites = Cites ?? earlier.Cites;
        var reading = Reading ?? earlier.Reading;
        return new Wording(about, cites, reading);
    }
}

/// <summary>A key such as <c>Load[c,h]</c>.</summary>
internal sealed record Head(YamlScalar Source, Token Name, IReadOnlyList<Token> Indexes)
{
    public SourceSpan NameSpan => Source.SpanOf(Name.Span);
}

internal sealed record FormulaText(YamlScalar Source, ExpressionSyntax Syntax);

internal abstract record NamedDeclaration(Head Head, Wording Wording)
{
    /// <summary>Whether a mistake was found in it, so that it may not say all that its author meant.</summary>
    public bool IsFaulty { get; init; }

    /// <summary>Only an input or a formula states any.</summary>
    public BoundsDeclaration Bounds { get; init; } = BoundsDeclaration.None;
}

internal sealed record InputDeclaration(Head Head, Wording Wording, YamlScalar? Unit, bool? IsFlow, bool MissingIsZero)
    : NamedDeclaration(Head, Wording);

internal sealed record ParameterDeclaration(
    Head Head,
    Wording Wording,
    YamlNode? Value,
    YamlScalar? Unit,
    bool MissingIsZero,
    bool IsOutput
) : NamedDeclaration(Head, Wording);

internal sealed record FormulaDeclaration(
    Head Head,
    Wording Wording,
    FormulaText? Formula,
    YamlScalar? Unit,
    bool? IsFlow,
    bool IsOutput
) : NamedDeclaration(Head, Wording);

internal sealed record ArgumentDeclaration(YamlScalar Name, YamlScalar Unit);

internal sealed record FunctionDeclaration(
    Head Head,
    Wording Wording,
    IReadOnlyList<ArgumentDeclaration> Arguments,
    YamlScalar? Returns,
    YamlScalar? Code
) : NamedDeclaration(Head, Wording);

internal sealed record CheckDeclaration(
    Head Head,
    Wording Wording,
    FormulaText? Condition,
    Severity Severity,
    string? Message
) : NamedDeclaration(Head, Wording)
{
    public bool StatesSeverity { get; init; }
}

internal sealed record LineDeclaration(
    string Section,
    YamlScalar Amount,
    bool IsCredit,
    string? Item,
    string? Title,
    FormulaText? Recovers,
    Wording Wording
)
{
    /// <summary>Null if the line does not say.</summary>
    public OnChange? OnChange { get; init; }

    /// <summary>The <c>exact</c> of <c>rounding: exact</c>; null if each party's amount is rounded on its own.</summary>
    public YamlScalar? ExactRounding { get; init; }

    /// <summary>What a later version names to replace or repeal the line.</summary>
    public string Key => Item is null ? Section : $"{Section}/{Item}";
}

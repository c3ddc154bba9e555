using NodaTime;

namespace TariffDsl;

/// <summary>Where a figure in an <see cref="Explanation"/> comes from.</summary>
public enum ExplanationKind
{
    /// <summary>A statement line: the sum of its parts, rounded to the cent.</summary>
    Line,

    /// <summary>A formula, or one term of a sum within a formula.</summary>
    Formula,

    /// <summary>A sum, or another aggregate, of which the parts are the largest terms.</summary>
    Sum,

    /// <summary>A value that the rules state, or that the run was told to use instead.</summary>
    Parameter,

    /// <summary>Period data: one row, a total of rows, or the lack of any.</summary>
    Data,
}

/// <summary>
/// How one figure came about. Its parts are worked out when they are first asked for, so it can be opened to any depth.
/// </summary>
public sealed class Explanation
{
    private readonly Lazy<Breakdown> _breakdown;

    internal Explanation(
        ExplanationKind kind,
        string name,
        IReadOnlyList<KeyValuePair<string, string>> indexes,
        decimal value,
        Func<Breakdown> breakDown
    )
    {
        Kind = kind;
        Name = name;
        Indexes = indexes;
        Value = value;
        _breakdown = new Lazy<Breakdown>(breakDown);
    }

    /// <summary>Where the figure comes from.</summary>
    public ExplanationKind Kind { get; }

    /// <summary>
    /// The name of the value; for a line its section and title, and for a part of a formula that part's text.
    /// </summary>
    public string Name { get; }

    /// <summary>The members and time that it is for, by column name.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Indexes { get; }

    /// <summary>The figure: for a line, the statement's own.</summary>
    public decimal Value { get; }

    /// <summary>The figure for a reader, with its unit. One that was shortened starts with <c>≈</c>.</summary>
    public required string ValueText { get; init; }

    /// <summary>The formula, if the figure comes from one.</summary>
    public string? Formula { get; init; }

    /// <summary>The formula with numbers put in, or the sum before rounding.</summary>
    public string? Working => _breakdown.Value.Working;

    /// <summary>What else a reader should know, such as that data supplied the figure.</summary>
    public string? Remark { get; init; }

    /// <summary>The rule behind the figure, if there is one.</summary>
    public RuleSource? Rule { get; init; }

    /// <summary>The data row, or the place in a rule file.</summary>
    public SourceLocation? Location { get; init; }

    /// <summary>The figures that this one was worked out from. For a long sum, only its largest terms.</summary>
    public IReadOnlyList<Explanation> Parts => _breakdown.Value.Parts;

    /// <summary>How many terms that are not zero a sum has beyond its <see cref="Parts"/>.</summary>
    public int FoldedCount => _breakdown.Value.FoldedCount;

    /// <summary>What those terms add up to; null for an aggregate that is not a sum.</summary>
    public decimal? FoldedTotal => _breakdown.Value.FoldedTotal;

    /// <summary>Whether the run was narrowed to this term, so that a reader wants it opened.</summary>
    internal bool IsInFocus { get; set; }

    internal sealed record Breakdown(
        string? Working,
        IReadOnlyList<Explanation> Parts,
        int FoldedCount = 0,
        decimal? FoldedTotal = null
    )
    {
        public static Breakdown None { get; } = new(null, []);
    }
}

/// <summary>The version of a rule, and what its author says of it.</summary>
/// <param name="Section">The section that it cites, or else the one that holds it.</param>
/// <param name="Version">When it took effect; null for an input.</param>
/// <param name="Source">The order or filing behind the version.</param>
/// <param name="Assumed">Why the version's date is an assumption, if it is.</param>
/// <param name="About">What it means.</param>
/// <param name="Reading">How unclear tariff text was read.</param>
public sealed record RuleSource(
    string Section,
    LocalDate? Version,
    string? Source,
    string? Assumed,
    string? About,
    string? Reading
);

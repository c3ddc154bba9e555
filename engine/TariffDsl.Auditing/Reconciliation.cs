using NodaTime;

namespace TariffDsl;

/// <summary>
/// An invoice against a statement. Lines match by billing period if the invoice dates them, else over the whole run.
/// </summary>
public sealed class Reconciliation
{
    internal Reconciliation(Statement statement) => Statement = statement;

    /// <summary>What the rules bill, to all parties.</summary>
    public Statement Statement { get; }

    /// <summary>The lines to look into, with the largest difference first.</summary>
    public IReadOnlyList<Discrepancy> Discrepancies { get; internal init; } = [];

    /// <summary>How many lines were compared.</summary>
    public int Compared { get; internal init; }

    /// <summary>The warnings and notes of the statement and of the invoice, and a note of parties left out.</summary>
    public IReadOnlyList<Diagnostic> Notices =>
        PartiesLeftOut is null ? InputNotices : [.. InputNotices, PartiesLeftOut];

    /// <summary>The warnings and notes of the statement, then those of the invoice.</summary>
    internal IReadOnlyList<Diagnostic> InputNotices { get; init; } = [];

    /// <summary>Says how many parties have lines on the statement and none on the invoice, if any have.</summary>
    internal Diagnostic? PartiesLeftOut { get; init; }
}

/// <summary>A line on which an invoice and the rules part.</summary>
/// <param name="Party">Who pays or is paid.</param>
/// <param name="Section">The tariff section.</param>
/// <param name="Item">What tells apart the lines of one section, or empty.</param>
/// <param name="Start">The first day compared.</param>
/// <param name="End">The last day compared.</param>
/// <param name="Invoiced">Null if the invoice lacks the line.</param>
/// <param name="Computed">Null if the rules do not bill the line.</param>
public sealed record Discrepancy(
    string Party,
    string Section,
    string Item,
    LocalDate Start,
    LocalDate End,
    decimal? Invoiced,
    decimal? Computed
)
{
    /// <summary>How much higher the invoice is.</summary>
    public decimal Difference => (Invoiced ?? 0) - (Computed ?? 0);

    /// <summary>How to have the rules' amount explained; null if they know no such line.</summary>
    public ExplainRequest? Explain { get; init; }
}

/// <summary>What to pass to <c>RulePack.Explain</c>, along with the same data.</summary>
/// <param name="NameOrSection">What is to be explained.</param>
/// <param name="Options">The run, narrowed to one line.</param>
public sealed record ExplainRequest(string NameOrSection, RunOptions Options);

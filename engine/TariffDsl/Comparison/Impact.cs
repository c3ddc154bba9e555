using TariffDsl.Binding;
using TariffDsl.Evaluation;

namespace TariffDsl.Comparison;

/// <summary>What one party pays on one line over the whole period, under each side.</summary>
internal sealed record ImpactRow(string Party, string Section, string Item, string Title, decimal Before, decimal After)
{
    public decimal Change => After - Before;
}

/// <summary>Some rows added up. <c>Rises</c> and <c>Falls</c> keep apart what the net change would cancel.</summary>
internal sealed record ImpactTotal(
    string Name,
    string Title,
    decimal Before,
    decimal After,
    decimal Rises,
    decimal Falls
)
{
    public decimal Change => After - Before;
}

/// <summary>The same data settled under two sides.</summary>
/// <param name="PartyName">What the pack calls those who pay.</param>
/// <param name="Currency">The currency of both sides.</param>
/// <param name="Period">The period, as it was asked for.</param>
/// <param name="Rows">Every line of either statement, changed or not.</param>
/// <param name="Notices">The warnings and notes of both runs.</param>
internal sealed record Impact(
    string PartyName,
    string Currency,
    string Period,
    IReadOnlyList<ImpactRow> Rows,
    IReadOnlyList<Diagnostic> Notices
)
{
    /// <summary>The finer of the two sides' minor units.</summary>
    public required MinorUnit MinorUnit { get; init; }

    public IEnumerable<ImpactRow> Changed => Rows.Where(row => row.Change != 0);

    /// <summary>
    /// The whole bill of each party that has a changed line, from the greatest rise to the greatest fall.
    /// </summary>
    public IReadOnlyList<ImpactTotal> ByParty =>
        field ??= [.. Totals(Rows.GroupBy(row => row.Party), _ => "").OrderByDescending(total => total.Change)];

    /// <summary>Each line that changes for some party, in the order of the sections.</summary>
    public IReadOnlyList<ImpactTotal> ByLine =>
        field ??= [
            .. Totals(
                Rows.OrderBy(row => row.Section, Section.Order).GroupBy(row => $"{row.Section} {row.Item}".TrimEnd()),
                row => row.Title
            ),
        ];

    private static IEnumerable<ImpactTotal> Totals(
        IEnumerable<IGrouping<string, ImpactRow>> groups,
        Func<ImpactRow, string> title
    ) =>
        groups
            .Where(rows => rows.Any(row => row.Change != 0))
            .Select(rows => new ImpactTotal(
                rows.Key,
                title(rows.First()),
                rows.Sum(row => row.Before),
                rows.Sum(row => row.After),
                rows.Sum(row => Math.Max(row.Change, 0)),
                rows.Sum(row => Math.Min(row.Change, 0))
            ));
}

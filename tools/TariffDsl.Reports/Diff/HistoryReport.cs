using TariffDsl.Comparison;
using TariffDsl.Reports.Plain;
using TariffDsl.Time;

namespace TariffDsl.Reports.Diff;

/// <summary>A timeline of versions.</summary>
internal static class HistoryReport
{
    public static Grid GridOf(IEnumerable<HistoryEntry> entries) =>
        new(
            ["effective", "until", "section", "title", "source", "assumed", "about", "changes"],
            entries.Select(entry =>
                new[]
                {
                    GridCell.Of(entry.Days.First.Date),
                    entry.Days.Last < Day.Latest ? GridCell.Of(entry.Days.Last.Date) : "",
                    entry.Section.Id,
                    entry.Title,
                    RuleText.Words(entry.Version.Source) ?? "",
                    RuleText.Words(entry.Version.Assumed) ?? "",
                    RuleText.Words(entry.Version.About) ?? "",
                    entry.Summary,
                }
            )
        );

    /// <summary>For a terminal. One order often amends many sections, so its date and source head them all.</summary>
    public static void WriteText(TextWriter output, IReadOnlyList<HistoryEntry> entries)
    {
        var orders = entries.GroupBy(entry =>
            (
                entry.Version.Effective,
                Source: RuleText.Words(entry.Version.Source),
                Assumed: RuleText.Words(entry.Version.Assumed)
            )
        );
        var width = entries.Select(entry => entry.Section.Id.Length).DefaultIfEmpty().Max();
        foreach (var (i, order) in orders.Index())
        {
            output.Write(i == 0 ? "" : "\n");
            Line($"{order.Key.Effective}  {order.Key.Source ?? "(no source given)"}");
            Line(order.Key.Assumed is null ? null : $"  date assumed: {order.Key.Assumed}");
            foreach (var entry in order)
            {
                Line($"  {entry.Section.Id.PadRight(width)}  {entry.Title}: {entry.Summary}");
                Line(RuleText.Words(entry.Version.About) is { } about ? new string(' ', width + 4) + about : null);
            }
        }

        Line(entries.Count == 0 ? "There are no versions: only inputs are declared." : null);

        void Line(string? text) => output.Write(text is null ? "" : TextTable.Printable(text) + "\n");
    }
}

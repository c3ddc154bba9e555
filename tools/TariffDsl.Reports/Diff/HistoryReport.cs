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
        if (entries.Count == 0)
        {
            Line(output, "There are no versions: only inputs are declared.");
            return;
        }

        var idWidth = entries.Max(entry => entry.Section.Id.Length);
        foreach (var (index, amended) in entries.GroupBy(OrderOf).Index())
        {
            output.Write(index == 0 ? "" : "\n");
            WriteOrder(output, amended.Key);
            foreach (var entry in amended)
            {
                WriteEntry(output, entry, idWidth);
            }
        }
    }

    private static Order OrderOf(HistoryEntry entry) =>
        new(entry.Version.Effective, RuleText.Words(entry.Version.Source), RuleText.Words(entry.Version.Assumed));

    private static void WriteOrder(TextWriter output, Order order)
    {
        Line(output, $"{order.Effective}  {order.Source ?? "(no source given)"}");
        if (order.Assumed is not null)
        {
            Line(output, $"  date assumed: {order.Assumed}");
        }
    }

    private static void WriteEntry(TextWriter output, HistoryEntry entry, int idWidth)
    {
        var margin = $"  {entry.Section.Id.PadRight(idWidth)}  ";
        Line(output, $"{margin}{entry.Title}: {entry.Summary}");
        if (RuleText.Words(entry.Version.About) is { } about)
        {
            Line(output, new string(' ', margin.Length) + about);
        }
    }

    private static void Line(TextWriter output, string text) => output.Write(TextTable.Printable(text) + "\n");

    private sealed record Order(Day Effective, string? Source, string? Assumed);
}

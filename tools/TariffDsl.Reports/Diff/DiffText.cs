using TariffDsl.Comparison;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Diff;

/// <summary>The diff for a terminal.</summary>
internal static class DiffText
{
    public static void Write(TextWriter output, PackDiff diff, Impact? impact)
    {
        Line(output, $"{diff.Old.Label} -> {diff.New.Label}: {diff.Summary()}");
        diff.Groups(wording: false).ForEach(group => Write(output, group));
        if (diff.Groups(wording: true) is [_, ..] wording)
        {
            output.WriteLine($"\n{Phrases.WordingHeading}:");
            wording.ForEach(group => Write(output, group));
        }

        if (impact is not null)
        {
            output.WriteLine();
            Line(output, $"Impact on {impact.Period}: {impact.Summary()}");
            foreach (var grid in impact.ForReaders())
            {
                output.WriteLine();
                TextTable.Write(grid, output, "  ");
            }
        }
    }

    private static void Write(TextWriter output, ChangeGroup group)
    {
        output.WriteLine();
        var heading = $"{group.Section}  {group.Title}".TrimEnd();
        Line(output, group.SharedSource() is { } source ? $"{heading}  [{source}]" : heading);
        foreach (var change in group.Changes)
        {
            var values = change.IsBrief() ? ": " + change.Values("->") : "";
            var marked = change.IsBrief() ? [] : MarkedLines.Of(change);
            Line(output, $"  {change.Label()} {change.Subject()}{values}");
            foreach (var line in marked.Concat(group.Notes(change)))
            {
                Line(output, "      " + line);
            }
        }
    }

    private static void Line(TextWriter output, string text) => output.WriteLine(TextTable.Printable(text));
}

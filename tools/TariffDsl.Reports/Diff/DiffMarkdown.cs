using System.Text.RegularExpressions;
using TariffDsl.Comparison;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Diff;

/// <summary>The diff as a comment on a pull request.</summary>
internal static partial class DiffMarkdown
{
    public static void Write(TextWriter output, PackDiff diff, Impact? impact)
    {
        output.WriteLine($"## {Escape(diff.New.Pack.Name)}: {Escape(diff.Old.Label)} → {Escape(diff.New.Label)}");
        output.WriteLine();
        output.WriteLine(diff.Summary());
        diff.Groups(wording: false).ForEach(group => Write(output, group, "###"));
        if (diff.Groups(wording: true) is [_, ..] wording)
        {
            output.WriteLine();
            output.WriteLine($"### {Phrases.WordingHeading}");
            wording.ForEach(group => Write(output, group, "####"));
        }

        if (impact is not null)
        {
            Heading(output, "###", $"Impact on {impact.Period}");
            output.WriteLine(Escape(impact.Summary()));
            impact.ForReaders().ForEach(grid => Table(output, grid));
        }
    }

    private static void Write(TextWriter output, ChangeGroup group, string level)
    {
        Heading(output, level, $"{group.Section} {group.Title}".TrimEnd());
        if (group.SharedSource() is { } source)
        {
            output.WriteLine($"Source: {Escape(source)}");
            output.WriteLine();
        }

        foreach (var change in group.Changes)
        {
            output.WriteLine(Bullet(group, change));
            if (!change.IsBrief())
            {
                CodeBlock(output, [.. MarkedLines.Of(change)]);
            }
        }
    }

    private static string Bullet(ChangeGroup group, Change change)
    {
        var values = change.IsBrief() ? ": " + Escape(change.Values("→")) : "";
        var notes = Escape(string.Join("; ", group.Notes(change)))
            .Replace("RETROACTIVE", "**RETROACTIVE**", StringComparison.Ordinal);
        var bullet = $"- {Escape(change.Label())} **{Escape(change.Subject())}**{values}";
        return notes is "" ? bullet : $"{bullet} ({notes})";
    }

    // The fence must be longer than any run of backticks inside it.
    private static void CodeBlock(TextWriter output, List<string> lines)
    {
        var runs = lines.SelectMany(line => Backticks().Matches(line));
        var fence = "```" + runs.MaxBy(run => run.Length)?.Value;
        foreach (var line in lines.Prepend(fence + "diff").Append(fence))
        {
            output.WriteLine("  " + TextTable.Printable(line));
        }
    }

    private static void Table(TextWriter output, Grid grid)
    {
        output.WriteLine();
        Row(grid.Columns.Select(Escape));
        Row(grid.Rows.First().Select(cell => cell.Number is null ? "---" : "---:"));
        foreach (var row in grid.Rows)
        {
            Row(row.Select(cell => Escape(cell.Text)));
        }

        void Row(IEnumerable<string> cells) => output.WriteLine($"| {string.Join(" | ", cells)} |");
    }

    private static void Heading(TextWriter output, string level, string text)
    {
        output.WriteLine();
        output.WriteLine($"{level} {Escape(text)}");
        output.WriteLine();
    }

    private static string Escape(string text) =>
        Punctuation().Replace(TextTable.Printable(text), @"\$0").Replace("<", "&lt;", StringComparison.Ordinal);

    [GeneratedRegex(@"[\\`*_\[\]|#&~$]")]
    private static partial Regex Punctuation();

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}

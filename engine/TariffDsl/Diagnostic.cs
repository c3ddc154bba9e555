using TariffDsl.Diagnostics;

namespace TariffDsl;

/// <summary>How much a <see cref="Diagnostic"/> matters.</summary>
public enum Severity
{
    /// <summary>A fact about the run that a careful reader wants to know.</summary>
    Note,

    /// <summary>The result stands, but something looks wrong.</summary>
    Warning,

    /// <summary>There is no result.</summary>
    Error,
}

/// <summary>A place in a rule file or a data file.</summary>
/// <param name="File">The file, as it should be shown.</param>
/// <param name="Line">The line or row, from 1; 0 for the file as a whole.</param>
/// <param name="Column">The column, from 1; 0 for the line as a whole.</param>
/// <param name="Length">How many characters of the line are meant.</param>
/// <param name="LineText">The line itself, where it is known.</param>
public sealed record SourceLocation(string File, int Line = 0, int Column = 0, int Length = 0, string? LineText = null)
{
    /// <summary>The place as <c>file:line:column</c>, the form that editors open.</summary>
    public override string ToString()
    {
        if (Line == 0)
        {
            return File;
        }

        return Column == 0 ? $"{File}:{Line}" : $"{File}:{Line}:{Column}";
    }
}

/// <summary>A message about rules, data or a run.</summary>
/// <param name="Severity">How much it matters.</param>
/// <param name="Code">A stable code such as <c>TD0203</c>.</param>
/// <param name="Message">What is wrong.</param>
/// <param name="Location">Where, if it has a place in a file.</param>
/// <param name="Remedy">What to do about it.</param>
public sealed record Diagnostic(
    Severity Severity,
    string Code,
    string Message,
    SourceLocation? Location = null,
    string? Remedy = null
)
{
    private const int WidestLine = 160;
    private const int MostBeforeMarks = 120;

    /// <summary>The tariff section concerned, with its title.</summary>
    public string? Section { get; init; }

    /// <summary>Further lines, such as the other half of a clash or the formulas that needed a value.</summary>
    public IReadOnlyList<string> Details { get; init; } = [];

    /// <summary>The remedy as an edit, where it is mechanical.</summary>
    internal Fix? Fix { get; init; }

    /// <summary>The message as the command line prints it, with the source line underlined.</summary>
    public override string ToString()
    {
        var heading = $"{Severity.ToString().ToLowerInvariant()} {Code}: {Message}";
        List<string> lines = [Location is null ? heading : $"{Location}: {heading}"];
        if (Location is { LineText: { } line, Column: > 0 })
        {
            lines.AddRange(Underlined(line, Location.Column - 1, Location.Length));
        }
        else if (Remedy is not null)
        {
            lines.Add(Remedy);
        }

        lines.AddRange(Details);
        if (Section is not null)
        {
            lines.Add($"in section {Section}");
        }

        return string.Join("\n   ", lines);
    }

    // The source line without its indent, and under it the marks and the remedy. A long line is cut around the marks.
    private string[] Underlined(string line, int start, int length)
    {
        start = Math.Min(start, line.Length);
        var indent = Math.Min(line.Length - line.TrimStart(' ').Length, start);
        var skipped = Math.Max(indent, start - MostBeforeMarks);
        var shown = line.Substring(skipped, Math.Min(WidestLine, line.Length - skipped)).Replace('\t', ' ');

        var marksStart = start - skipped;
        var marksLength = Math.Max(1, Math.Min(length, shown.Length - marksStart));
        var marks = new string(' ', marksStart) + new string('^', marksLength);
        return [shown, Remedy is null ? marks : $"{marks} {Remedy}"];
    }
}

using System.Text;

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
    public override string ToString() =>
        Line == 0 ? File
        : Column == 0 ? $"{File}:{Line}"
        : $"{File}:{Line}:{Column}";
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

    /// <summary>The tariff section concerned, with its title.</summary>
    public string? Section { get; init; }

    /// <summary>Further lines, such as the other half of a clash or the formulas that needed a value.</summary>
    public IReadOnlyList<string> Details { get; init; } = [];

    /// <summary>The message as the command line prints it, with the source line underlined.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        if (Location is not null)
        {
            text.Append(Location).Append(": ");
        }

        text.Append(Severity.ToString().ToLowerInvariant()).Append(' ').Append(Code).Append(": ").Append(Message);
        if (Location is { LineText: { } line, Column: > 0 })
        {
            AppendUnderlined(text, line, Location.Column - 1, Location.Length);
            text.Append(Remedy is null ? "" : " " + Remedy);
        }
        else if (Remedy is not null)
        {
            text.Append("\n   ").Append(Remedy);
        }

        foreach (var detail in Section is null ? Details : [.. Details, $"in section {Section}"])
        {
            text.Append("\n   ").Append(detail);
        }

        return text.ToString();
    }

    private static void AppendUnderlined(StringBuilder text, string line, int start, int length)
    {
        start = Math.Min(start, line.Length);
        var skipped = Math.Max(Math.Min(line.Length - line.TrimStart(' ').Length, start), start - (WidestLine * 3 / 4));
        var shown = line.Substring(skipped, Math.Min(WidestLine, line.Length - skipped)).Replace('\t', ' ');
        text.Append("\n   ").Append(shown).Append("\n   ").Append(' ', start - skipped);
        text.Append('^', Math.Max(1, Math.Min(length, shown.Length - (start - skipped))));
    }
}

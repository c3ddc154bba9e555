using System.IO.Enumeration;
using System.Text;
using TariffDsl.Data.Values;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.Data.Sources;

/// <summary>What a blank or a <c>null</c> in a value column stands for.</summary>
internal enum Absence
{
    Zero,
    Missing,
    Error,
}

internal enum TotalRows
{
    Skip,
    Keep,
}

/// <summary>How a table numbers the hours of a day on which the clock changes.</summary>
internal enum HourNumbers
{
    /// <summary>By the clock, so that one number is repeated or left out.</summary>
    Clock,

    /// <summary>From 1 to 23 or 25.</summary>
    Count,
}

/// <summary>The date that a table puts on a day's last hour, when it names it by its end as 00:00.</summary>
internal enum MidnightDate
{
    SameDate,
    NextDate,
}

/// <summary>How long the rows last that give only one stamp.</summary>
/// <param name="Count">The minutes; 0 if each row reaches the stamp beside it.</param>
internal sealed record RowMinutes(int Count)
{
    public static RowMinutes Uneven { get; } = new(0);
}

/// <summary>What <c>sources.yaml</c> says of one column, or of all the columns that nothing else names.</summary>
/// <param name="Header">The key that it is listed under.</param>
/// <param name="Targets">The pack's names for it; none if it is ignored.</param>
internal sealed record ColumnRule(YamlScalar Header, IReadOnlyList<YamlScalar> Targets)
{
    public YamlScalar? Unit { get; init; }

    public decimal Times { get; init; } = 1;

    /// <summary>Set if rows finer than the name's step are to be averaged.</summary>
    public YamlScalar? FinerRows { get; init; }

    /// <summary>Members that hold for this column alone.</summary>
    public IReadOnlyList<Constant> For { get; init; } = [];

    /// <summary>The dimensions whose member the column's header names.</summary>
    public IReadOnlyList<YamlScalar> HeaderIs { get; init; } = [];
}

/// <summary>A column that the file lacks, with the value that it would have in every row.</summary>
internal sealed record Constant(YamlScalar Name, string Value);

/// <summary>One item of a <c>sources.yaml</c>. A setting that it leaves out is null.</summary>
/// <param name="Folder">
/// The folder that its patterns start from, as messages show it, ending in <c>/</c> unless it is empty.
/// </param>
/// <param name="Files">Patterns for file names, or for paths from that folder.</param>
/// <param name="Span">Where it is written.</param>
internal sealed record SourceEntry(string Folder, IReadOnlyList<string> Files, SourceSpan Span)
{
    public IReadOnlyList<string> Sheets { get; init; } = [];

    public bool Skip { get; init; }

    public IReadOnlyList<ColumnRule> Columns { get; init; } = [];

    public ColumnRule? OtherColumns { get; init; }

    public IReadOnlyList<Constant> Constants { get; init; } = [];

    public DateOrder? Dates { get; init; }

    public DecimalMark? Decimal { get; init; }

    public HourNumbers? HourNumbers { get; init; }

    public MidnightDate? Midnight { get; init; }

    public RowMinutes? Minutes { get; init; }

    public Absence? Blank { get; init; }

    public Absence? Null { get; init; }

    public TotalRows? TotalRows { get; init; }

    public Encoding? Encoding { get; init; }

    public char? Separator { get; init; }

    /// <summary>What it has applied to so far. Kept apart, so that the entry's equality does not change.</summary>
    public SourceUse Use { get; } = new();

    public bool MatchesFile(string name) =>
        name.StartsWith(Folder, StringComparison.Ordinal)
        && Files.Any(pattern => Fits(pattern, name[Folder.Length..]) || Fits(pattern, Path.GetFileName(name)));

    public bool MatchesSheet(string? sheet) =>
        Sheets.Count == 0 || (sheet is not null && Sheets.Any(pattern => Fits(pattern, sheet)));

    public bool NamesEndingOf(string name) =>
        Path.GetExtension(name) is { Length: > 0 } ending
        && Files.Any(pattern => pattern.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    private static bool Fits(string pattern, string name) =>
        FileSystemName.MatchesSimpleExpression(UnicodeForms.Compose(pattern), UnicodeForms.Compose(name));
}

/// <summary>Which parts of an entry took effect, so that a misspelt pattern or header does not go unnoticed.</summary>
internal sealed class SourceUse
{
    public bool HasMatchedFile { get; set; }

    public bool HasMatchedTable { get; set; }

    public HashSet<ColumnRule> Columns { get; } = [];
}

/// <summary>The entries of every <c>sources.yaml</c> that is in force at some place, outermost first.</summary>
internal sealed record SourceScope(IReadOnlyList<SourceEntry> Entries)
{
    public static SourceScope Empty { get; } = new([]);

    public SourceScope With(IEnumerable<SourceEntry> inner) => new([.. Entries, .. inner]);

    public List<SourceEntry> Matching(string name)
    {
        var matching = Entries.Where(entry => entry.MatchesFile(name)).ToList();
        matching.ForEach(entry => entry.Use.HasMatchedFile = true);
        return matching;
    }
}

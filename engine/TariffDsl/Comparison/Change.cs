using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Comparison;

internal enum ChangeKind
{
    /// <summary>Something in <c>pack.yaml</c>.</summary>
    Pack,

    /// <summary>A whole section begins or ends.</summary>
    Section,

    /// <summary>A version takes effect on another day.</summary>
    Effective,
    Parameter,

    /// <summary>A whole table of holidays, seasons or bands.</summary>
    Table,
    Cell,
    Formula,
    Function,
    Input,
    Line,
    Check,
    Rename,

    /// <summary>Words for a reader, which never change a result.</summary>
    Wording,
}

internal static class ChangeKinds
{
    public static string Word(this ChangeKind kind) => kind.ToString().ToLowerInvariant();
}

/// <summary>
/// One difference between two sides. <c>Before</c> is null for what is added, and <c>After</c> for what is removed.
/// </summary>
/// <param name="Section">The section that states it; empty for <c>pack.yaml</c>.</param>
/// <param name="Name">A name, a cell (<c>Rate[North]</c>), a line (<c>2.1/peak</c>) or a key of the file.</param>
/// <param name="Kind">What sort of thing differs.</param>
/// <param name="Before">The old side's text.</param>
/// <param name="After">The new side's text.</param>
internal sealed record Change(string Section, string Name, ChangeKind Kind, string? Before, string? After)
{
    /// <summary>The key that differs, such as <c>about</c>, where it is not the thing itself.</summary>
    public string? Key { get; init; }

    public Rule? OldRule { get; init; }

    public Rule? NewRule { get; init; }

    /// <summary>The version on the new side that brings it, if one does.</summary>
    public VersionDeclaration? Version { get; init; }

    public Reach Reach { get; init; } = Reach.Nothing;

    /// <summary>
    /// The days on which the sides differ so. Null between two dates, and for what holds at all times.
    /// </summary>
    public DayRange? Days { get; init; }

    /// <summary>Whether it edits what is, or has been, in force.</summary>
    public bool IsRetroactive { get; init; }

    public bool CanChangeResults => Kind is not (ChangeKind.Rename or ChangeKind.Wording);

    /// <summary>A difference in one key of the same thing.</summary>
    public Change InKey(string key, string? before, string? after) =>
        this with
        {
            Key = key,
            Before = before,
            After = after,
        };
}

/// <summary>
/// A pack as it stands on one day or, with no day, through all its versions. <c>Label</c> names it to a reader.
/// </summary>
internal sealed record Side(BoundPack Pack, Day? Day, string Label);

/// <summary>Every change from one side to the other, in the order of the sections.</summary>
internal sealed record PackDiff(Side Old, Side New, IReadOnlyList<Change> Changes)
{
    /// <summary>A section's title on the new side or, failing that, the old.</summary>
    public string TitleOf(string section) => TitleIn(New, section) ?? TitleIn(Old, section) ?? "";

    private static string? TitleIn(Side side, string id) =>
        side.Pack.Sections.Find(section => section.Id == id)?.TitleOn(side.Day ?? Day.Latest);
}

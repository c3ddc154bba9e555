using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Comparison;

/// <summary>The rules of a pack that are in force through a run of days in which no version begins.</summary>
internal sealed class Snapshot
{
    private readonly Dictionary<Section, VersionDeclaration?> _versions;
    private readonly Func<VersionDeclaration, Day> _startOf;
    private readonly Dependents _dependents;

    /// <param name="dependents">The pack, with who uses what in it.</param>
    /// <param name="days">The days.</param>
    /// <param name="startOf">When each version is taken to begin, so that a moved one meets its counterpart.</param>
    public Snapshot(Dependents dependents, DayRange days, Func<VersionDeclaration, Day> startOf)
    {
        _dependents = dependents;
        _startOf = startOf;
        Days = days;
        _versions = Pack.Sections.ToDictionary(
            section => section,
            section => section.Versions.LastOrDefault(version => startOf(version) <= days.First)
        );
        Names = Pack
            .Definitions.Where(IsInForce)
            .DistinctBy(definition => definition.Symbol)
            .ToDictionary(definition => definition.Symbol.Name);
        Lines = [.. Pack.Lines.Where(IsInForce)];
    }

    public BoundPack Pack => _dependents.Pack;

    public DayRange Days { get; }

    public IReadOnlyDictionary<string, Definition> Names { get; }

    public IReadOnlyList<LineRule> Lines { get; }

    public IEnumerable<Rule> Rules => Names.Values.Concat<Rule>(Lines);

    /// <summary>The section's latest version so far, which may be the one that ends it.</summary>
    public VersionDeclaration? VersionOf(Section section) => _versions[section];

    public Day? StartOf(Section section) => VersionOf(section) is { } version ? _startOf(version) : null;

    public bool IsInForce(Section section) => section.Versions.Count == 0 || VersionOf(section) is { Ends: false };

    public string TitleOf(Section section) =>
        VersionOf(section) is { } version ? section.TitleOn(version.Effective) : section.Declaration.Title;

    public Reach ReachOf(IEnumerable<Rule> rules, IReadOnlyList<string>? cell = null) =>
        _dependents.ReachOf(rules, Days, cell);

    private bool IsInForce(Rule rule) =>
        rule.Version is null || (VersionOf(rule.Section) is { } version && rule.Life.Contains(version.Effective));
}

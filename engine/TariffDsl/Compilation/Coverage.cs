using System.Collections.Concurrent;
using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>A rule, version or branch that no run reached.</summary>
internal sealed record Unreached(string What, SourceLocation Location);

/// <summary>What could be reached, counted, and what was not, in reading order.</summary>
internal sealed record CoverageTally(int Total, List<Unreached> Missed);

/// <summary>Records which of a pack's rules and branches some runs reach. Safe on any thread.</summary>
internal sealed class Coverage(BoundPack pack)
{
    private readonly ConcurrentDictionary<object, bool> _reached = new(ReferenceEqualityComparer.Instance);

    /// <summary>Kernels that report each branch that they take.</summary>
    public KernelCache Kernels { get; } = new(reportsBranches: true);

    public void Reach(Rule rule) => _reached[rule] = true;

    public void Reach(BoundExpression branch) => _reached[branch] = true;

    /// <summary>
    /// Notes that a run covered some days, which is all that a version that only repeals can ask for.
    /// </summary>
    public void Reach(DayRange days)
    {
        foreach (var versions in pack.Sections.Select(section => section.Versions))
        {
            foreach (var (i, version) in versions.Index())
            {
                var isReplacedBefore = i + 1 < versions.Count && versions[i + 1].Effective <= days.First;
                if (version.Effective <= days.Last && !isReplacedBefore)
                {
                    _reached[version] = true;
                }
            }
        }
    }

    public CoverageTally Report()
    {
        var dated = pack.Rules.Where(rule => rule.Version is not null);
        List<Target> targets = [.. dated.SelectMany(TargetsIn), .. Repeals()];
        var missed = targets
            .Where(target => !_reached.ContainsKey(target.Item))
            .Select(target => new Unreached(target.What, target.Location))
            .OrderBy(target => target.Location.File, StringComparer.Ordinal)
            .ThenBy(target => target.Location.Line)
            .ThenBy(target => target.Location.Column);
        return new CoverageTally(targets.Count, [.. missed]);
    }

    private static IEnumerable<Target> TargetsIn(Rule rule)
    {
        var name = rule is Definition definition ? definition.Symbol.Name : $"line {((LineRule)rule).Declaration.Key}";
        yield return new Target(rule, $"{name} of {rule.Version!.Effective}", rule.Span.Location);
        if (rule is not ExpressionDefinition formula)
        {
            yield break;
        }

        foreach (var choice in formula.Formula.Body.Descendants().OfType<BoundIf>())
        {
            yield return new Target(choice.Then, $"a 'then' branch of {name}", choice.Then.Place.Span.Location);
            yield return new Target(choice.Else, $"an 'else' branch of {name}", choice.Else.Place.Span.Location);
        }
    }

    private IEnumerable<Target> Repeals() =>
        from section in pack.Sections
        from version in section.Versions
        where version.Names.Count + version.Lines.Count == 0
        select new Target(version, $"section {section.Id}'s version of {version.Effective}", version.Span.Location);

    /// <summary>Something that a run could reach.</summary>
    private sealed record Target(object Item, string What, SourceLocation Location);
}

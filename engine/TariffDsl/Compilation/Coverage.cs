using System.Collections.Concurrent;
using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>A rule, version or branch that no run reached.</summary>
internal sealed record Unreached(string What, SourceLocation Location);

/// <summary>Records which of a pack's rules and branches some runs reach. Safe on any thread.</summary>
internal sealed class Coverage(BoundPack pack)
{
    private readonly ConcurrentDictionary<object, bool> _reached = new(ReferenceEqualityComparer.Instance);

    /// <summary>Kernels that report each branch that they take.</summary>
    public KernelCache Kernels { get; } = new(reportsBranches: true);

    public void Reach(Rule rule) => _reached[rule] = true;

    public void Reach(BoundExpression branch) => _reached[branch] = true;

    /// <summary>Notes that a run covered some days, which is all that a version that only repeals can ask for.</summary>
    public void Reach(DayRange days)
    {
        foreach (var versions in pack.Sections.Select(section => section.Versions))
        {
            foreach (
                var version in versions.Where(
                    (version, i) =>
                        version.Effective <= days.Last
                        && (i + 1 == versions.Count || versions[i + 1].Effective > days.First)
                )
            )
            {
                _reached[version] = true;
            }
        }
    }

    /// <summary>What could be reached, counted, and what was not, in reading order.</summary>
    public (int Total, List<Unreached> Missed) Report()
    {
        var items = new List<(object Item, string What, SourceLocation Location)>();
        foreach (var rule in pack.Rules.Where(rule => rule.Version is not null))
        {
            var name = rule is Definition definition
                ? definition.Symbol.Name
                : $"line {((LineRule)rule).Declaration.Key}";
            items.Add((rule, $"{name} of {rule.Version!.Effective}", rule.Span.Location));
            foreach (
                var choice in rule is ExpressionDefinition formula
                    ? formula.Formula.Body.Descendants().OfType<BoundIf>()
                    : []
            )
            {
                items.Add((choice.Then, $"a 'then' branch of {name}", choice.Then.Place.Span.Location));
                items.Add((choice.Else, $"an 'else' branch of {name}", choice.Else.Place.Span.Location));
            }
        }

        foreach (var section in pack.Sections)
        {
            items.AddRange(
                section
                    .Versions.Where(version => version.Names.Count + version.Lines.Count == 0)
                    .Select(version =>
                        (
                            (object)version,
                            $"section {section.Id}'s version of {version.Effective}",
                            version.Span.Location
                        )
                    )
            );
        }

        var missed = items
            .Where(item => !_reached.ContainsKey(item.Item))
            .Select(item => new Unreached(item.What, item.Location));
        return (
            items.Count,
            [
                .. missed
                    .OrderBy(item => item.Location.File, StringComparer.Ordinal)
                    .ThenBy(item => item.Location.Line)
                    .ThenBy(item => item.Location.Column),
            ]
        );
    }
}

using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Comparison;

/// <summary>Finds what differs between two packs' <c>pack.yaml</c>, which holds at all times.</summary>
internal sealed class ManifestComparer(Dependents old, Dependents @new)
{
    public IEnumerable<Change> Changes() =>
        [
            .. Setting("time_zone", pack => pack.Calendar.Zone.Id),
            .. Setting("week_starts", pack => pack.Calendar.WeekStarts.ToString()),
            .. Setting("currency", pack => pack.Currency),
            .. Setting("party", pack => pack.Party.Name),
            .. Strictness(),
            .. Pairing
                .By(old.Pack.Dimensions, @new.Pack.Dimensions, dimension => dimension.Name)
                .SelectMany(pair => Compare(pair.Old, pair.New)),
            .. new Change("", "pack", ChangeKind.Pack, null, null).Reworded([
                ("name", old.Pack.Name, @new.Pack.Name),
                ("about", old.Pack.About, @new.Pack.About),
            ]),
        ];

    private IEnumerable<Change> Setting(string key, Func<BoundPack, string> valueIn) =>
        Differing(new Change("", key, ChangeKind.Pack, valueIn(old.Pack), valueIn(@new.Pack)), _ => true);

    // It decides which rules are refused and changes no figure, so it reaches no line.
    private IEnumerable<Change> Strictness() =>
        Differing(
            new Change(
                "",
                "strict",
                ChangeKind.Pack,
                old.Pack.IsStrict ? "true" : "false",
                @new.Pack.IsStrict ? "true" : "false"
            ),
            _ => false
        );

    private IEnumerable<Change> Compare(Dimension? before, Dimension? after)
    {
        var name = (after ?? before)!.Name;
        var change = new Change(
            "",
            name,
            ChangeKind.Pack,
            before is null ? null : $"dimension {name}",
            after is null ? null : $"dimension {name}"
        );
        if (before is null || after is null)
        {
            return Differing(change, RangesOverIt);
        }

        var attributes = Pairing
            .By(before.Attributes, after.Attributes, attribute => attribute.Name)
            .SelectMany(pair =>
            {
                var attribute = (pair.New ?? pair.Old)!.Name;
                var ofAttribute = change with
                {
                    Name = $"{name}.{attribute}",
                    Before = pair.Old?.Type.ToString(),
                    After = pair.New?.Type.ToString(),
                };
                if (pair.Old is null || pair.New is null)
                {
                    return Differing(ofAttribute, ReadsIt);
                }

                return
                [
                    .. Differing(ofAttribute, ReadsIt),
                    .. Differing(
                        ofAttribute with
                        {
                            Key = "values",
                            Before = Listed(pair.Old.FixedValues),
                            After = Listed(pair.New.FixedValues),
                        },
                        ReadsIt
                    ),
                    .. InSpellings(ofAttribute, pair.Old.Spellings, pair.New.Spellings, ReadsIt),
                ];

                bool ReadsIt(Rule rule) =>
                    NodesOf(rule)
                        .OfType<BoundAttribute>()
                        .Any(read => read.Attribute.Name == attribute && read.Attribute.Owner.Name == name);
            });
        return
        [
            .. Differing(
                change with
                {
                    Key = "members",
                    Before = Listed(before.FixedMembers),
                    After = Listed(after.FixedMembers),
                },
                RangesOverIt
            ),
            .. InSpellings(change, before.Spellings, after.Spellings, RangesOverIt),
            .. attributes,
            .. change.Reworded([("index", before.Index, after.Index), ("about", before.About, after.About)]),
        ];

        bool RangesOverIt(Rule rule) => NodesOf(rule).Any(node => node.Type.Dimension?.Name == name);
    }

    // What is said of a near miss changes no figure, so it reaches no line.
    private IEnumerable<Change> InSpellings(
        Change change,
        Spellings before,
        Spellings after,
        Func<Rule, bool> touches
    ) =>
        [
            .. Differing(
                change with
                {
                    Key = "aliases",
                    Before = before.DescribeAliases() ?? "(none)",
                    After = after.DescribeAliases() ?? "(none)",
                },
                touches
            ),
            .. Differing(change with { Key = "known", Before = KnownIn(before), After = KnownIn(after) }, _ => false),
            .. Differing(
                change with
                {
                    Key = "near_miss",
                    Before = $"{before.NearMiss}".ToLowerInvariant(),
                    After = $"{after.NearMiss}".ToLowerInvariant(),
                },
                _ => false
            ),
        ];

    private static string KnownIn(Spellings spellings) =>
        spellings.Known.Any() ? Listed([.. spellings.Known]) : "(none)";

    private IEnumerable<Change> Differing(Change change, Func<Rule, bool> touches)
    {
        return change.Before == change.After ? [] : [change with { Reach = ReachIn(old).And(ReachIn(@new)) }];

        Reach ReachIn(Dependents side) => side.ReachOf(side.Rules.Where(touches), DayRange.Always);
    }

    private static string Listed(IReadOnlyList<string>? members) =>
        members is not null ? string.Join(", ", members.Order(StringComparer.Ordinal)) : "(any that data names)";

    private static IEnumerable<BoundExpression> NodesOf(Rule rule) =>
        rule is ExpressionDefinition expression
            ? expression.Formula.Body.Descendants()
            : rule.Uses.SelectMany(use => use.Descendants());
}

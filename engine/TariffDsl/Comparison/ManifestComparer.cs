using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Comparison;

/// <summary>Finds what differs between two packs' <c>pack.yaml</c>, which holds at all times.</summary>
internal sealed class ManifestComparer(Dependents old, Dependents @new)
{
    public IEnumerable<Change> Changes() =>
        [
            .. Setting("time_zone", pack => pack.Calendar.Zone.Id, EveryRule),
            .. Setting("week_starts", pack => pack.Calendar.WeekStarts.ToString(), EveryRule),
            .. Setting("interval", MinutesOfInterval, EveryRule),
            .. Setting("decimals", pack => $"{pack.Decimals}", EveryRule),
            .. Setting("currency", pack => pack.Currency, EveryRule),
            .. Setting("party", pack => pack.Party.Name, EveryRule),
            .. Setting("strict", pack => RuleText.Flag(pack.IsStrict), NoRule),
            .. Limit("min_demand", limits => limits.MinDemand),
            .. Limit("max_demand", limits => limits.MaxDemand),
            .. Limit("min_energy", limits => limits.MinEnergy),
            .. Limit("max_energy", limits => limits.MaxEnergy),
            .. Pairing
                .By(old.Pack.Dimensions, @new.Pack.Dimensions, dimension => dimension.Name)
                .SelectMany(InDimension),
            .. InWording(),
        ];

    private static string MinutesOfInterval(BoundPack pack) =>
        pack.Calendar.Intervals is { } size ? $"{size.Minutes} minutes" : "none";

    private static bool EveryRule(Rule rule) => true;

    // For what only decides which errors and warnings are given, and so changes no figure.
    private static bool NoRule(Rule rule) => false;

    private static Change ChangeTo(string name, string? before, string? after) =>
        new(Section: "", name, ChangeKind.Pack, before, after);

    private IEnumerable<Change> Setting(string key, Func<BoundPack, string> valueIn, Func<Rule, bool> touches) =>
        Differing(ChangeTo(key, valueIn(old.Pack), valueIn(@new.Pack)), touches);

    private IEnumerable<Change> Limit(string key, Func<ServiceLimits, ServiceLimit?> limitIn) =>
        Setting($"applies_to.{key}", pack => limitIn(pack.Facts.AppliesTo)?.ToString() ?? "none", NoRule);

    private IEnumerable<Change> InWording() =>
        ChangeTo("pack", null, null)
            .Reworded([
                Texts("name", pack => pack.Name),
                Texts("about", pack => pack.About),
                Texts("utility", pack => pack.Facts.Utility),
                Texts("sector", pack => pack.Facts.Sector),
                Texts("notes", pack => pack.Facts.Notes is [] ? null : string.Join(" | ", pack.Facts.Notes)),
            ]);

    private WordingPair Texts(string key, Func<BoundPack, string?> textIn) =>
        new(key, textIn(old.Pack), textIn(@new.Pack));

    private IEnumerable<Change> InDimension(Pair<Dimension> pair)
    {
        var (before, after) = pair;
        var name = pair.Latest.Name;
        var change = ChangeTo(name, Describe(before), Describe(after));
        if (before is null || after is null)
        {
            return Differing(change, RangesOverIt);
        }

        var members = change.InKey("members", Listed(before.FixedMembers), Listed(after.FixedMembers));
        var attributes = Pairing.By(before.Attributes, after.Attributes, attribute => attribute.Name);
        return
        [
            .. Differing(members, RangesOverIt),
            .. InSpellings(change, before.Spellings, after.Spellings, RangesOverIt),
            .. attributes.SelectMany(attribute => InAttribute(name, attribute)),
            .. change.Reworded([new("index", before.Index, after.Index), new("about", before.About, after.About)]),
        ];

        bool RangesOverIt(Rule rule) => NodesOf(rule).Any(node => node.Type.Dimension?.Name == name);
    }

    private IEnumerable<Change> InAttribute(string dimension, Pair<DimensionAttribute> pair)
    {
        var (before, after) = pair;
        var name = pair.Latest.Name;
        var change = ChangeTo($"{dimension}.{name}", before?.Type.ToString(), after?.Type.ToString());
        if (before is null || after is null)
        {
            return Differing(change, ReadsIt);
        }

        var values = change.InKey("values", Listed(before.FixedValues), Listed(after.FixedValues));
        return
        [
            .. Differing(change, ReadsIt),
            .. Differing(values, ReadsIt),
            .. Differing(change.InKey("default", before.Default ?? "(none)", after.Default ?? "(none)"), ReadsIt),
            .. InSpellings(change, before.Spellings, after.Spellings, ReadsIt),
        ];

        bool ReadsIt(Rule rule) => NodesOf(rule).OfType<BoundAttribute>().Any(IsIt);

        bool IsIt(BoundAttribute read) => read.Attribute.Name == name && read.Attribute.Owner.Name == dimension;
    }

    private IEnumerable<Change> InSpellings(
        Change change,
        Spellings before,
        Spellings after,
        Func<Rule, bool> touches
    ) =>
        [
            .. Differing(change.InKey("aliases", AliasesIn(before), AliasesIn(after)), touches),
            .. Differing(change.InKey("known", KnownIn(before), KnownIn(after)), NoRule),
            .. Differing(change.InKey("near_miss", RuleText.Of(before.NearMiss), RuleText.Of(after.NearMiss)), NoRule),
        ];

    private static string? Describe(Dimension? dimension) => dimension is null ? null : $"dimension {dimension.Name}";

    private static string AliasesIn(Spellings spellings) => spellings.DescribeAliases() ?? "(none)";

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

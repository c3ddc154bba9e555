using static TariffDsl.Diagnostics.Lookalikes;

namespace TariffDsl.Binding;

/// <summary>Refuses an alias that could mean two things, once every name that the rules state is known.</summary>
internal static class AliasChecker
{
    public static IEnumerable<Diagnostic> Check(BoundPack pack) =>
        [
            .. pack.Dimensions.SelectMany(dimension =>
                Check(dimension.Spellings, dimension.NamesInRules(), dimension.FixedMembers)
            ),
            .. pack.Attributes.SelectMany(attribute =>
                Check(attribute.Spellings, attribute.TextsInRules(), attribute.FixedValues)
            ),
        ];

    private static IEnumerable<Diagnostic> Check(
        Spellings spellings,
        IEnumerable<string> stated,
        IReadOnlyList<string>? closedSet
    )
    {
        if (spellings.Aliases.Count == 0)
        {
            yield break;
        }

        var names = stated.Distinct().ToLookup(Fold);
        foreach (var (name, alias) in spellings.Aliases)
        {
            if (closedSet?.Contains(name.Text) == false)
            {
                yield return DoubtProblems.NotInClosedSet(name.Span, name.Text, closedSet);
            }
            else if (names[Fold(name.Text)].FirstOrDefault(other => other != name.Text) is { } lookalike)
            {
                yield return DoubtProblems.NotInClosedSet(name.Span, name.Text, [lookalike]);
            }
            else if (spellings.Resolve(alias.Text) != name.Text)
            {
                yield return DoubtProblems.AliasOfTwo(alias, name.Text, spellings.Resolve(alias.Text));
            }
            else if (names[Fold(alias.Text)].FirstOrDefault(other => other != name.Text) is { } taken)
            {
                yield return DoubtProblems.AliasIsAName(alias, name.Text, taken);
            }
        }
    }
}

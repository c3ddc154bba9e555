using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Makes an empty pack from <c>pack.yaml</c>.</summary>
internal static class DimensionBinder
{
    // The party's column stands beside these in the statement.
    private static readonly string[] StatementColumns =
    [
        "start",
        "end",
        "section",
        "item",
        "name",
        "amount",
        "version",
        "value",
    ];

    public static BoundPack? Bind(PackDeclaration declaration, string location, List<Diagnostic> problems)
    {
        var before = problems.Count;
        var dimensions = new List<Dimension>();
        foreach (var (name, index, about, members, _) in declaration.Dimensions)
        {
            if (
                Grains.FromNoun(name.Text) is not null
                || name.Text == "value"
                || (name.Text == declaration.Party.Text && StatementColumns.Contains(name.Text))
            )
            {
                problems.Add(BindingProblems.Reserved(name.Span, name.Text, "the name of a column"));
            }

            if (Grains.FromLetter(index.Text) is not null || dimensions.Any(other => other.Index == index.Text))
            {
                problems.Add(BindingProblems.Reserved(index.Span, index.Text, "an index"));
            }

            problems.AddRange(
                (members ?? [])
                    .GroupBy(member => member.Text)
                    .Where(same => same.Count() > 1)
                    .Select(same => FileProblems.RepeatedKey(same.Last().Span, same.Key, same.First().Span))
            );
            dimensions.Add(
                new Dimension(
                    dimensions.Count,
                    name.Text,
                    index.Text,
                    about,
                    members?.Select(member => member.Text).ToList(),
                    name.Span
                )
                {
                    Spellings = new Spellings(declaration.Dimensions[dimensions.Count].Spellings),
                }
            );
            dimensions[^1].ComparedNames.UnionWith(dimensions[^1].Spellings.Names);
        }

        var attributes = 0;
        foreach (var owner in dimensions)
        {
            foreach (var stated in declaration.Dimensions[owner.Ordinal].Attributes)
            {
                var attribute = new DimensionAttribute(
                    attributes++,
                    owner,
                    stated.Name.Text,
                    TypeNamed(stated.Type, dimensions, problems),
                    stated.Name.Span
                )
                {
                    Spellings = new Spellings(stated.Spellings),
                    FixedValues = stated.Values?.Select(value => value.Text).ToList(),
                };
                attribute.ComparedTexts.UnionWith(attribute.Spellings.Names.Concat(attribute.FixedValues ?? []));
                owner.Attributes.Add(attribute);
            }
        }

        var party = dimensions.Find(dimension => dimension.Name == declaration.Party.Text);
        if (party is null)
        {
            problems.Add(
                BindingProblems.UnknownName(
                    declaration.Party.Span,
                    declaration.Party.Text,
                    dimensions.Select(dimension => dimension.Name),
                    "dimension"
                )
            );
        }

        return party is null || problems.Count > before
            ? null
            : new BoundPack(declaration, location, dimensions, party);
    }

    private static BoundType TypeNamed(YamlScalar type, List<Dimension> dimensions, List<Diagnostic> problems)
    {
        if (dimensions.Find(dimension => dimension.Name == type.Text) is { } target)
        {
            return BoundType.Member(target);
        }

        if (type.Text is not ("text" or "date"))
        {
            problems.Add(
                BindingProblems.UnknownName(
                    type.Span,
                    type.Text,
                    ["text", "date", .. dimensions.Select(dimension => dimension.Name)],
                    "attribute type"
                )
            );
        }

        return type.Text == "date" ? BoundType.Date : BoundType.Text;
    }
}

using TariffDsl.Rules;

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
        foreach (var stated in declaration.Dimensions)
        {
            CheckNames(stated, declaration, dimensions, problems);
            dimensions.Add(NewDimension(stated, dimensions.Count));
        }

        AddAttributes(declaration, dimensions, problems);
        var partyName = declaration.Party;
        if (dimensions.Find(dimension => dimension.Name == partyName.Text) is not { } party)
        {
            var known = dimensions.Select(dimension => dimension.Name);
            problems.Add(BindingProblems.UnknownName(partyName.Span, partyName.Text, known, "dimension"));
            return null;
        }

        return problems.Count > before ? null : new BoundPack(declaration, location, dimensions, party);
    }

    private static void CheckNames(
        DimensionDeclaration stated,
        PackDeclaration pack,
        List<Dimension> earlier,
        List<Diagnostic> problems
    )
    {
        var name = stated.Name.Text;
        var isDataColumn = pack.Calendar.Indexes.FromNoun(name) is not null || name == "value";
        var isStatementColumn = name == pack.Party.Text && StatementColumns.Contains(name);
        if (isDataColumn || isStatementColumn)
        {
            problems.Add(BindingProblems.Reserved(stated.Name.Span, name, "the name of a column"));
        }

        var index = stated.Index.Text;
        if (pack.Calendar.Indexes.FromLetter(index) is not null || earlier.Exists(other => other.Index == index))
        {
            problems.Add(BindingProblems.Reserved(stated.Index.Span, index, "an index"));
        }

        var members = stated.Members ?? [];
        foreach (var same in members.GroupBy(member => member.Text).Where(same => same.Count() > 1))
        {
            problems.Add(FileProblems.RepeatedKey(same.Last().Span, same.Key, same.First().Span));
        }
    }

    private static Dimension NewDimension(DimensionDeclaration stated, int ordinal)
    {
        var members = stated.Members?.Select(member => member.Text).ToList();
        var dimension = new Dimension(
            ordinal,
            stated.Name.Text,
            stated.Index.Text,
            stated.About,
            members,
            stated.Name.Span
        )
        {
            Spellings = new Spellings(stated.Spellings),
        };
        dimension.ComparedNames.UnionWith(dimension.Spellings.Names);
        return dimension;
    }

    private static void AddAttributes(
        PackDeclaration declaration,
        List<Dimension> dimensions,
        List<Diagnostic> problems
    )
    {
        var ordinal = 0;
        foreach (var owner in dimensions)
        {
            foreach (var stated in declaration.Dimensions[owner.Ordinal].Attributes)
            {
                var type = TypeNamed(stated.Type, dimensions, problems);
                var attribute = new DimensionAttribute(ordinal++, owner, stated.Name.Text, type, stated.Name.Span)
                {
                    Spellings = new Spellings(stated.Spellings),
                    FixedValues = stated.Values?.Select(value => value.Text).ToList(),
                    Default = stated.Default?.ToString(),
                };
                attribute.ComparedTexts.UnionWith(attribute.Spellings.Names.Concat(attribute.FixedValues ?? []));
                owner.Attributes.Add(attribute);
            }
        }
    }

    private static BoundType TypeNamed(YamlScalar type, List<Dimension> dimensions, List<Diagnostic> problems)
    {
        if (dimensions.Find(dimension => dimension.Name == type.Text) is { } target)
        {
            return BoundType.Member(target);
        }

        if (type.Text is not ("text" or "date"))
        {
            string[] known = ["text", "date", .. dimensions.Select(dimension => dimension.Name)];
            problems.Add(BindingProblems.UnknownName(type.Span, type.Text, known, "attribute type"));
        }

        return type.Text == "date" ? BoundType.Date : BoundType.Text;
    }
}

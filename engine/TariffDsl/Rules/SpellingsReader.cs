namespace TariffDsl.Rules;

/// <summary>Another spelling that data may use for a name.</summary>
internal sealed record AliasDeclaration(YamlScalar Name, YamlScalar Alias);

/// <summary>What <c>pack.yaml</c> says about the names in a dimension or a text attribute.</summary>
/// <param name="Aliases">Their other spellings.</param>
/// <param name="Known">Names that are meant, however like another they look.</param>
internal sealed record SpellingsDeclaration(IReadOnlyList<AliasDeclaration> Aliases, IReadOnlyList<YamlScalar> Known)
{
    public static SpellingsDeclaration None { get; } = new([], []);

    /// <summary>Whether a name in data that is one slip away from one in the rules is an error.</summary>
    public bool RefusesNearMisses { get; init; }
}

/// <summary>Reads <c>aliases</c>, <c>known</c> and <c>near_miss</c>.</summary>
internal static class SpellingsReader
{
    public static SpellingsDeclaration Read(YamlFields fields, List<Diagnostic> problems)
    {
        var aliases = new List<AliasDeclaration>();
        foreach (var (name, value) in fields.Entries("aliases"))
        {
            var items = value is YamlList list ? list.Items : [value];
            foreach (var item in items)
            {
                if (item is YamlScalar alias && !string.IsNullOrWhiteSpace(alias.Text))
                {
                    aliases.Add(new AliasDeclaration(name, alias));
                }
                else
                {
                    problems.Add(
                        FileProblems.WrongShape(name.Span, $"the aliases of '{name.Text}'", "a list of names")
                    );
                }
            }
        }

        return new SpellingsDeclaration(aliases, fields.Scalars("known"))
        {
            RefusesNearMisses = fields.Choice("near_miss", "warning", "error") == "error",
        };
    }
}

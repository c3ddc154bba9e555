using TariffDsl.Rules;
using static TariffDsl.Diagnostics.Lookalikes;

namespace TariffDsl.Binding;

/// <summary>The other spellings of the names in a dimension or a text attribute.</summary>
internal sealed class Spellings(SpellingsDeclaration declaration)
{
    private readonly Dictionary<string, string> _nameByAlias = declaration
        .Aliases.DistinctBy(one => Fold(one.Alias.Text))
        .ToDictionary(one => Fold(one.Alias.Text), one => one.Name.Text);

    public IReadOnlyList<AliasDeclaration> Aliases => declaration.Aliases;

    /// <summary>Names that are meant, however like another they look.</summary>
    public IEnumerable<string> Known => declaration.Known.Select(name => name.Text);

    /// <summary>How much it matters that a name in data is one slip away from one in the rules.</summary>
    public Severity NearMiss => declaration.RefusesNearMisses ? Severity.Error : Severity.Warning;

    /// <summary>The names that have aliases, and the known ones.</summary>
    public IEnumerable<string> Names => Aliases.Select(one => one.Name.Text).Concat(Known);

    /// <summary>The text parameters that formulas compare the names with.</summary>
    public HashSet<Symbol> ComparedParameters { get; } = [];

    /// <summary>The name that an alias stands for; any other text as it is.</summary>
    public string Resolve(string text) =>
        _nameByAlias.Count == 0 ? text : _nameByAlias.GetValueOrDefault(Fold(text), text);

    /// <summary>Every value of <see cref="ComparedParameters"/>, in every version.</summary>
    public IEnumerable<string> ParameterTexts() =>
        from symbol in ComparedParameters
        from parameter in symbol.Definitions.OfType<ParameterDefinition>()
        from cell in parameter.Cells.Values
        select cell.Source.Text;

    /// <summary>The aliases for a reader, in one order however they were written; null if there are none.</summary>
    public string? DescribeAliases()
    {
        var described = Aliases.Select(one => $"{one.Alias.Text} for {one.Name.Text}").Distinct();
        return Aliases.Count == 0 ? null : string.Join("; ", described.Order(StringComparer.Ordinal));
    }
}

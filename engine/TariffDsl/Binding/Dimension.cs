using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.Binding;

/// <summary>A set of things that values are kept for, such as customers or zones.</summary>
internal sealed class Dimension(
    int ordinal,
    string name,
    string index,
    string? about,
    IReadOnlyList<string>? fixedMembers,
    SourceSpan span
)
{
    public int Ordinal => ordinal;

    public string Name => name;

    /// <summary>The letter that ranges over it in formulas.</summary>
    public string Index => index;

    public string? About => about;

    /// <summary>The only members allowed, or null if data may bring its own.</summary>
    public IReadOnlyList<string>? FixedMembers => fixedMembers;

    public SourceSpan Span => span;

    public List<DimensionAttribute> Attributes { get; } = [];

    /// <summary>The members that the rules name, which exist with or without data.</summary>
    public SortedSet<string> StatedMembers { get; } = new(fixedMembers ?? [], StringComparer.Ordinal);

    /// <summary>
    /// The names that formulas only compare members with.
    /// They make no member, but data must not spell them another way.
    /// </summary>
    public HashSet<string> ComparedNames { get; } = [];

    public Spellings Spellings { get; init; } = new(SpellingsDeclaration.None);

    /// <summary>Every name that the rules state for a member, or compare one with.</summary>
    public IEnumerable<string> NamesInRules() => StatedMembers.Concat(ComparedNames).Concat(Spellings.ParameterTexts());

    public bool Allows(string member) => fixedMembers is null || StatedMembers.Contains(member);

    public override string ToString() => name;
}

/// <summary>A fact that data gives about each member: text, a date, or a member of another dimension.</summary>
internal sealed record DimensionAttribute(int Ordinal, Dimension Owner, string Name, BoundType Type, SourceSpan Span)
{
    /// <summary>The texts that formulas compare it with, which data must not spell another way.</summary>
    public HashSet<string> ComparedTexts { get; } = [];

    public Spellings Spellings { get; init; } = new(SpellingsDeclaration.None);

    /// <summary>The only texts allowed, or null if data may bring its own.</summary>
    public IReadOnlyList<string>? FixedValues { get; init; }

    /// <summary>The value of a member for which data gives none, or null if data must give one.</summary>
    public string? Default { get; init; }

    /// <summary>Every text that the rules state for it, or compare it with.</summary>
    public IEnumerable<string> TextsInRules() => ComparedTexts.Concat(Spellings.ParameterTexts());

    public bool Allows(string text) => FixedValues?.Contains(text) != false;
}

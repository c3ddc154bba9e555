namespace TariffDsl.Rules.Layout;

/// <summary>A YAML value as it was written, less its spacing. Unlike a <see cref="YamlNode"/>, it has comments.</summary>
internal abstract record WrittenNode
{
    /// <summary>Its anchor, with the <c>&amp;</c>.</summary>
    public string? Anchor { get; init; }

    public string Anchored(string text) => Anchor is null ? text : $"{Anchor} {text}".TrimEnd(' ');
}

/// <summary>Plain or quoted text, an alias, or nothing. Its lines keep their quotes and lose their indents.</summary>
internal sealed record WrittenText(IReadOnlyList<string> Lines) : WrittenNode
{
    public static WrittenText Nothing { get; } = new([""]);
}

/// <summary>The text under a <c>|</c> or a <c>&gt;</c>, without the indent that its lines share.</summary>
internal sealed record WrittenBlock(string Header, IReadOnlyList<string> Lines) : WrittenNode;

/// <summary>A formula, or a name with its indexes.</summary>
internal sealed record WrittenFormula(Phrase Phrase) : WrittenNode;

/// <summary>A map or a list. <paramref name="IsFlow"/> says that it was written in brackets.</summary>
internal sealed record WrittenCollection(bool IsMap, bool IsFlow, IReadOnlyList<WrittenEntry> Entries) : WrittenNode
{
    /// <summary>The comments under its last entry.</summary>
    public IReadOnlyList<string> Below { get; init; } = [];
}

/// <summary>An entry of a map, or an item of a list, which has no key.</summary>
internal sealed record WrittenEntry(WrittenNode? Key, WrittenNode Value)
{
    public IReadOnlyList<string> Above { get; init; } = [];

    public string? Beside { get; init; }

    /// <summary>Whether it is a key with no colon, as <c>net</c> is in <c>{ about: Load, net }</c>.</summary>
    public bool LacksColon { get; init; }
}

namespace TariffDsl.Editing;

/// <summary>A piece of YAML that is to be written.</summary>
internal abstract record NewNode
{
    /// <summary>Whether a map or a list goes on one line, in brackets.</summary>
    public bool IsInline { get; init; }
}

internal sealed record NewText(string Text) : NewNode
{
    /// <summary>The place of the change that it comes from, if any.</summary>
    public int? Change { get; init; }

    /// <summary>The part of that change's text with which it starts; null if it comes from the change's name.</summary>
    public TypedPart? Typed { get; init; }

    public static NewText Naming(string name, int change) => new(name) { Change = change };
}

internal sealed record TypedPart(int Start, int Length);

internal sealed record NewEntry(NewText Key, NewNode Value)
{
    public NewEntry(string key, NewNode value)
        : this(new NewText(key), value) { }
}

internal sealed record NewMap(List<NewEntry> Entries) : NewNode;

internal sealed record NewList(List<NewNode> Items) : NewNode;

using TariffDsl.Comparison;

namespace TariffDsl;

/// <summary>One difference in meaning, or in wording, between two sets of rules.</summary>
public sealed class RuleChange
{
    private readonly Change _change;

    internal RuleChange(Change change) => _change = change;

    /// <summary>The section that states it; empty for <c>pack.yaml</c>.</summary>
    public string Section => _change.Section;

    /// <summary>A name, a table's cell, a line, or a key of the file.</summary>
    public string Name => _change.Name;

    /// <summary>
    /// What sort of thing differs, as <c>tariff diff</c> names it: <c>parameter</c>, <c>formula</c>, <c>rename</c>,
    /// <c>wording</c> and so on.
    /// </summary>
    public string Kind => _change.Kind.Word();

    /// <summary>The old text; null for what is added.</summary>
    public string? Before => _change.Before;

    /// <summary>The new text; null for what is removed.</summary>
    public string? After => _change.After;

    /// <summary>The sections of the statement lines that it reaches, through any depth.</summary>
    public IReadOnlyList<string> Affects => _change.Reach.Lines;

    /// <summary>Whether it edits rules that are, or have been, in force.</summary>
    public bool IsRetroactive => _change.IsRetroactive;
}

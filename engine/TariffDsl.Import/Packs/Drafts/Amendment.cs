namespace TariffDsl.Import.Packs.Drafts;

/// <summary>What a version must state, and repeal, to turn one draft of a section into the next.</summary>
internal sealed class Amendment
{
    private readonly List<Rule> _rules = [];
    private readonly List<string> _repealed = [];

    public Amendment(SectionDraft before, SectionDraft after)
    {
        After = after;
        _repealed.AddRange(before.Rules.Select(rule => rule.Name).Except(after.Rules.Select(rule => rule.Name)));
        foreach (var rule in after.Rules)
        {
            Restate(before.Rules.FirstOrDefault(earlier => earlier.Name == rule.Name), rule);
        }

        Lines = [.. after.Lines.Except(before.Lines)];
        _repealed.AddRange(before.Lines.Select(Key).Except(after.Lines.Select(Key)));

        string Key(Line line) =>
            (line.Heading ?? after.Heading).Number + (line.Item is { } item ? $"/{item.Name}" : "");
    }

    public SectionDraft After { get; }

    /// <summary>The rules that are new or changed. A table has only the cells that are.</summary>
    public IReadOnlyList<Rule> Rules => _rules;

    public IReadOnlyList<Line> Lines { get; }

    public IReadOnlyList<string> Repealed => _repealed;

    public bool IsEmpty => _rules.Count == 0 && Lines.Count == 0 && _repealed.Count == 0;

    private void Restate(Rule? before, Rule after)
    {
        if (before is null || after.Cells.Count == 0)
        {
            if (before is null || !before.SaysTheSameAs(after))
            {
                _rules.Add(after);
            }

            return;
        }

        var gone = before.Cells.Select(cell => cell.Member).Except(after.Cells.Select(cell => cell.Member));
        _repealed.AddRange(gone.Select(member => $"{after.Name}[{member}]"));
        if (after.Cells.Except(before.Cells).ToList() is { Count: > 0 } changed)
        {
            _rules.Add(after with { Cells = changed });
        }
    }
}

namespace TariffDsl.Editing;

/// <summary>New text for one place in a file. The offset counts each line end as one character.</summary>
internal sealed record Insertion(int Offset, string Text)
{
    /// <summary>Where typed texts stand in it.</summary>
    public IReadOnlyList<Placement> Placements { get; init; } = [];
}

/// <summary>Where a change's text or name was written.</summary>
/// <param name="Written">The text.</param>
/// <param name="Start">The offset of the scalar, with its quotes.</param>
/// <param name="Ends">For each character of the text, how far from the start it ends.</param>
internal sealed record Placement(NewText Written, int Start, IReadOnlyList<int> Ends)
{
    public bool Holds(int offset) => offset >= Start && offset <= Start + (Ends is [.., var last] ? last : 0);

    /// <summary>Turns a stretch of the file into one of the text as it was typed.</summary>
    public DraftProblem Tie(Diagnostic found, int from, int to)
    {
        if (Written.Typed is not { Length: > 0 } typed)
        {
            return new DraftProblem(found, Written.Change);
        }

        var first = Math.Min(Ends.Count(end => Start + end <= from), typed.Length - 1);
        var pastLast = Math.Clamp(Ends.Count(end => Start + end <= to), first + 1, typed.Length);
        return new DraftProblem(found, Written.Change, typed.Start + first + 1, pastLast - first);
    }
}

/// <summary>A file's text with insertions made in it. Nothing is ever taken out.</summary>
internal sealed class TextEdit
{
    public TextEdit(string before, IEnumerable<Insertion> insertions)
    {
        Insertions = [.. insertions.OrderBy(insertion => insertion.Offset)];
        Text = before;
        foreach (var insertion in Insertions)
        {
            var start = insertion.Offset + Text.Length - before.Length;
            Text = Text.Insert(start, insertion.Text);
            Placements.AddRange(insertion.Placements.Select(placed => placed with { Start = start + placed.Start }));
        }
    }

    /// <summary>In the order of the file.</summary>
    public IReadOnlyList<Insertion> Insertions { get; }

    public string Text { get; }

    public List<Placement> Placements { get; } = [];
}

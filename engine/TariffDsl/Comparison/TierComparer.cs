using TariffDsl.Binding;

namespace TariffDsl.Comparison;

/// <summary>Finds the cells that differ between two tables of tiers.</summary>
internal sealed class TierComparer(Meanings meanings)
{
    public static bool Applies(Rule old, Rule @new) =>
        BoundTiers.Of(old) is not null && BoundTiers.Of(@new) is not null;

    /// <summary>Narrows a change of a whole table to its cells.</summary>
    public List<Change> InCells(Change whole)
    {
        var old = BoundTiers.Of(whole.OldRule)!;
        var @new = BoundTiers.Of(whole.NewRule)!;
        var cell = whole with { Kind = ChangeKind.Cell };
        List<Change> changes = [.. InCell(cell, "of", old.Quantity, @new.Quantity), .. InRows(cell, old, @new)];
        return changes.Count > 0 ? changes : [whole];
    }

    private static string? TextOf(BoundExpression? cell) => cell is null ? null : FormulaPrinter.Print(cell);

    private IEnumerable<Change> InRows(Change cell, BoundTiers old, BoundTiers @new)
    {
        // Rows that end both tables alike are set aside, so that a new tier does not shift those below it.
        var sameAtEnd = old.Rows.Reverse().Zip(@new.Rows.Reverse(), AreSame).TakeWhile(isSame => isSame).Count();
        var before = old.Rows.SkipLast(sameAtEnd).ToList();
        var after = @new.Rows.SkipLast(sameAtEnd).ToList();
        return Enumerable
            .Range(0, Math.Max(before.Count, after.Count))
            .SelectMany(at => InRow(cell, at, before.ElementAtOrDefault(at), after.ElementAtOrDefault(at)));
    }

    private IEnumerable<Change> InRow(Change cell, int at, BoundTier? old, BoundTier? @new)
    {
        var row = cell with { Name = $"{cell.Name}[{(@new ?? old)!.Name ?? $"tier {at + 1}"}]" };
        if (old is null || @new is null)
        {
            return [row with { Before = old?.Describe(), After = @new?.Describe() }];
        }

        Change[] renaming = old.Name == @new.Name ? [] : [row.InKey("tier", old.Name, @new.Name)];
        return
        [
            .. renaming,
            .. InCell(row, "up_to", old.UpTo, @new.UpTo),
            .. InCell(row, "price", old.Price, @new.Price),
        ];
    }

    private Change[] InCell(Change row, string key, BoundExpression? old, BoundExpression? @new) =>
        AreSame(old, @new) ? [] : [row.InKey(key, TextOf(old), TextOf(@new))];

    private bool AreSame(BoundTier old, BoundTier @new) =>
        old.Name == @new.Name && AreSame(old.UpTo, @new.UpTo) && AreSame(old.Price, @new.Price);

    // Loop indexes are numbered through the whole table, so a cell that is written alike may be numbered otherwise.
    private bool AreSame(BoundExpression? old, BoundExpression? @new) =>
        TextOf(old) == TextOf(@new) || (old is not null && @new is not null && meanings.Of(old) == meanings.Of(@new));
}

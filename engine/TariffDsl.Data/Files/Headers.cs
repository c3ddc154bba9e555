namespace TariffDsl.Data.Files;

/// <summary>How much a cell's text says that its row is the header.</summary>
internal enum HeaderWord
{
    Unknown,
    Index,
    Value,
}

/// <summary>Finds the header among title rows, by the names that its reader knows.</summary>
internal static class Headers
{
    /// <summary>A header as it is compared: without case, spaces or underscores.</summary>
    public static string Fold(string header) =>
        string.Concat(Diagnostics.UnicodeForms.Compose(header).Split([' ', '_', '\t', '\n', '\u00A0']))
            .ToUpperInvariant();

    /// <summary>The first row that names a value and something else; failing that, the row with the most known names, then the widest.</summary>
    public static (Row Row, int Known)? Find(IEnumerable<Row> rows, Func<string, HeaderWord> recognize)
    {
        var (best, bestRank) = (default(Row), (Known: 0, Width: 0));
        foreach (var row in rows.Take(DataLimits.TitleRows + 1))
        {
            var (known, width, hasValue) = (0, 0, false);
            foreach (var cell in row.Cells)
            {
                var word = cell.IsBlank ? HeaderWord.Unknown : recognize(cell.Text);
                (known, width, hasValue) = (
                    known + (word == HeaderWord.Unknown ? 0 : 1),
                    width + (cell.IsBlank ? 0 : 1),
                    hasValue || word == HeaderWord.Value
                );
            }

            if (row[0].Text.StartsWith("# ", StringComparison.Ordinal))
            {
                continue;
            }

            if (hasValue && known > 1)
            {
                return (row, known);
            }

            if (known > bestRank.Known || (known == bestRank.Known && width > bestRank.Width))
            {
                (best, bestRank) = (row, (known, width));
            }
        }

        return best is null ? null : (best, bestRank.Known);
    }

    /// <summary>Whether a row under the header holds no data: it is blank, a comment, or the header again, as in joined files.</summary>
    public static bool IsFiller(Row row, Row header) =>
        row.IsBlank
        || (
            row[0] is { Kind: CellKind.Text, Text: ['#', ..] }
            && header.Cells.Length > 1
            && row.Cells.Skip(1).All(cell => cell.IsBlank)
        )
        || (row[0] == header[0] && row.Cells.AsSpan().SequenceEqual(header.Cells));

    /// <summary>Why a row's cells cannot be matched with the header's, of which the first <paramref name="needed"/> are read; null if they can.</summary>
    public static Diagnostic? Misfit(RawTable table, Row header, Row row, int needed)
    {
        if (row.Problem is not null || table.Separator is null || row.Cells.Length == header.Cells.Length)
        {
            return row.Problem;
        }

        return row.Cells.Length < needed || row.Cells.Skip(header.Cells.Length).Any(cell => !cell.IsBlank)
            ? DataProblems.WrongWidth(table.At(row), row.Cells.Length, header.Cells.Length, table.Separator.Value)
            : null;
    }
}

namespace TariffDsl.Data.Files;

/// <summary>How much a cell's text says that its row is the header.</summary>
internal enum HeaderWord
{
    Unknown,
    Index,
    Value,
}

/// <summary>The row that is taken for the header, and how many of its cells are known names.</summary>
internal readonly record struct FoundHeader(Row Row, int Known);

/// <summary>How much a row looks like the header: by its known names first, then by its width.</summary>
internal readonly record struct HeaderRank(int Known, int Width)
{
    public bool Beats(HeaderRank other) => Known == other.Known ? Width > other.Width : Known > other.Known;
}

/// <summary>Finds the header among title rows, by the names that its reader knows.</summary>
internal static class Headers
{
    /// <summary>A header as it is compared: without case, spaces or underscores.</summary>
    public static string Fold(string header) =>
        string.Concat(Diagnostics.UnicodeForms.Compose(header).Split([' ', '_', '\t', '\n', '\u00A0']))
            .ToUpperInvariant();

    /// <summary>
    /// The first row that names a value and something else; failing that, the row with the most known names, then the
    /// widest.
    /// </summary>
    public static FoundHeader? Find(IEnumerable<Row> rows, Func<string, HeaderWord> recognize)
    {
        FoundHeader? best = null;
        var bestRank = default(HeaderRank);
        foreach (var row in rows.Take(DataLimits.TitleRows + 1))
        {
            if (row[0].Text.StartsWith("# ", StringComparison.Ordinal))
            {
                continue;
            }

            var words = new List<Cell>(row.Cells)
                .FindAll(cell => !cell.IsBlank)
                .ConvertAll(cell => recognize(cell.Text));
            var known = words.FindAll(word => word != HeaderWord.Unknown).Count;
            if (known > 1 && words.Contains(HeaderWord.Value))
            {
                return new FoundHeader(row, known);
            }

            var rank = new HeaderRank(known, Width: words.Count);
            if (rank.Beats(bestRank))
            {
                best = new FoundHeader(row, known);
                bestRank = rank;
            }
        }

        return best;
    }

    /// <summary>
    /// Whether a row under the header holds no data: it is blank, a comment, or the header again, as in joined files.
    /// </summary>
    public static bool IsFiller(Row row, Row header) => row.IsBlank || IsComment(row, header) || Repeats(row, header);

    /// <summary>
    /// Why a row's cells cannot be matched with the header's, of which the first <paramref name="needed"/> are read;
    /// null if they can.
    /// </summary>
    public static Diagnostic? Misfit(RawTable table, Row header, Row row, int needed)
    {
        if (row.Problem is not null || table.Separator is null || row.Cells.Length == header.Cells.Length)
        {
            return row.Problem;
        }

        var isTooShort = row.Cells.Length < needed;
        var isTooLong = row.Cells.Skip(header.Cells.Length).Any(cell => !cell.IsBlank);
        return isTooShort || isTooLong
            ? DataProblems.WrongWidth(table.At(row), row.Cells.Length, header.Cells.Length, table.Separator.Value)
            : null;
    }

    private static bool IsComment(Row row, Row header) =>
        row[0] is { Kind: CellKind.Text, Text: ['#', ..] }
        && header.Cells.Length > 1
        && row.Cells.Skip(1).All(cell => cell.IsBlank);

    private static bool Repeats(Row row, Row header) =>
        row[0] == header[0] && row.Cells.AsSpan().SequenceEqual(header.Cells);
}

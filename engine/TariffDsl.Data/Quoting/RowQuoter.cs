using TariffDsl.Data.Csv;
using TariffDsl.Data.Files;
using TariffDsl.Data.Files.Parquet;
using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Quoting;

/// <summary>Picks some rows out of the tables that it is handed. Their problems were told when they were read.</summary>
internal sealed class RowQuoter(
    IReadOnlyList<SourceLocation> places,
    Func<SourceSettings, Func<string, HeaderWord>> vocabulary
) : ITableConsumer
{
    private readonly ILookup<string, int> _wanted = places
        .Where(place => place.Line > 0)
        .ToLookup(place => place.File, place => place.Line);

    public List<QuotedRow> Found { get; } = [];

    public bool HasEnoughErrors => false;

    /// <summary>The name of a sheet, or of a file in an archive, starts with that of the file on disk.</summary>
    public bool MayLieIn(string file) => _wanted.Any(table => table.Key.StartsWith(file, StringComparison.Ordinal));

    public Func<string, HeaderWord> Vocabulary(SourceSettings settings) => vocabulary(settings);

    public void Report(Diagnostic problem) { }

    public void Read(RawTable table, SourceSettings settings)
    {
        SortedSet<int> numbers = [.. _wanted[table.Name]];
        if (numbers.Count == 0)
        {
            return;
        }

        var found = table is ParquetTable parquet
            ? parquet.Header
            : Headers.Find(table.Sample, vocabulary(settings))?.Row;
        var header = TextsOf(found);
        if (table is CsvTable text)
        {
            QuoteLines(text, numbers, header);
            return;
        }

        var last = numbers.Max;
        var rows = table.ReadRows().TakeWhile(row => row.Number <= last).Where(row => numbers.Contains(row.Number));
        Found.AddRange(rows.Select(row => new QuotedRow(table.At(row), header, TextsOf(row))));
    }

    private static string[] TextsOf(Row? row) => row is null ? [] : Array.ConvertAll(row.Cells, cell => cell.Text);

    // Only the wanted lines are split, since a file may have millions.
    private void QuoteLines(CsvTable table, SortedSet<int> numbers, string[] header)
    {
        var left = new Queue<int>(numbers);
        var buffer = new byte[BlockReader.BufferBytes];
        var number = 0;
        while (left.Count > 0 && table.Blocks.Next(buffer) is > 0 and var length)
        {
            ReadOnlySpan<byte> rest = buffer.AsSpan(0, length);
            while (left.Count > 0 && !rest.IsEmpty)
            {
                var line = BlockReader.FirstLine(rest);
                rest = rest[line.Length..];
                rest = rest[BlockReader.LineEndLength(rest)..];
                number++;
                if (number == left.Peek())
                {
                    Found.Add(Quote(table, line, left.Dequeue(), header));
                }
            }
        }
    }

    private static QuotedRow Quote(CsvTable table, ReadOnlySpan<byte> line, int number, string[] header)
    {
        var row = new RowSplitter(table.Name, table.Separator!.Value).Add(line, number);
        var place = new SourceLocation(table.Name, number, LineText: TextEncodings.Decode(line));
        return new QuotedRow(place, header, TextsOf(row));
    }
}

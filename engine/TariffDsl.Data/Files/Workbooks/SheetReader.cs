using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Files.Workbooks;

/// <summary>Hands one sheet to a consumer as a table, and tells of whatever in it a person would not see.</summary>
internal sealed class SheetReader(
    string table,
    Sheet sheet,
    SourceSettings settings,
    ITableConsumer consumer,
    ColumnContents contents
)
{
    private readonly SheetNumbers _numbers = new(sheet.Uses1904);
    private readonly Func<string, HeaderWord> _vocabulary = consumer.Vocabulary(settings);
    private readonly HashSet<int> _columnsWarnedOf = [];
    private ColumnContent[] _columns = [];
    private Row? _header;
    private Row? _firstHidden;
    private int _hiddenRows;

    public static void ReadAll(
        DataFile file,
        IEnumerable<Sheet> sheets,
        ITableConsumer consumer,
        ColumnContents contents
    )
    {
        var hasSheet = false;
        foreach (var sheet in Library.Each(file.Name, sheets).TakeWhile(_ => !consumer.HasEnoughErrors))
        {
            hasSheet = true;
            var settings = SourceSettings.Of(file, sheet.Name);
            if (!settings.Skip && !DataFile.IsProse(sheet.Name))
            {
                new SheetReader(Sheet.TableName(file.Name, sheet.Name), sheet, settings, consumer, contents).Read();
            }
        }

        if (!hasSheet && !consumer.HasEnoughErrors)
        {
            consumer.Report(DataProblems.Damaged(file.Name, "it has no sheets"));
        }
    }

    private void Read()
    {
        var rows = new StreamedTable(table, sheet.Name, Library.Each(table, Rows()))
        {
            HidesErrors = sheet.HidesErrors,
        };
        if (!rows.Sample.Any())
        {
            consumer.Report(FileFormProblems.EmptySheet(table));
            return;
        }

        consumer.Read(rows, settings);
        if (_header is not null)
        {
            ReportHidden(_header);
        }
    }

    private IEnumerable<Row> Rows()
    {
        using var rest = sheet
            .Rows.Select(stored => new ReadRow(stored, _numbers.Read(stored)))
            .Where(read => !read.Row.IsBlank)
            .GetEnumerator();
        var first = StreamedTable.TakeSample(rest, read => read.Row.Cells.Length);
        if (Headers.Find(first.Select(read => read.Row), _vocabulary) is { Known: > 0, Row: var header })
        {
            _header = header;
            _columns = Array.ConvertAll(header.Cells, cell => contents.Of(cell.Text, settings, _vocabulary));
        }

        // The header is as wide as any row of the sample, so that a column with no header is noticed.
        var width = first.Select(read => read.Row.Cells.Length).DefaultIfEmpty().Max();
        foreach (var read in first)
        {
            yield return Finish(read, width);
        }

        while (rest.MoveNext())
        {
            yield return Finish(rest.Current, width);
        }
    }

    /// <summary>Applies what the header says of a row's columns.</summary>
    private Row Finish(ReadRow read, int width)
    {
        var row = read.Row;
        if (row.Cells.Length < width)
        {
            row = row with { Cells = [.. row.Cells, .. Enumerable.Repeat(Cell.Blank, width - row.Cells.Length)] };
        }

        if (_header is null || row.Number <= _header.Number)
        {
            return row;
        }

        if (read.Stored.IsHidden)
        {
            _firstHidden ??= row;
            _hiddenRows++;
        }

        for (var column = 0; column < Math.Min(_columns.Length, read.Stored.Cells.Length); column++)
        {
            var stored = read.Stored.Cells[column];
            if (_columns[column] == ColumnContent.Times && _numbers.AsDayNumber(stored) is { } day)
            {
                row.Cells[column] = day;
            }
            else if (_columns[column] == ColumnContent.Members)
            {
                CheckName(stored, row, column);
            }
        }

        return row;
    }

    /// <summary>A cell that shows 000123 holds 123, and other files may know that account by either name.</summary>
    private void CheckName(SheetCell stored, Row row, int column)
    {
        var held = row[column].Text;
        var shown = stored.Format?.AsIdentifier(stored.Number) ?? held;
        if (shown != held && _columnsWarnedOf.Add(column))
        {
            consumer.Report(FileFormProblems.ShownOtherwise(At(row), _header![column].Text, held, shown));
        }
    }

    private void ReportHidden(Row header)
    {
        if (sheet.IsHidden)
        {
            consumer.Report(FileFormProblems.HiddenSheet(table));
        }

        if (_firstHidden is not null)
        {
            consumer.Report(FileFormProblems.HiddenRows(At(_firstHidden), _hiddenRows));
        }

        for (var column = 0; column < _columns.Length; column++)
        {
            if (_columns[column] != ColumnContent.NotRead && sheet.HidesColumn(column))
            {
                consumer.Report(FileFormProblems.HiddenColumn(At(header), header[column].Text));
            }
        }
    }

    private SourceLocation At(Row row) => new(table, row.Number);

    private readonly record struct ReadRow(SheetRow Stored, Row Row);
}

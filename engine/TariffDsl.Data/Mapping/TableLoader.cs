using TariffDsl.Data.Bulk;
using TariffDsl.Data.Csv;
using TariffDsl.Data.Files;
using TariffDsl.Data.Files.Parquet;
using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Mapping;

/// <summary>Takes each table that the files hold as period data.</summary>
/// <param name="context">The load.</param>
/// <param name="cores">How many the fast readers may use; 0 for the general reader alone.</param>
/// <param name="namedPaths">The files and folders that were asked for.</param>
internal sealed class TableLoader(LoadContext context, int cores, IReadOnlyList<string> namedPaths) : ITableConsumer
{
    private readonly FastCsvReader _fastCsv = new(context, cores);

    public bool HasEnoughErrors => context.Builder.HasEnoughErrors;

    public void Report(Diagnostic problem) => context.Report(problem);

    public Func<string, HeaderWord> Vocabulary(SourceSettings settings) => text => WordFor(text, settings);

    public void Read(RawTable table, SourceSettings settings)
    {
        var parquet = table as ParquetTable;
        if (parquet is not null)
        {
            new FolderColumns(parquet, settings, context.Names).Add(FolderValue.Above(table.Name, namedPaths));
        }

        // A Parquet file states its header, so no other row can be it.
        var topRows = parquet is null ? table.Sample : [parquet.Header];
        if (FindHeader(table, topRows, settings) is not { } header)
        {
            return;
        }

        if (new LayoutBuilder(table, header, settings, context).Build() is not { } layout)
        {
            return;
        }

        parquet?.DecodeOnly(layout.ColumnsInUse);

        ReadRows(table, new TableReader(table, layout, settings, context));
    }

    private HeaderWord WordFor(string text, SourceSettings settings)
    {
        var rule = settings.RuleFor(text);
        if (rule is { Targets: [] })
        {
            return HeaderWord.Index;
        }

        var name = rule is null ? HeaderParts.AtLastBrackets(text).Name : rule.Targets[0].Text;
        return context.Names.Find(name) switch
        {
            [] when rule is null => HeaderWord.Unknown,
            [{ Symbol: not null } or { Attributes.Count: > 0 }, ..] => HeaderWord.Value,
            _ => HeaderWord.Index,
        };
    }

    /// <summary>Null if no row has a known name. That is reported, unless the table is an empty sheet.</summary>
    private Row? FindHeader(RawTable table, IEnumerable<Row> topRows, SourceSettings settings)
    {
        var found = Headers.Find(topRows, Vocabulary(settings));
        if (found is (var header, > 0))
        {
            return header;
        }

        var broken = topRows.Take(DataLimits.TitleRows).FirstOrDefault(row => row.Problem is not null);
        if (broken is not null || found is not null || table.Sheet is null)
        {
            Report(broken?.Problem ?? DataProblems.NoHeader(table.Name, found?.Row, context.Names.Suggestions));
        }

        return null;
    }

    private void ReadRows(RawTable table, TableReader reader)
    {
        if (cores > 0 && table is CsvTable text && FastCsvReader.Suits(text, reader.Layout))
        {
            _fastCsv.Read(text, reader);
        }
        else if (cores > 0 && table is ParquetTable parquet && FastParquetReader.Suits(parquet, reader.Layout))
        {
            using var fast = new FastParquetReader(parquet, reader, context);
            fast.Read(cores);
        }
        else
        {
            foreach (var row in table.ReadRows().TakeWhile(_ => !HasEnoughErrors))
            {
                reader.Read(row, context.Builder.Origins.Reserve(table.Name, row.Number, 1));
            }
        }

        reader.Finish();
    }
}

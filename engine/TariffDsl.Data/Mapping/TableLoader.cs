using TariffDsl.Data.Csv;
using TariffDsl.Data.Files;
using TariffDsl.Data.Files.Parquet;
using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Mapping;

/// <summary>Takes each table that the files hold as period data.</summary>
internal sealed class TableLoader(LoadContext context, FastCsvReader? fast, IReadOnlyList<string> namedPaths)
    : ITableConsumer
{
    public bool HasEnoughErrors => context.Builder.HasEnoughErrors;

    public void Report(Diagnostic problem) => context.Report(problem);

    public Func<string, HeaderWord> Vocabulary(SourceSettings settings) =>
        text =>
            (
                settings.RuleFor(text) is { } rule
                    ? rule.Targets is [var target, ..]
                        ? target.Text
                        : null
                    : ColumnNames.SplitUnit(text).Name
            ) switch
            {
                null => HeaderWord.Index,
                var name => context.Names.Find(name) switch
                {
                    [] => settings.RuleFor(text) is null ? HeaderWord.Unknown : HeaderWord.Index,
                    [{ Symbol: not null } or { Attributes.Count: > 0 }, ..] => HeaderWord.Value,
                    _ => HeaderWord.Index,
                },
            };

    public void Read(RawTable table, SourceSettings settings)
    {
        var parquet = table as ParquetTable;
        if (parquet is not null)
        {
            new FolderColumns(parquet, settings, context.Names).Add(FolderValue.Above(table.Name, namedPaths));
        }

        // A Parquet file states its header, so no other row can be it.
        var topRows = parquet is null ? table.Sample : [parquet.Header];
        var found = Headers.Find(topRows, Vocabulary(settings));
        if (found is not (var header, > 0))
        {
            var broken = topRows.Take(DataLimits.TitleRows).FirstOrDefault(row => row.Problem is not null);
            if (broken is not null || found is not null || table.Sheet is null)
            {
                Report(broken?.Problem ?? DataProblems.NoHeader(table.Name, found?.Row, context.Names.Suggestions));
            }

            return;
        }

        if (new LayoutBuilder(table, header, settings, context).Build() is not { } layout)
        {
            return;
        }

        parquet?.DecodeOnly(layout.ColumnsInUse);

        var reader = new TableReader(table, layout, settings, context);
        if (fast is not null && table is CsvTable text && FastCsvReader.Suits(text, layout))
        {
            fast.Read(text, reader);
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

using TariffDsl.Data.Files.Parquet;
using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Files;

/// <summary>Reads a Parquet file as one table. Nothing else makes the runtime load the Parquet library.</summary>
internal static class ParquetFile
{
    public static void Read(DataFile file, Stream stream, ITableConsumer consumer)
    {
        var settings = SourceSettings.Of(file, sheet: null);
        using var source = new ParquetSource(file.Name, stream);

        // The row numbers that pandas saves are nobody's data, unless sources.yaml says so.
        var columns = source
            .Columns.Where(column => !column.IsPandasRowNumber || settings.RuleFor(column.Name) is not null)
            .ToList();
        var table = new ParquetTable(file.Name, source, columns);

        var recognize = consumer.Vocabulary(settings);
        table.DecodeOnly(
            Enumerable.Range(0, columns.Count).Where(place => MayBeUsed(columns[place].Name, settings, recognize))
        );
        consumer.Read(table, settings);
    }

    private static bool MayBeUsed(string header, SourceSettings settings, Func<string, HeaderWord> recognize)
    {
        if (settings.RuleFor(header) is { } rule)
        {
            return rule.Targets.Count > 0;
        }

        return recognize(header) != HeaderWord.Unknown || settings.OtherColumns is { Targets.Count: > 0 };
    }
}

using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Cycles;

/// <summary>
/// Keeps a run's reading cycles from being read as data too. A table of readings can be both, and so is passed on.
/// </summary>
internal sealed class WithoutCycles(ITableConsumer data, ReadingCycles cycles) : ITableConsumer
{
    public bool HasEnoughErrors => data.HasEnoughErrors;

    public static ITableConsumer Around(ITableConsumer data, ReadingCycles? cycles) =>
        cycles is null ? data : new WithoutCycles(data, cycles);

    public Func<string, HeaderWord> Vocabulary(SourceSettings settings) => data.Vocabulary(settings);

    public void Report(Diagnostic problem) => data.Report(problem);

    public void Read(RawTable table, SourceSettings settings)
    {
        var words = Vocabulary(settings);
        var header = cycles.Tables.Contains(CycleReader.FullNameOf(table)) ? Headers.Find(table.Sample, words) : null;
        if (header?.Row is { } row && !row.Cells.Any(cell => !cell.IsBlank && words(cell.Text) == HeaderWord.Value))
        {
            settings.MarkFound(row);
        }
        else
        {
            data.Read(table, settings);
        }
    }
}

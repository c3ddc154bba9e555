using TariffDsl.Data.Bulk;
using TariffDsl.Data.Mapping;

namespace TariffDsl.Data.Csv;

/// <summary>Reads long CSV files on several cores.</summary>
internal sealed class FastCsvReader(LoadContext context, int cores)
{
    /// <summary>A shorter file is read before the fast reader has been compiled.</summary>
    private const int LeastBytes = 32 * 1024;

    private readonly List<BlockWorker> _workers = [];

    public static bool Suits(CsvTable table, TableLayout layout) =>
        table.Blocks.FirstBlock.Length >= LeastBytes && KnownRows.Suits(layout);

    public void Read(CsvTable table, TableReader reader)
    {
        var count = table.Blocks.IsOneBlock ? 1 : Math.Clamp(cores, 1, Relay.MostWorkers);
        while (_workers.Count < count)
        {
            _workers.Add(new BlockWorker(context));
        }

        var pass = new CsvPass(table, reader);
        var workers = _workers[..count];
        workers.ForEach(worker => worker.Start(pass));
        new Relay(context.Builder).Run(workers);
        if (pass.Splitter.Finish() is { Problem: { } unclosed })
        {
            context.Report(unclosed);
        }
    }
}

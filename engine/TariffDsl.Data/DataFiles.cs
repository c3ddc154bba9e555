using TariffDsl.Data;
using TariffDsl.Data.Cycles;

namespace TariffDsl;

/// <summary>Reads period data from files.</summary>
public static class DataFiles
{
    /// <summary>
    /// Reads folders and files of CSV, TSV, Excel, Parquet and zip, through any <c>sources.yaml</c> beside them.
    /// Safe on any thread.
    /// </summary>
    /// <exception cref="TariffException">Anything is wrong or ambiguous. It names each file and row.</exception>
    public static PeriodData ReadData(this RulePack pack, params string[] paths) =>
        pack.ReadData(paths, new ReadOptions());

    /// <summary>Reads folders and files, with progress and cancellation.</summary>
    /// <exception cref="TariffException">Anything is wrong or ambiguous. It names each file and row.</exception>
    public static PeriodData ReadData(this RulePack pack, IReadOnlyList<string> paths, ReadOptions options)
    {
        Action<double>? report = options.Progress is null ? null : options.Progress.Report;
        var cores = Environment.ProcessorCount;
        return new PeriodData(DataLoader.Load(pack.Bound, paths, cores, report, options.Cancellation, options.Cycles));
    }

    /// <summary>
    /// Reads a table with the party's column, <c>start</c> and <c>end</c>, in any form that data may have.
    /// </summary>
    /// <exception cref="TariffException">A row is wrong, or two cycles overlap. It names each row.</exception>
    public static ReadingCycles ReadCycles(this RulePack pack, string path) => CycleReader.Read(path, pack.Bound);
}

using TariffDsl.Binding;
using TariffDsl.Data.Cycles;
using TariffDsl.Data.Files;
using TariffDsl.Data.Files.Workbooks;
using TariffDsl.Data.Mapping;
using TariffDsl.Data.Sources;
using TariffDsl.Tables;

namespace TariffDsl.Data;

/// <summary>Reads period data from files of any form into a pack's tables.</summary>
internal static class DataLoader
{
    /// <param name="pack">The pack whose names the columns are matched with.</param>
    /// <param name="paths">Folders, each read with all that is under it, and single files.</param>
    /// <param name="progress">
    /// Told the fraction of the bytes that has been read; from any thread, but one at a time.
    /// </param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="TariffException">
    /// Anything was refused. It holds all the problems found, up to a sensible number.
    /// </exception>
    public static DataTables Load(
        BoundPack pack,
        IReadOnlyList<string> paths,
        Action<double>? progress = null,
        CancellationToken cancellation = default
    ) => Load(pack, paths, Environment.ProcessorCount, progress, cancellation);

    /// <summary>
    /// Loads with some number of cores for the fast readers, or with none for the general reader alone. The result
    /// is the same.
    /// </summary>
    public static DataTables Load(
        BoundPack pack,
        IReadOnlyList<string> paths,
        int cores,
        Action<double>? progress,
        CancellationToken cancellation,
        ReadingCycles? cycles = null
    ) => Load(new LoadContext(pack), paths, cores, progress, cycles, cancellation);

    /// <summary>Loads into a context that the caller may look into afterwards.</summary>
    public static DataTables Load(
        LoadContext context,
        IReadOnlyList<string> paths,
        int cores,
        Action<double>? progress,
        ReadingCycles? cycles,
        CancellationToken cancellation
    )
    {
        ReadFiles(context, paths, cores, progress, cycles, cancellation);
        return context.Builder.Build();
    }

    /// <summary>Reads data, or corrections to some, as the public calls ask.</summary>
    public static void ReadFiles(LoadContext context, IReadOnlyList<string> paths, ReadOptions options)
    {
        Action<double>? report = options.Progress is null ? null : options.Progress.Report;
        ReadFiles(context, paths, Environment.ProcessorCount, report, options.Cycles, options.Cancellation);
    }

    private static void ReadFiles(
        LoadContext context,
        IReadOnlyList<string> paths,
        int cores,
        Action<double>? progress,
        ReadingCycles? cycles,
        CancellationToken cancellation
    )
    {
        var loader = WithoutCycles.Around(new TableLoader(context, cores, paths), cycles);
        var walker = new FileWalker(loader, progress, cancellation)
        {
            Contents = ColumnContents.Of(context.Pack),
            PassOver = context.PassOver,
            MappedBy = context.IsOfCorrections ? context.PassOver : [],
            PassesOverOwnFiles = true,
        };
        walker.Read(paths);

        // An entry that matches nothing here may be meant for what was passed over.
        var isWhole = !context.PassOver.Any(other => paths.Any(path => NestedPaths.Holds(path, other)));
        foreach (var entry in walker.FolderEntries.Where(_ => isWhole))
        {
            ReportUnused(entry, context);
        }
    }

    private static void ReportUnused(SourceEntry entry, LoadContext context)
    {
        var hasMatched = entry.Skip ? entry.Use.HasMatchedFile : entry.Use.HasMatchedTable;
        if (!hasMatched)
        {
            context.Report(DataProblems.UnusedEntry(entry.Span.Location));
            return;
        }

        var mapped = entry.Columns.Where(rule => rule.Targets.Count > 0);
        foreach (var rule in mapped.Where(rule => !entry.Use.Columns.Contains(rule)))
        {
            context.Report(DataProblems.UnusedColumnRule(rule.Header));
        }
    }
}

using TariffDsl.Data;
using TariffDsl.Data.Cycles;
using TariffDsl.Data.Files;
using TariffDsl.Data.Mapping;
using TariffDsl.Evaluation;
using TariffDsl.Tables.Correcting;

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
        if (paths.Count > 0 && paths.All(path => options.PassOver.Any(other => NestedPaths.AreSame(path, other))))
        {
            throw new TariffException(CorrectionProblems.NothingToCorrect(paths[0]));
        }

        var context = new LoadContext(pack.Bound) { PassOver = options.PassOver };
        DataLoader.ReadFiles(context, paths, options);
        return new PeriodData(context.Builder.Build());
    }

    /// <summary>
    /// Some data with corrections, which are folders and files in any form that data may have. Their rows replace the
    /// data's for the same time, or add to it. The data itself stays as it is, and shares what they do not touch.
    /// </summary>
    /// <exception cref="TariffException">Anything is wrong or ambiguous. It names each file and row.</exception>
    public static PeriodData Correct(
        this RulePack pack,
        PeriodData data,
        IReadOnlyList<string> paths,
        ReadOptions? options = null
    )
    {
        if (data.Tables.Pack != pack.Bound)
        {
            throw RequestProblems.OtherPacksData(pack.Bound);
        }

        if (paths.Count == 0)
        {
            return data;
        }

        options ??= new ReadOptions();
        var corrector = new DataCorrector(data.Tables);
        List<string> ofData =
        [
            .. options.PassOver.Where(other => !paths.Any(path => NestedPaths.AreSame(path, other))),
        ];
        var context = new LoadContext(corrector.Builder) { PassOver = ofData, IsOfCorrections = true };
        DataLoader.ReadFiles(context, [.. paths.Select(path => NestedPaths.Within(path, ofData))], options);
        return new PeriodData(corrector.Build(paths[0]));
    }

    /// <summary>
    /// Reads a table with the party's column, <c>start</c> and <c>end</c>, in any form that data may have.
    /// </summary>
    /// <exception cref="TariffException">A row is wrong, or two cycles overlap. It names each row.</exception>
    public static ReadingCycles ReadCycles(this RulePack pack, string path) => CycleReader.Read(path, pack.Bound);
}

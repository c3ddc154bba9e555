using TariffDsl.Data;

namespace TariffDsl;

/// <summary>Reads period data from files.</summary>
public static class DataFiles
{
    /// <summary>Reads folders and files of CSV, TSV, Excel, Parquet and zip, through any <c>sources.yaml</c> beside them. Safe on any thread.</summary>
    /// <exception cref="TariffException">Anything is wrong or ambiguous. It names each file and row.</exception>
    public static PeriodData ReadData(this RulePack pack, params string[] paths) =>
        new(DataLoader.Load(pack.Bound, paths));
}

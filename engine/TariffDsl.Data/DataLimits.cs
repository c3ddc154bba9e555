namespace TariffDsl.Data;

/// <summary>The sizes past which a data file is refused at once. <c>docs/data.md</c> states them for users.</summary>
internal static class DataLimits
{
    public const int FieldBytes = 32_768;
    public const int LineBytes = 512 * 1024;
    public const int Columns = 10_000;
    public const int TitleRows = 100;
    public const int Files = 100_000;
    public const int FolderDepth = 32;
    public const int ArchiveDepth = 3;
    public const int XmlDepth = 100;

    /// <summary>In all the files of one load, since they are held until the last file is read.</summary>
    public const int GreenButtonReadings = 50_000_000;

    /// <summary>
    /// How many times its own size an archive may unpack to, once it is past <see cref="ExpansionAllowance"/>.
    /// </summary>
    public const int ExpansionRatio = 200;
    public const long ExpansionAllowance = 64L << 20;

    /// <summary>
    /// For a zip, workbook or Parquet file that is itself packed, and so has to be unpacked into memory.
    /// </summary>
    public const int BufferedBytes = 512 << 20;
    public const int SheetRows = 1 << 20;
    public const long SheetCells = 100_000_000;
    public const long RowGroupCells = 50_000_000;

    /// <summary>
    /// Rows that wait for the end of their table, to learn how it numbers the hours of a clock change.
    /// </summary>
    public const int WaitingRows = 2_000_000;

    public static long MostUnpacked(long packedBytes) => Math.Max(ExpansionAllowance, packedBytes * ExpansionRatio);
}

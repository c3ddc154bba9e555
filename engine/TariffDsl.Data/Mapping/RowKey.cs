using TariffDsl.Tables;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// Whom a row is about: the series that each of the table's value columns adds to. A table has one for each combination
/// of members.
/// </summary>
internal sealed class RowKey(DataSeries[] series)
{
    public DataSeries[] Series => series;

    /// <summary>How many separate runs of rows it has had.</summary>
    public int Visits { get; set; }

    /// <summary>Where <see cref="HeldRows"/> keeps its rows; null if they are not held back.</summary>
    public long[]? Shelf { get; set; }

    /// <summary>Where its first row goes on the shelf.</summary>
    public int ShelfStart { get; set; }

    public int HeldCount { get; set; }
}

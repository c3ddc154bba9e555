using TariffDsl.Tables;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// Whom a row is about: the series that each of the table's value columns adds to. A table has one for each combination
/// of members.
/// </summary>
internal sealed class RowKey(DataSeries[] series)
{
    public const int NoPlace = -1;

    public DataSeries[] Series => series;

    /// <summary>Whether any of its rows has been added without being held back.</summary>
    public bool HasRows { get; set; }

    /// <summary>Its place among the <see cref="HeldRows"/>.</summary>
    public int Place { get; set; } = NoPlace;

    public bool HasPlace => Place != NoPlace;

    /// <summary>The first line there from which its rows have not been taken.</summary>
    public int FirstLine { get; set; }
}

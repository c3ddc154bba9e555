using TariffDsl.Tables;

namespace TariffDsl.Data.Mapping;

internal enum RowOrder
{
    OldestFirst,
    NewestFirst,
    Shuffled,
}

/// <summary>Tells how a table is sorted around a repeated hour, from where the hours already added came from.</summary>
/// <param name="firstOrigin">That of the table's first row, so that rows of earlier tables are left out.</param>
internal sealed class RowOrderFinder(RowId firstOrigin)
{
    private const int HoursAround = 48;

    /// <param name="one">The first in the file of a member's two rows for the hour.</param>
    /// <param name="other">The second.</param>
    /// <param name="repeated">The slot of the earlier hour.</param>
    /// <param name="dayStart">The slot of the day's first hour.</param>
    /// <param name="dayHours">How many hours the day has.</param>
    public RowOrder Find(WaitingRow one, WaitingRow other, int repeated, int dayStart, int dayHours)
    {
        // The day's own rows come first, as days may be sorted one way and their hours the other.
        var others = Placed(one.Key, dayStart, dayStart + dayHours - 1);
        if (others.Count == 0)
        {
            others = Placed(one.Key, repeated - HoursAround, repeated + HoursAround);
        }

        var before = others.Where(row => row.Hour < repeated).Select(row => row.Origin).ToList();
        var after = others.Where(row => row.Hour > repeated).Select(row => row.Origin).ToList();
        var isRepeatAddedAtEnd = Rises([.. before, one.Origin, .. after, other.Origin]);
        if (one.Origin == other.Origin || isRepeatAddedAtEnd || Rises([.. before, one.Origin, other.Origin, .. after]))
        {
            return RowOrder.OldestFirst;
        }

        before.Reverse();
        after.Reverse();
        return Rises([.. after, one.Origin, other.Origin, .. before]) ? RowOrder.NewestFirst : RowOrder.Shuffled;
    }

    private static bool Rises(List<int> origins) => origins.SequenceEqual(origins.Order());

    private List<PlacedRow> Placed(RowKey key, int first, int last)
    {
        var rows = new List<PlacedRow>();
        for (var hour = Math.Max(first, 0); hour <= last; hour++)
        {
            var origin = key.Series.Max(series => OriginAt(series, hour));
            if (origin >= firstOrigin)
            {
                rows.Add(new PlacedRow(hour, origin));
            }
        }

        return rows;
    }

    private static int OriginAt(DataSeries series, int hour) =>
        series.Hours is { } hours && hour >= hours.First && hour <= hours.Last ? hours.OriginAt(hour) : -1;

    private readonly record struct PlacedRow(int Hour, RowId Origin);
}

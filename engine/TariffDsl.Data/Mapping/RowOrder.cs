using TariffDsl.Tables;
using TariffDsl.Time;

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
    /// <param name="repeated">The earlier hour.</param>
    /// <param name="dayStart">The day's first hour.</param>
    /// <param name="dayHours">How many hours the day has.</param>
    public RowOrder Find(WaitingRow one, WaitingRow other, Hour repeated, Hour dayStart, int dayHours)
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

    private static bool Rises(List<RowId> origins) => origins.SequenceEqual(origins.Order());

    private List<PlacedRow> Placed(RowKey key, Hour first, Hour last)
    {
        var rows = new List<PlacedRow>();
        for (var hour = first; hour <= last; hour++)
        {
            var latest = key.Series.Max(series => OriginAt(series, hour));
            if (latest is { } origin && origin >= firstOrigin)
            {
                rows.Add(new PlacedRow(hour, origin));
            }
        }

        return rows;
    }

    private static RowId? OriginAt(DataSeries series, Hour hour) => series.Hours?.OriginAt(Slot.Of(hour));

    private readonly record struct PlacedRow(Hour Hour, RowId Origin);
}

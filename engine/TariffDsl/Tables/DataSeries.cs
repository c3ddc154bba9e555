using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>
/// The rows that data gives for one name and one combination of members. Cells are stored by time, not by arrival,
/// so the order of rows cannot change a result. One thread at a time may add; afterwards any number may read.
/// </summary>
internal sealed class DataSeries(Symbol symbol, IReadOnlyList<string> members, CellStore store, TariffCalendar calendar)
{
    private const int CellsPerLongRow = 6;

    private List<DataRow>? _longRows;

    public Symbol Symbol => symbol;

    /// <summary>In the order of the symbol's dimensions.</summary>
    public IReadOnlyList<string> Members => members;

    public CellStore Store => store;

    public CellPages? Hours { get; private set; }

    public CellPages? Days { get; private set; }

    /// <summary>Whether any row covers more than a day.</summary>
    public bool HasLongRows => _longRows is not null;

    public bool IsAllZero =>
        Hours?.HasValues != true && Days?.HasValues != true && _longRows?.Exists(row => row.Value != 0) != true;

    /// <summary>Whether any row overlaps a time, even a row of zero.</summary>
    public bool HasRows(Extent during) =>
        Hours?.FirstRow(during.FirstHour, during.LastHour) is not null
        || Days?.FirstRow(during.Days.First, during.Days.Last) is not null
        || _longRows?.Exists(row => row.Extent.Overlaps(during)) == true;

    /// <summary>Whether any row that is not zero overlaps a time.</summary>
    public bool HasValues(Extent during) =>
        Hours?.HasValuesIn(during.FirstHour, during.LastHour) == true
        || Days?.HasValuesIn(during.Days.First, during.Days.Last) == true
        || _longRows?.Exists(row => row.Value != 0 && row.Extent.Overlaps(during)) == true;

    /// <summary>The first day that any row covers.</summary>
    public Day FirstDay()
    {
        var hour = Hours?.FirstRow(0, int.MaxValue);
        int?[] firsts =
        [
            hour is null ? null : calendar.DaysOf(Grain.Hour, hour.Value).First,
            Days?.FirstRow(0, int.MaxValue),
            _longRows?[0].Extent.Days.First,
        ];
        return firsts.Min() ?? Time.Day.Latest;
    }

    /// <summary>Adds an hour's value, from <see cref="Packed"/>. Returns null, or the origin of the row that already gives that hour.</summary>
    public RowId? AddHour(Hour hour, long packed, RowId origin) =>
        (Hours ??= new CellPages(store)).TryAdd(hour, packed, origin);

    /// <summary>As <see cref="AddHour"/>, for whole days. <see cref="DayRange.Always"/> stands for a row with no time.</summary>
    public RowId? AddDays(DayRange days, long packed, RowId origin)
    {
        if (days.Count == 1)
        {
            return (Days ??= new CellPages(store)).TryAdd(days.First, packed, origin);
        }

        _longRows ??= [];
        var before = _longRows.FindLastIndex(row => row.Extent.Days.First <= days.Last);
        if (before >= 0 && _longRows[before].Extent.Days.Overlaps(days))
        {
            return _longRows[before].Origin;
        }

        store.Charge(CellsPerLongRow);
        _longRows.Insert(
            before + 1,
            new DataRow(
                days == DayRange.Always ? Extent.Always : Extent.OfDays(days, calendar),
                store.Unpack(packed),
                origin
            )
        );
        return null;
    }

    /// <summary>The rows that overlap an extent: the longest kind first, each kind in order of time.</summary>
    public IEnumerable<DataRow> Rows(Extent extent)
    {
        foreach (var row in _longRows ?? [])
        {
            if (row.Extent.Overlaps(extent))
            {
                yield return row;
            }
        }

        for (
            var day = Math.Max(extent.Days.First, Days?.First ?? 0);
            day <= Math.Min(extent.Days.Last, Days?.Last ?? -1);
            day++
        )
        {
            if (Days!.OriginAt(day) is >= 0 and var origin)
            {
                yield return new DataRow(
                    Extent.OfDays(new DayRange(day, day), calendar),
                    store.Unpack(Days.PackedAt(day)),
                    origin
                );
            }
        }

        for (
            var hour = Math.Max(extent.FirstHour, Hours?.First ?? 0);
            hour <= Math.Min(extent.LastHour, Hours?.Last ?? -1);
            hour++
        )
        {
            if (Hours!.OriginAt(hour) is >= 0 and var origin)
            {
                var day = extent.Days.Count == 1 ? extent.Days.First : calendar.DaysOf(Grain.Hour, hour).First;
                yield return new DataRow(Extent.OfHour(hour, day), store.Unpack(Hours.PackedAt(hour)), origin);
            }
        }
    }

    /// <summary>Those of <see cref="Rows"/> whose values are outside a range.</summary>
    public IEnumerable<DataRow> RowsOutside(PackedRange range, Extent extent)
    {
        foreach (var row in _longRows ?? [])
        {
            if (row.Extent.Overlaps(extent) && !range.Range.Holds(row.Value))
            {
                yield return row;
            }
        }

        for (var from = extent.Days.First; Days?.FirstOutside(range, from, extent.Days.Last) is { } day; from = day + 1)
        {
            yield return new DataRow(
                Extent.OfDays(new DayRange(day, day), calendar),
                store.Unpack(Days.PackedAt(day)),
                Days.OriginAt(day)
            );
        }

        for (
            var from = extent.FirstHour;
            Hours?.FirstOutside(range, from, extent.LastHour) is { } hour;
            from = hour + 1
        )
        {
            yield return new DataRow(
                Extent.OfHour(hour, calendar.DaysOf(Grain.Hour, hour).First),
                store.Unpack(Hours.PackedAt(hour)),
                Hours.OriginAt(hour)
            );
        }
    }

    /// <summary>Two rows of different kinds that give the same time, such as a month and one of its hours; null if there are none.</summary>
    public (DataRow Longer, DataRow Shorter)? FindOverlap()
    {
        if ((Hours is null ? 0 : 1) + (Days is null ? 0 : 1) + (_longRows is null ? 0 : 1) < 2)
        {
            return null;
        }

        foreach (var row in Rows(Extent.Always).TakeWhile(row => !row.Extent.IsHour))
        {
            if (Rows(row.Extent).FirstOrDefault(other => other.Extent.Hours < row.Extent.Hours) is { } inside)
            {
                return (row, inside);
            }
        }

        return null;
    }
}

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
        Hours?.FirstRow(Slot.Of(during.FirstHour), Slot.Of(during.LastHour)) is not null
        || Days?.FirstRow(Slot.Of(during.Days.First), Slot.Of(during.Days.Last)) is not null
        || _longRows?.Exists(row => row.Extent.Overlaps(during)) == true;

    /// <summary>Whether any row that is not zero overlaps a time.</summary>
    public bool HasValues(Extent during) =>
        Hours?.HasValuesIn(Slot.Of(during.FirstHour), Slot.Of(during.LastHour)) == true
        || Days?.HasValuesIn(Slot.Of(during.Days.First), Slot.Of(during.Days.Last)) == true
        || _longRows?.Exists(row => row.Value != 0 && row.Extent.Overlaps(during)) == true;

    /// <summary>The first day that any row covers.</summary>
    public Day FirstDay()
    {
        var hour = Hours?.FirstRow(Hours.First, Hours.Last)?.AsHour;
        Day?[] firsts =
        [
            hour is null ? null : calendar.DayOf(hour.Value),
            Days?.FirstRow(Days.First, Days.Last)?.AsDay,
            _longRows?[0].Extent.Days.First,
        ];
        return firsts.Min() ?? Day.Latest;
    }

    /// <summary>
    /// Adds an hour's value, from <see cref="Packed"/>. Returns null, or the origin of the row that already gives that
    /// hour.
    /// </summary>
    public RowId? AddHour(Hour hour, long packed, RowId origin) =>
        (Hours ??= new CellPages(store)).TryAdd(Slot.Of(hour), packed, origin);

    /// <summary>
    /// As <see cref="AddHour"/>, for whole days. <see cref="DayRange.Always"/> stands for a row with no time.
    /// </summary>
    public RowId? AddDays(DayRange days, long packed, RowId origin)
    {
        if (days.Count == 1)
        {
            return (Days ??= new CellPages(store)).TryAdd(Slot.Of(days.First), packed, origin);
        }

        _longRows ??= [];
        var before = _longRows.FindLastIndex(row => row.Extent.Days.First <= days.Last);
        if (before >= 0 && _longRows[before].Extent.Days.Overlaps(days))
        {
            return _longRows[before].Origin;
        }

        store.Charge(CellsPerLongRow);
        var extent = days == DayRange.Always ? Extent.Always : Extent.OfDays(days, calendar);
        _longRows.Insert(before + 1, new DataRow(extent, store.Unpack(packed), origin));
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

        if (Days is { } days)
        {
            var last = Day.Earlier(extent.Days.Last, days.Last.AsDay);
            for (var day = Day.Later(extent.Days.First, days.First.AsDay); day <= last; day++)
            {
                if (days.OriginAt(Slot.Of(day)) is { } origin)
                {
                    yield return RowOf(day, origin);
                }
            }
        }

        if (Hours is { } hours)
        {
            var last = Hour.Earlier(extent.LastHour, hours.Last.AsHour);
            for (var hour = Hour.Later(extent.FirstHour, hours.First.AsHour); hour <= last; hour++)
            {
                if (hours.OriginAt(Slot.Of(hour)) is { } origin)
                {
                    var day = extent.Days.Count == 1 ? extent.Days.First : calendar.DayOf(hour);
                    yield return RowOf(hour, day, origin);
                }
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

        var from = Slot.Of(extent.Days.First);
        while (Days?.FirstOutside(range, from, Slot.Of(extent.Days.Last)) is { } day)
        {
            yield return RowOf(day.AsDay, Days.OriginAt(day)!.Value);
            from = day + 1;
        }

        from = Slot.Of(extent.FirstHour);
        while (Hours?.FirstOutside(range, from, Slot.Of(extent.LastHour)) is { } hour)
        {
            yield return RowOf(hour.AsHour, calendar.DayOf(hour.AsHour), Hours.OriginAt(hour)!.Value);
            from = hour + 1;
        }
    }

    /// <summary>
    /// Two rows of different kinds that give the same time, such as a month and one of its hours; null if there are
    /// none.
    /// </summary>
    public (DataRow Longer, DataRow Shorter)? FindOverlap()
    {
        ReadOnlySpan<bool> hasKind = [Hours is not null, Days is not null, HasLongRows];
        if (hasKind.Count(true) < 2)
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

    private DataRow RowOf(Day day, RowId origin) =>
        new(Extent.OfDays(DayRange.Of(day), calendar), store.Unpack(Days!.PackedAt(Slot.Of(day))), origin);

    private DataRow RowOf(Hour hour, Day day, RowId origin) =>
        new(Extent.OfHour(hour, day), store.Unpack(Hours!.PackedAt(Slot.Of(hour))), origin);
}

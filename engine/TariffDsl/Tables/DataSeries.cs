using System.Runtime.CompilerServices;
using TariffDsl.Binding;
using TariffDsl.Tables.Correcting;
using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>
/// The rows that data gives for one name and one combination of members. Cells are stored by time, not by arrival,
/// so the order of rows cannot change a result. One thread at a time may add; afterwards any number may read.
/// </summary>
internal sealed class DataSeries(Symbol symbol, IReadOnlyList<string> members, CellStore store, TariffCalendar calendar)
{
    private const int WordsPerLongRow = 6;

    private static readonly Grain[] PagedGrains = [Grain.Day, Grain.Hour, Grain.Interval];

    private List<DataRow>? _longRows;

    public Symbol Symbol => symbol;

    /// <summary>In the order of the symbol's dimensions.</summary>
    public IReadOnlyList<string> Members => members;

    public CellStore Store => store;

    public TariffCalendar Calendar => calendar;

    public CellPages? Intervals { get; private set; }

    public CellPages? Hours { get; private set; }

    public CellPages? Days { get; private set; }

    /// <summary>The rows that some of its intervals or hours are made of; null if each is a row itself.</summary>
    public ShortRows? ShortRows { get; private set; }

    /// <summary>Whether a level's finer rows may differ, and then give their average.</summary>
    public bool IsAveraged { get; set; }

    /// <summary>What their table said of the rows that became its intervals as they lay.</summary>
    public RowTraits IntervalTraits { get; private set; }

    /// <summary>Those of its rows that are corrections, in order of time.</summary>
    public IReadOnlyList<CorrectedRow> Corrections { get; init; } = [];

    /// <summary>The grain that all of its rows have; null if they differ, or if any covers more than a day.</summary>
    public Grain? OnlyGrain =>
        (Intervals, Hours, Days, _longRows) switch
        {
            (not null, null, null, null) => Grain.Interval,
            (null, not null, null, null) => Grain.Hour,
            (null, null, not null, null) => Grain.Day,
            _ => null,
        };

    public bool IsEmpty => Intervals is null && Hours is null && Days is null && !HasLongRows;

    /// <summary>Whether any row covers more than a day.</summary>
    public bool HasLongRows => _longRows is not null;

    public bool IsAllZero =>
        Days?.HasValues != true
        && Hours?.HasValues != true
        && Intervals?.HasValues != true
        && _longRows?.Exists(row => row.Value != 0) != true;

    /// <summary>The same stored rows, as those of another pack's name. Nothing may be added to either.</summary>
    public DataSeries As(Symbol other) =>
        new(other, members, store, calendar)
        {
            _longRows = _longRows,
            Intervals = Intervals,
            Hours = Hours,
            Days = Days,
            ShortRows = ShortRows,
            IsAveraged = IsAveraged,
        };

    /// <summary>The rows that each give one interval, one hour or one day; null if there are none.</summary>
    public CellPages? PagesOf(Grain grain) =>
        grain switch
        {
            Grain.Interval => Intervals,
            Grain.Hour => Hours,
            Grain.Day => Days,
            _ => null,
        };

    /// <summary>Whether any row overlaps a time, even a row of zero.</summary>
    public bool HasRows(Extent during)
    {
        foreach (var grain in PagedGrains)
        {
            if (PagesOf(grain)?.FirstRow(during.SlotsOf(grain, calendar)) is not null)
            {
                return true;
            }
        }

        return HasLongRows && LongRowsIn(during).Any();
    }

    /// <summary>Whether any row that is not zero overlaps a time.</summary>
    public bool HasValues(Extent during)
    {
        foreach (var grain in PagedGrains)
        {
            if (PagesOf(grain)?.HasValuesIn(during.SlotsOf(grain, calendar)) == true)
            {
                return true;
            }
        }

        return HasLongRows && LongRowsIn(during).Any(row => row.Value != 0);
    }

    /// <summary>The total of the rows of a day or less that overlap a time.</summary>
    public decimal SumOfShortRows(Extent during)
    {
        var total = 0m;
        foreach (var grain in PagedGrains)
        {
            total += PagesOf(grain)?.Sum(during.SlotsOf(grain, calendar)) ?? 0;
        }

        return total;
    }

    /// <summary>The first day that any row covers.</summary>
    public Day FirstDay()
    {
        var firsts = PagedGrains.Select(FirstDayAt).Append(_longRows?[0].Extent.Days.First);
        return firsts.Min() ?? Day.Latest;
    }

    /// <summary>As <see cref="AddHour"/>, for one of the pack's intervals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowId? AddInterval(Interval interval, long packed, RowId origin) =>
        (Intervals ??= new CellPages(store)).TryAdd(Slot.Of(interval), packed, origin);

    /// <summary>As <see cref="AddHour"/>, for a row that awaits <see cref="ShortRowFolder"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowId? AddShort(long second, RowForm form, long packed, RowId origin) =>
        (ShortRows ??= new ShortRows(store, calendar)).TryAdd(second, form, packed, origin);

    /// <summary>Stores every row that is waiting. Only after this may several threads read.</summary>
    public void Flush()
    {
        Intervals?.Flush();
        Hours?.Flush();
        Days?.Flush();
        foreach (var cells in ShortRows?.Forms ?? [])
        {
            cells.Pages.Flush();
        }
    }

    /// <summary>Takes the pages of its short rows for its intervals, each row being exactly one.</summary>
    public void AdoptIntervals(CellPages pages)
    {
        Intervals = pages;
        IntervalTraits = ShortRows!.Forms.Single().Form.Traits;
        ShortRows = null;
    }

    /// <summary>Takes the totals of its short rows for its intervals or hours, of which it has none yet.</summary>
    public void AdoptTotals(Grain grain, CellPages totals)
    {
        if (grain == Grain.Interval)
        {
            Intervals = totals;
        }
        else
        {
            Hours = totals;
        }
    }

    /// <summary>Removes all its hours, and returns them.</summary>
    public CellPages? TakeHours()
    {
        var hours = Hours;
        Hours = null;
        return hours;
    }

    /// <summary>As <see cref="AddHour"/>, for a time of any kind.</summary>
    public RowId? Add(Extent time, long packed, RowId origin) =>
        time switch
        {
            { Interval: { } interval } => AddInterval(interval, packed, origin),
            { IsHour: true } => AddHour(time.FirstHour, packed, origin),
            _ => AddDays(time.Days, packed, origin),
        };

    /// <summary>
    /// Adds an hour's value, from <see cref="Packed"/>. Returns null, or the origin of the row that already gives that
    /// hour.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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

        return AddLongRow(days, packed, origin);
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

        foreach (var grain in PagedGrains)
        {
            if (PagesOf(grain) is not { } pages)
            {
                continue;
            }

            var slots = extent.SlotsOf(grain, calendar);
            while (pages.FirstRow(slots) is { } slot)
            {
                yield return RowAt(grain, slot, extent);
                slots = slots with { First = slot + 1 };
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

        foreach (var grain in PagedGrains)
        {
            if (PagesOf(grain) is not { } pages)
            {
                continue;
            }

            var slots = extent.SlotsOf(grain, calendar);
            while (pages.FirstOutside(range, slots) is { } slot)
            {
                yield return RowAt(grain, slot, extent);
                slots = slots with { First = slot + 1 };
            }
        }
    }

    /// <summary>
    /// Two rows of different kinds that give the same time, such as a month and one of its hours; null if there are
    /// none.
    /// </summary>
    public (DataRow Longer, DataRow Shorter)? FindOverlap()
    {
        ReadOnlySpan<bool> hasKind = [Intervals is not null, Hours is not null, Days is not null, HasLongRows];
        if (hasKind.Count(true) < 2)
        {
            return null;
        }

        foreach (var row in Rows(Extent.Always).TakeWhile(row => MayHoldShorterRows(row.Extent)))
        {
            if (Rows(row.Extent).FirstOrDefault(other => IsShorter(other.Extent, row.Extent)) is { } inside)
            {
                return (row, inside);
            }
        }

        return null;
    }

    private static bool IsShorter(Extent one, Extent other) => one.Hours < other.Hours || one.Interval is not null;

    private RowId? AddLongRow(DayRange days, long packed, RowId origin)
    {
        _longRows ??= [];
        var before = _longRows.FindLastIndex(row => row.Extent.Days.First <= days.Last);
        if (before >= 0 && _longRows[before].Extent.Days.Overlaps(days))
        {
            return _longRows[before].Origin;
        }

        store.Charge(WordsPerLongRow);
        _longRows.Insert(before + 1, new DataRow(Extent.OfAnyDays(days, calendar), store.Unpack(packed), origin));
        return null;
    }

    private IEnumerable<DataRow> LongRowsIn(Extent during) => _longRows!.Where(row => row.Extent.Overlaps(during));

    private bool MayHoldShorterRows(Extent time) => time.IsHour ? Intervals is not null : time.Interval is null;

    private Day? FirstDayAt(Grain grain) =>
        PagesOf(grain)?.FirstRow() is { } slot ? calendar.DaysOf(grain, slot).First : null;

    private DataRow RowAt(Grain grain, Slot slot, Extent within)
    {
        var pages = PagesOf(grain)!;
        var day = within.Days.Count == 1 ? within.Days.First : calendar.DaysOf(grain, slot).First;
        var time = grain switch
        {
            Grain.Interval => Extent.OfInterval(slot.AsInterval, day, calendar),
            Grain.Hour => Extent.OfHour(slot.AsHour, day),
            _ => Extent.OfDays(DayRange.Of(day), calendar),
        };
        return new DataRow(time, store.Unpack(pages.PackedAt(slot)), pages.OriginAt(slot)!.Value);
    }
}

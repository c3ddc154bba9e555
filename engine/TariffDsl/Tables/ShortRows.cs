using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TariffDsl.Time;
using static NodaTime.NodaConstants;

namespace TariffDsl.Tables;

/// <summary>
/// One series' rows that may be shorter than its step. <see cref="ShortRowFolder"/> makes intervals or hours of them,
/// and they are kept so that an explanation can name them.
/// </summary>
internal sealed class ShortRows(CellStore store, TariffCalendar calendar)
{
    private readonly Dictionary<RowForm, StampedCells> _byForm = [];
    private readonly Dictionary<long, long> _gaps = [];
    private StampedCells? _last;
    private List<ShortRow>? _inOrder;

    public IReadOnlyCollection<StampedCells> Forms => _byForm.Values;

    /// <summary>Whether any of the series' intervals or hours lacks a part.</summary>
    public bool HasGaps => _gaps.Count > 0;

    /// <summary>As <see cref="CellPages.TryAdd"/>. A repeat among rows of another form shows up later.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowId? TryAdd(long second, RowForm form, long packed, RowId origin)
    {
        var cells = _last is { } last && last.Form == form ? last : _last = CellsOf(form);
        return cells.TryAdd(second, packed, origin);
    }

    /// <summary>Notes the first second of an interval or hour that no row covers.</summary>
    public void NoteGap(SecondRange step, long second) => _gaps[step.Start] = second;

    /// <summary>The first stamp that an interval or hour of the series has no row for; null if it is whole.</summary>
    public string? GapIn(Extent step) =>
        _gaps.Count > 0 && step.IsWithinDay && _gaps.TryGetValue(SecondRange.Of(step, calendar).Start, out var second)
            ? ShortTime.Label(second, calendar)
            : null;

    /// <summary>The rows that one of the series' intervals or hours was made of. Safe on any thread.</summary>
    public List<ShortRow> Behind(Extent step)
    {
        if (!step.IsWithinDay)
        {
            return [];
        }

        var rows = _inOrder ??= InOrder(new HourClock(calendar), [], []);
        var time = SecondRange.Of(step, calendar);
        var byEnd = Comparer<ShortRow>.Create((one, other) => one.End.CompareTo(other.End));
        var found = rows.BinarySearch(default(ShortRow) with { Start = time.Start + 1 }, byEnd);
        return [.. rows.Skip(found < 0 ? ~found : found).TakeWhile(row => row.Start < time.End)];
    }

    /// <summary>Fills a list with the rows, once each form has its usual length, and returns it.</summary>
    public List<ShortRow> InOrder(HourClock clock, List<StampedCell> scratch, List<ShortRow> rows)
    {
        rows.Clear();
        foreach (var cells in Forms)
        {
            cells.InOrder(SecondRange.Always, scratch);
            new RowLengths(cells.Form, cells.UsualLength, clock).AddRows(CollectionsMarshal.AsSpan(scratch), rows);
        }

        if (Forms.Count > 1)
        {
            rows.Sort((one, other) => (one.Start, one.Origin).CompareTo((other.Start, other.Origin)));
        }

        IncludeLastMoments(CollectionsMarshal.AsSpan(rows));
        return rows;
    }

    /// <summary>00:00 to 00:14, or to 00:14:59, is a quarter hour, unless a row starts at so odd a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void IncludeLastMoments(Span<ShortRow> rows)
    {
        const int Grid = 5 * SecondsPerMinute;
        foreach (var row in rows)
        {
            if (row.Start % Grid != 0)
            {
                return;
            }
        }

        foreach (ref var row in rows)
        {
            var lacking = Grid - (row.Length % Grid);
            if (lacking is 1 or SecondsPerMinute)
            {
                row = row with { Length = (short)(row.Length + lacking) };
            }
        }
    }

    private StampedCells CellsOf(RowForm form)
    {
        if (!_byForm.TryGetValue(form, out var cells))
        {
            var minutes = calendar.Intervals?.Minutes ?? MinutesPerHour;
            _byForm[form] = cells = new StampedCells(form, minutes * SecondsPerMinute, store);
        }

        return cells;
    }
}

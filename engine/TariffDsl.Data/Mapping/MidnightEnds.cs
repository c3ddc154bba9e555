using NodaTime;
using TariffDsl.Data.Files;
using TariffDsl.Data.Values;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// Reads whole days whose ends have a time of day. An end at midnight leaves its date out. But workbooks and data
/// frames keep a plain date as its midnight, so the table's rows have the last word.
/// </summary>
internal sealed class MidnightEnds(
    RawTable table,
    TableLayout layout,
    IEnumerable<Row> sample,
    DateText dates,
    LoadContext context
)
{
    private bool? _isLastDay;

    /// <summary>Both ends that a row gives in a role's column or columns; null if it gives only one.</summary>
    public TimeRange? RangeIn(Row row, TimeRole role) =>
        role == TimeRole.Start
            ? new TimeRange(layout[TimeRole.Start]!.In(row).Text, layout[TimeRole.End]!.In(row).Text)
            : TimeRange.Split(layout[role]!.In(row).Text);

    /// <summary>Null unless the range starts at midnight, and its end has a time of day that ends a day.</summary>
    public DayRange? Read(Row row, TimeRole role)
    {
        if (RangeIn(row, role) is not { } range || !range.End.Contains(':'))
        {
            return null;
        }

        var start = Moment.Parse(range.Start, dates);
        var end = Moment.Parse(range.End, dates);
        if (MidnightOf(row, start) is not { } first || start!.Clock is { Minute: 59 })
        {
            return null;
        }

        if (MidnightOf(row, end) is not { } after)
        {
            return null;
        }

        var endsAtMidnightAsWritten = end!.Clock is { IsMidnight: true } && Day.Of(end.Date!.Value) == after;
        var isLastDay = endsAtMidnightAsWritten && !table.HasInstants && (_isLastDay ??= EndsAreLastDays(role));
        var last = isLastDay ? after : after - 1;
        return first <= last ? new DayRange(first, last) : null;
    }

    /// <summary>The day that a moment starts, as written or on the pack's clock.</summary>
    private Day? MidnightOf(Row row, Moment? moment)
    {
        if (moment is not { Date: { } date } || moment.Clock is { HasSeconds: true, Minute: not 59 })
        {
            return null;
        }

        var time = table.HasInstants && moment.Clock is { } exact ? exact.On(date) : moment.AsEnd(date);
        var home = context.Pack.Calendar.Zone;
        if (time.TimeOfDay == LocalTime.Midnight && !table.HasInstants)
        {
            return Day.Of(time.Date);
        }

        var zone = new ZoneReader(layout, home).Read(row, moment.Clock?.Zone ?? "", date);
        var atHome = zone?.AtLeniently(time).WithZone(home);
        return atHome is { } local && local == home.AtStartOfDay(local.Date) ? Day.Of(local.Date) : null;
    }

    private bool EndsAreLastDays(TimeRole role)
    {
        Field[] keyFields = [.. layout.KeyFields];
        var spans = new List<Span>();
        foreach (var row in sample)
        {
            if (
                RangeIn(row, role) is { } range
                && dates.Day(range.Start) is { } start
                && dates.Day(range.End) is { } end
            )
            {
                spans.Add(new Span(Field.Join(keyFields, row), start, end));
            }
        }

        var holdsDates = table.Separator is null;
        var isLastDay = Shown(spans) ?? holdsDates;
        if (isLastDay != holdsDates)
        {
            context.Report(TimeProblems.EndsTakenAs(table.Name, isLastDay));
        }

        return isLastDay;
    }

    /// <summary>Whether the rows show that their ends are last days; null if they show nothing.</summary>
    private static bool? Shown(List<Span> spans)
    {
        var starts = spans.Select(span => (span.Key, span.Start)).ToHashSet();
        return spans switch
        {
            _ when spans.Exists(span => span.End == span.Start) => true,
            _ when spans.Exists(span => starts.Contains((span.Key, span.End))) => false,
            _ when spans.Exists(span => starts.Contains((span.Key, span.End + 1))) => true,
            _ when spans.Exists(span => StartsMonth(span.Start) && StartsMonth(span.End + 1)) => true,
            _ when spans.Exists(span => StartsMonth(span.Start) && StartsMonth(span.End)) => false,
            [_, ..] when spans.TrueForAll(span => span.End - span.Start + 1 == NodaConstants.DaysPerWeek) => true,
            _ => null,
        };
    }

    private static bool StartsMonth(Day day) => day.Date.Day == 1;

    private sealed record Span(string Key, Day Start, Day End);
}

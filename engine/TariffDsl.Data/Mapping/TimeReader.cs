using NodaTime;
using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;
using TariffDsl.Data.Values;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>Works out each row's time from all of a table's time columns: the finest gives it, and the others must agree.</summary>
internal sealed class TimeReader
{
    private const int MostRemembered = 200_000;

    private static readonly TimeRole[] CoarseToFine =
    [
        TimeRole.Year,
        TimeRole.Quarter,
        TimeRole.Month,
        TimeRole.Period,
        TimeRole.Start,
        TimeRole.Week,
        TimeRole.Day,
    ];

    private readonly TableLayout _layout;
    private readonly TariffCalendar _calendar;
    private readonly DateText _dates;
    private readonly DaysReader _days;
    private readonly MidnightEnds _ends;
    private readonly HourReader? _hours;
    private readonly SpanReader? _spans;
    private readonly Field[] _fields;
    private readonly Dictionary<string, TimeReading> _remembered = [];

    public TimeReader(
        RawTable table,
        TableLayout layout,
        IEnumerable<Row> sample,
        DateText dates,
        MidnightDate? midnight,
        LoadContext context
    )
    {
        _layout = layout;
        _calendar = context.Pack.Calendar;
        _dates = dates;
        _fields = [.. layout.TimeFields];
        _days = new DaysReader(dates, _calendar);
        _ends = new MidnightEnds(table, layout, sample, dates, context);
        _hours = layout.HourField is { } hour ? new HourReader(layout, hour, sample, dates, midnight, _calendar) : null;
        _spans = layout[TimeRole.Start] is { } start ? new SpanReader(layout, start, dates, _calendar) : null;
    }

    public string HourHeader => (_layout.HourField ?? _layout[TimeRole.Start])?.Header ?? "";

    public TimeReading Read(Row row)
    {
        var key = Field.Join(_fields, row);
        if (!_remembered.TryGetValue(key, out var reading))
        {
            reading = Work(row);
            if (_remembered.Count < MostRemembered && !reading.IsOpenMidnight)
            {
                _remembered[key] = reading;
            }
        }

        return reading;
    }

    /// <inheritdoc cref="HourReader.EndTable"/>
    public bool EndTable() => _hours?.EndTable() ?? true;

    private TimeReading Work(Row row)
    {
        foreach (var field in _fields)
        {
            var cell = field.In(row);
            if (cell.Kind == CellKind.Fault || (cell.IsBlank && field != _layout[TimeRole.UtcOffset]))
            {
                return TimeReading.Refuse(
                    field,
                    cell.IsBlank ? CellProblems.BlankIndex() : CellProblems.Faulty(cell.Text)
                );
            }
        }

        var days = DayRange.Always;
        Field? outer = null;
        TimeRange? hourSpan = null;
        foreach (var role in CoarseToFine)
        {
            if (_layout[role] is not { } field)
            {
                continue;
            }

            var text =
                role == TimeRole.Start
                    ? $"{field.In(row).Text}..{_layout[TimeRole.End]!.In(row).Text}"
                    : field.In(row).Text;
            var grain = role == TimeRole.Start ? Grain.Period : (Grain)role;
            if (ReadDays(row, role, grain, text, days) is not { } inner)
            {
                hourSpan = role == TimeRole.Start ? HourSpanIn(row) : null;
                if (hourSpan is null)
                {
                    return TimeReading.Refuse(field, _days.WhyNot(grain, text));
                }

                continue;
            }

            // A week may reach out of the month or year that it is listed under.
            if (outer is not null && !(role == TimeRole.Week ? days.Overlaps(inner) : days.Contains(inner)))
            {
                return TimeReading.Refuse(field, CellProblems.TimesDisagree(text, outer.Header, outer.In(row).Text));
            }

            days = inner;
            outer = field;
        }

        var day = days.Count == 1 ? days.First.Date : default(LocalDate?);
        var spanned = hourSpan is null ? null : _spans!.ReadHour(row, hourSpan, day);
        if ((_hours?.Read(row, day) ?? spanned) is not { } reading)
        {
            return new TimeReading(RowTime.OfDays(days));
        }

        var hourField = _layout.HourField ?? _layout[TimeRole.Start]!;
        if (spanned is { Refusal: not null })
        {
            return spanned;
        }

        if (spanned is { IsPlaced: true } && reading.IsPlaced && spanned.Time != reading.Time)
        {
            return Disagreement(row, hourField, _layout[TimeRole.Start]!);
        }

        return outer is null || LiesWithin(days, reading, hourField.In(row).Text)
            ? reading
            : Disagreement(row, hourField, outer);
    }

    private DayRange? ReadDays(Row row, TimeRole role, Grain grain, string text, DayRange within)
    {
        var untilMidnight = grain is Grain.Period or Grain.Week ? _ends.Read(row, role) : null;
        return untilMidnight is { } days && (grain == Grain.Period || days.Count <= NodaConstants.DaysPerWeek)
            ? days
            : _days.Read(grain, text, within);
    }

    /// <summary>A row's start and end, if they have a time of day.</summary>
    private TimeRange? HourSpanIn(Row row)
    {
        var range = _ends.RangeIn(row, TimeRole.Start)!;
        var hasClock =
            Moment.Parse(range.Start, _dates)?.Clock is not null || Moment.Parse(range.End, _dates)?.Clock is not null;
        return hasClock ? range : null;
    }

    /// <summary>A date beside a stamp may be the stamp's own, or that of its hour on the pack's clock.</summary>
    private bool LiesWithin(DayRange days, TimeReading reading, string text)
    {
        if (reading.Refusal is not null || reading.IsOpenMidnight)
        {
            return true;
        }

        var written = _dates.Date(text, out _);
        if (days.Count == 1 && (written is null || Day.Of(written.Value) == days.First))
        {
            return true;
        }

        var day = reading.Unplaced is { } hour ? Day.Of(hour.Day.Date) : _calendar.DayOf(reading.Time.Hour);
        return days.Contains(day);
    }

    private static TimeReading Disagreement(Row row, Field field, Field other) =>
        TimeReading.Refuse(field, CellProblems.TimesDisagree(field.In(row).Text, other.Header, other.In(row).Text));
}

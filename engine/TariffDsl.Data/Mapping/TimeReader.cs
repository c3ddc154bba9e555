using NodaTime;
using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;
using TariffDsl.Data.Values;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// Works out each row's time from all of a table's time columns: the finest gives it, and the others must agree.
/// </summary>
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
    private readonly bool _hasInstants;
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
        _hasInstants = table.HasInstants;
        _fields = [.. layout.TimeFields];
        _days = new DaysReader(dates, _calendar);
        _ends = new MidnightEnds(table, layout, sample, dates, context);
        _hours = layout.HourField is { } hour ? new HourReader(layout, hour, sample, dates, midnight, _calendar) : null;
        _spans = layout[TimeRole.Start] is { } start ? new SpanReader(layout, start, dates, _calendar) : null;
    }

    public string HourHeader => (_layout.HourField ?? _layout[TimeRole.Start])?.Header ?? "";

    /// <inheritdoc cref="HourReader.HasSeenEnds"/>
    public bool HasSeenEnds => _hours?.HasSeenEnds == true;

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
        if (RefuseEmptyCell(row) is { } refused)
        {
            return refused;
        }

        var known = new KnownDays(DayRange.Always);
        foreach (var role in CoarseToFine)
        {
            if (_layout[role] is { } field && Narrow(ref known, row, role, field) is { } refusal)
            {
                return TimeReading.Refuse(field, refusal);
            }
        }

        return ReadHourWithin(known, row);
    }

    private TimeReading? RefuseEmptyCell(Row row)
    {
        foreach (var field in _fields)
        {
            var cell = field.In(row);
            if (cell.Kind == CellKind.Fault || (cell.IsBlank && field != _layout[TimeRole.UtcOffset]))
            {
                var refusal = cell.IsBlank ? CellProblems.BlankIndex() : CellProblems.Faulty(cell.Text);
                return TimeReading.Refuse(field, refusal);
            }
        }

        return null;
    }

    /// <summary>
    /// Adds what one column says to what the coarser ones have said. Returns why it is refused, or null.
    /// </summary>
    private Refusal? Narrow(ref KnownDays known, Row row, TimeRole role, Field field)
    {
        var isRange = role == TimeRole.Start;
        var text = isRange ? $"{field.In(row).Text}..{_layout[TimeRole.End]!.In(row).Text}" : field.In(row).Text;
        var grain = isRange ? Grain.Period : (Grain)role;
        if (ReadDays(row, role, grain, text, known.Days) is not { } inner)
        {
            known = known with { HourSpan = isRange ? HourSpanIn(row) : null };
            return known.HourSpan is null ? _days.WhyNot(grain, text) : null;
        }

        // A week may reach out of the month or year that it is listed under.
        var agrees = role == TimeRole.Week ? known.Days.Overlaps(inner) : known.Days.Contains(inner);
        if (known.Source is { } outer && !agrees)
        {
            return CellProblems.TimesDisagree(text, outer.Header, outer.In(row).Text);
        }

        known = known with { Days = inner, Source = field };
        return null;
    }

    /// <summary>The row's hour, or its days if it names no hour.</summary>
    private TimeReading ReadHourWithin(KnownDays known, Row row)
    {
        LocalDate? day = known.Days.Count == 1 ? known.Days.First.Date : null;
        var spanned = known.HourSpan is { } span ? _spans!.ReadHour(row, span, day) : null;
        var reading = _hours?.Read(row, day) ?? spanned;
        if (reading is null)
        {
            return _layout.Values.Find(value => value.IsPower) is { } power && _layout[TimeRole.Start] is not null
                ? TimeReading.Refuse(power.Field, TimeProblems.PowerForDays(power.Symbol))
                : new TimeReading(RowTime.OfDays(known.Days));
        }

        if (spanned is { Refusal: not null })
        {
            return spanned;
        }

        var hourField = _layout.HourField ?? _layout[TimeRole.Start]!;
        if (spanned is { IsPlaced: true } && reading.IsPlaced && !AreAlike(spanned.Time, reading.Time))
        {
            return Disagreement(row, hourField, _layout[TimeRole.Start]!);
        }

        // A start and an end say more than one stamp does.
        reading = spanned is { Time.IsShort: true } or { Repeated: not null } ? spanned : reading;
        return known.Source is null || LiesWithin(known.Days, reading, hourField.In(row).Text)
            ? reading
            : Disagreement(row, hourField, known.Source);
    }

    private DayRange? ReadDays(Row row, TimeRole role, Grain grain, string text, DayRange within)
    {
        var untilMidnight = grain is Grain.Period or Grain.Week ? _ends.Read(row, role) : null;
        if (_hasInstants && role == TimeRole.Start)
        {
            // An instant is no date, even where it is written as a midnight of UTC.
            return untilMidnight;
        }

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

        return days.Contains(
            Day.Of(reading.Unplaced?.Day.Date ?? reading.Repeated?.Change.Date ?? DateOf(reading.Time))
        );
    }

    private LocalDate DateOf(RowTime time) =>
        time.StampOn(_calendar).PlusSeconds(time is { IsShort: true, Short.IsEnd: true } ? -1 : 0).Date;

    // A stamp beside a start and an end may be either of them, or the start of their hour.
    private bool AreAlike(RowTime spanned, RowTime stamped)
    {
        if (spanned.IsHour && stamped.IsHour)
        {
            return spanned == stamped;
        }

        var start = spanned.StampOn(_calendar).ToInstant();
        if (stamped.IsHour)
        {
            return _calendar.HourHolding(start) == stamped.Hour;
        }

        var length = spanned.IsHour ? NodaConstants.SecondsPerHour : spanned.Short.Length;
        return stamped.Short.Stamp == start + Duration.FromSeconds(stamped.Short.IsEnd ? length : 0);
    }

    private static TimeReading Disagreement(Row row, Field field, Field other) =>
        TimeReading.Refuse(field, CellProblems.TimesDisagree(field.In(row).Text, other.Header, other.In(row).Text));

    /// <summary>What a row's columns of a day or longer have said so far.</summary>
    /// <param name="Days">The days that they leave.</param>
    /// <param name="Source">The finest of them, which gave those days.</param>
    /// <param name="HourSpan">The row's start and end, if they are not whole days.</param>
    private readonly record struct KnownDays(DayRange Days, Field? Source = null, TimeRange? HourSpan = null);
}

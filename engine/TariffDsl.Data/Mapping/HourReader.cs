using NodaTime;
using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;
using TariffDsl.Data.Values;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// Reads a table's hour column: a whole time stamp, a time of day or hour number beside a date, or both ends of an
/// hour.
/// </summary>
internal sealed class HourReader(
    TableLayout layout,
    Field column,
    IEnumerable<Row> sample,
    DateText dates,
    MidnightDate? stated,
    TariffCalendar calendar
)
{
    /// <summary>Enough to show two midnights, unless the table has very many members to an hour.</summary>
    private const int RowsForMidnights = 2_000;

    private readonly ZoneReader _zones = new(layout, calendar.Zone);
    private readonly HourPlacer _placer = new(column, calendar);
    private readonly StampPlacer _stamps = new(column);
    private readonly SpanReader _spans = new(layout, column, dates, calendar);
    private readonly Midnights _midnights = new();
    private HourHabits? _habits;
    private MidnightDate? _midnightDate = stated;
    private bool _hasAssumedMidnightDate;
    private bool _isTableOver;

    public Field Field => column;

    /// <summary>Whether any row has been read as an end, or with one.</summary>
    public bool HasSeenEnds { get; private set; }

    /// <summary>Only worked out for a table that leaves something to be inferred.</summary>
    private HourHabits Habits => _habits ??= new HourHabits(sample.Select(row => column.In(row).Text), calendar.Zone);

    /// <param name="row">The row.</param>
    /// <param name="day">The day that its other columns give, if they give one.</param>
    public TimeReading Read(Row row, LocalDate? day)
    {
        var text = column.In(row).Text;
        if (layout[TimeRole.HourEnding] is { } end && end != column)
        {
            return _spans.ReadHour(row, new TimeRange(text, end.In(row).Text), day);
        }

        if (TimeRange.Split(text) is { } range)
        {
            HasSeenEnds = true;
            return _spans.ReadHour(row, range, day);
        }

        var single = ReadSingle(row, text, day);
        if (TimeRange.SplitAtHyphen(text) is not { } hyphenated || IsOwnOffset(hyphenated, single))
        {
            return single;
        }

        HasSeenEnds |= Habits.HasRanges;
        var reading = Habits.HasRanges ? _spans.ReadHour(row, hyphenated, day) : single;
        return reading with { DependsOnTable = true };
    }

    /// <summary>
    /// Settles the date of midnights. False if some were already given a date that the whole table belies.
    /// </summary>
    public bool EndTable()
    {
        _isTableOver = true;
        var shown = _midnights.Conclude();
        _midnightDate ??= shown;
        return !(_hasAssumedMidnightDate && shown == MidnightDate.SameDate);
    }

    /// <summary>
    /// Whether what follows a hyphen is the pack's offset at that time, so that a stamp and a range start together.
    /// </summary>
    private bool IsOwnOffset(TimeRange range, TimeReading asStamp) =>
        asStamp.IsPlaced
        && layout[TimeRole.HourEnding] is null
        && layout.HeaderZone is null
        && layout[TimeRole.UtcOffset] is null
        && ClockText.OffsetOf($"-{range.End}") == asStamp.Time.StampOn(calendar).Offset;

    private TimeReading ReadSingle(Row row, string text, LocalDate? day)
    {
        var stamped = dates.Date(text, out var rest);

        var clock = stamped is null ? ClockText.Parse(text) : ClockAfterDate(rest);
        if (clock is not { } time)
        {
            return Refuse(WhyNoClock(text, stamped is not null, rest));
        }

        if (layout.NamesIntervals && time.IsBare)
        {
            return Refuse(TimeProblems.NumberedInterval(text));
        }

        if ((stamped ?? day) is not { } date)
        {
            return Refuse(
                dates.FitsOtherOrder(text) ? CellProblems.OtherDateOrder(text) : CellProblems.HourWithoutDate(text)
            );
        }

        if (_zones.WhyNot(row, text, time.Zone, date) is { } unzoned)
        {
            return Refuse(unzoned);
        }

        if (IsEnding(text, time, stamped is not null) is not { } isEnding)
        {
            return Refuse(CellProblems.StartOrEnd(text));
        }

        HasSeenEnds |= isEnding;
        var numbered = new NumberedDay(_zones.Read(row, time.Zone, date)!, date, isEnding);
        return Place(text, numbered, time, stamped is not null);
    }

    // Spreadsheets leave the time off midnight.
    private ClockText? ClockAfterDate(string rest) =>
        ClockText.Parse(rest.Length == 0 && Habits.HasTimesOfDay ? "0:00" : rest);

    private Refusal WhyNoClock(string text, bool hasDate, string afterDate) =>
        hasDate switch
        {
            false when dates.FitsOtherOrder(text) => CellProblems.OtherDateOrder(text),
            true when afterDate.Length == 0 => CellProblems.DateWithoutHour(text),
            _ => CellProblems.NotATime(text, layout.NamesIntervals ? Grain.Interval : Grain.Hour),
        };

    private TimeReading Place(string text, NumberedDay day, ClockText time, bool isStamped)
    {
        if (day.IsEnding && time.Minute == 59 && !layout.HasShortRows)
        {
            time = time with { Hour = time.Hour + 1, Minute = 0, Second = 0 };
        }
        else if (day.IsEnding && TellsOfMidnights(time))
        {
            _midnights.Add(day.Date, time.Hour);
        }

        if (day.IsEnding && time.IsMidnight)
        {
            return ReadMidnight(text, day, time, isStamped);
        }

        // An ISO stamp goes by the clock.
        var isIso = text is [_, _, _, _, '-', ..];
        return PlaceOnDay(text, day, time, awaitsDay: !isIso || layout.ClockChangeFlag is not null);
    }

    // 00:15 is no midnight, and is on its own date however the table dates those.
    private static bool TellsOfMidnights(ClockText end) => end.IsMidnight || end.Hour is > 0 and < 24;

    private TimeReading PlaceOnDay(string text, NumberedDay day, ClockText time, bool awaitsDay)
    {
        var isShort = layout.HasShortRows || (!day.IsEnding && _placer.IsOffTheHour(day, time));
        return isShort ? _stamps.Place(text, day, time) : _placer.Place(text, day, time, awaitsDay);
    }

    private TimeReading ReadMidnight(string text, NumberedDay day, ClockText time, bool isStamped)
    {
        _midnightDate ??= _midnights.Shown ?? (isStamped ? DateOfStampedMidnights() : null);
        if (_midnightDate is null && !_isTableOver)
        {
            return TimeReading.OpenMidnight;
        }

        if (_midnightDate is null)
        {
            return Refuse(
                time.IsBare
                    ? CellProblems.HourOutOfRange(text, day.Date, isEnding: true)
                    : TimeProblems.UnclearMidnight(text, day.Date)
            );
        }

        var date = _midnightDate == MidnightDate.SameDate ? day.Date : day.Date.PlusDays(-1);
        return PlaceOnDay(text, day with { Date = date }, time with { Hour = 24 }, awaitsDay: true);
    }

    /// <summary>A whole stamp means what it says, unless the first rows show otherwise.</summary>
    private MidnightDate DateOfStampedMidnights()
    {
        var midnights = new Midnights();
        foreach (var text in sample.Take(RowsForMidnights).Select(row => column.In(row).Text).Distinct())
        {
            if (Moment.Parse(text, dates) is { Date: { } date } moment && TellsOfMidnights(moment.Clock ?? default))
            {
                midnights.Add(date, moment.Clock?.Hour ?? 0);
            }
        }

        var shown = midnights.Conclude();
        _hasAssumedMidnightDate = shown is null;
        return shown ?? MidnightDate.NextDate;
    }

    /// <summary>Null for a bare number in a table that shows neither an hour 0 nor an hour 24.</summary>
    private bool? IsEnding(string text, ClockText time, bool isStamped)
    {
        if (layout[TimeRole.Hour] is null)
        {
            return layout[TimeRole.HourEnding] is not null;
        }

        if (isStamped || text.StartsWith("HB", StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        if (text.StartsWith("HE", StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        return Habits switch
        {
            { HasZero: true } => false,
            { HasTwentyFour: true } => true,
            _ when time.IsBare => null,
            _ => false,
        };
    }

    private TimeReading Refuse(Refusal refusal) => TimeReading.Refuse(column, refusal);
}

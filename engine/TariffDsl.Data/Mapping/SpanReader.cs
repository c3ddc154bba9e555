using NodaTime;
using TariffDsl.Data.Files;
using TariffDsl.Data.Values;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// Reads an hour or less that is given by both its ends. The start places it, and the end tells its length.
/// </summary>
internal sealed class SpanReader(TableLayout layout, Field column, DateText dates, TariffCalendar calendar)
{
    private static readonly Duration RowLength = Duration.FromHours(1);
    private static readonly Duration ShortestDay = Duration.FromHours(23);

    private readonly ZoneReader _zones = new(layout, calendar.Zone);
    private readonly HourPlacer _placer = new(column, calendar);
    private readonly StampPlacer _stamps = new(column);

    public TimeReading ReadHour(Row row, TimeRange range, LocalDate? day)
    {
        var start = Moment.Parse(range.Start, dates);
        var end = Moment.Parse(range.End, dates);
        if (start is null || end is null)
        {
            var text = start is null ? range.Start : range.End;
            return Refuse(
                dates.FitsOtherOrder(text) ? CellProblems.OtherDateOrder(text) : CellProblems.NotATime(text, Grain.Hour)
            );
        }

        if ((start.Date ?? day) is not { } date)
        {
            return Refuse(CellProblems.HourWithoutDate(range.Start));
        }

        return ReadDated(row, range, new Ends(start, end, date));
    }

    private TimeReading ReadDated(Row row, TimeRange range, Ends ends)
    {
        var unzoned = _zones.WhyNot(row, range.Start, ends.StartLabel, ends.Date)
            ?? _zones.WhyNot(row, range.End, ends.EndLabel, ends.Date);
        if (unzoned is not null)
        {
            return Refuse(unzoned);
        }

        var zone = _zones.Read(row, ends.StartLabel, ends.Date)!;
        var starts = InstantsOf(ends.From, zone);
        var day = new NumberedDay(zone, ends.Date, IsEnding: false);
        var isOneHour = IsOneHour(row, ends, starts);
        if (!isOneHour || _placer.IsOffTheHour(day, ends.StartClock))
        {
            return ReadShort(row, range, ends, day);
        }

        var clock = ends.StartClock with { Occurrence = OccurrenceOf(ends, isRepeated: starts.Count > 1) };
        return _placer.Place(range.Start, day, clock, awaitsDay: clock.IsBare || layout.ClockChangeFlag is not null);
    }

    private TimeReading ReadShort(Row row, TimeRange range, Ends ends, NumberedDay day)
    {
        var starts = InstantsOf(ends.From, day.Zone);
        var finishes = FinishesOf(row, ends, starts);
        var byClock = ends.ToAsWritten.InUtc() - ends.From.InUtc();
        var lengths = starts.SelectMany(start => finishes.Select(finish => finish - start));
        lengths = ends.StartLabel == ends.EndLabel ? lengths.Append(byClock) : lengths;
        var shortest = lengths.Where(length => length > Duration.Zero).Min(length => (Duration?)length);
        if (shortest >= ShortestDay && ends.StartLabel.Length > 0)
        {
            return Refuse(TimeProblems.DaysOfAnotherClock(range.Start, range.End, calendar.Zone.Id));
        }

        if (shortest is not { } length || length > RowLength)
        {
            return Refuse(TimeProblems.NotOneHour(range.Start, range.End));
        }

        // 01:45 to 01:00 can only be the last quarter before the clock goes back.
        var clock = length == byClock ? ends.StartClock : ends.StartClock with { Occurrence = Occurrence.First };
        return _stamps.Place(range.Start, day, clock, length);
    }

    private List<Instant> FinishesOf(Row row, Ends ends, List<Instant> starts)
    {
        // An end with no date is on the next one if it looks earlier, unless it is the clock that went back.
        LocalDateTime[] times = ends.IsEndOnNextDate
            ? [ends.ToAsWritten, ends.ToAsWritten.PlusDays(-1)]
            : [ends.ToAsWritten];
        var zone = _zones.Read(row, ends.EndLabel, ends.Date)!;
        var labelsStartAlone =
            layout[TimeRole.UtcOffset] is { IsConstant: false }
            && ends.EndLabel.Length == 0
            && starts.Exists(start => OnPackClock(start) == ends.From);
        DateTimeZone[] zones = labelsStartAlone ? [zone, calendar.Zone] : [zone];
        return [.. times.SelectMany(time => zones.SelectMany(one => InstantsOf(time, one)))];
    }

    private bool IsOneHour(Row row, Ends ends, List<Instant> starts)
    {
        var finishes = InstantsOf(ends.To, _zones.Read(row, ends.EndLabel, ends.Date)!);
        if (starts.Exists(start => finishes.Contains(start + RowLength) || EndsCutHour(start, finishes)))
        {
            return true;
        }

        var isHourByClock = ends.To == ends.From.PlusHours(1);
        return ends.StartLabel == ends.EndLabel && (isHourByClock || IsHourAcrossChange(row, ends, starts));
    }

    /// <summary>A clock change of half an hour leaves an hour of 30 or 90 minutes.</summary>
    private bool EndsCutHour(Instant start, List<Instant> finishes) =>
        HourPlacer.HourAt(start, calendar) is { } hour && finishes.Contains(calendar.StartOf(hour + 1).ToInstant());

    private static Occurrence OccurrenceOf(Ends ends, bool isRepeated)
    {
        if (ends.To == ends.From)
        {
            // 01:00 to 01:00 is the first of the two hours that start then.
            return isRepeated ? Occurrence.First : ends.StartClock.Occurrence;
        }

        return ends.IsEndStarred ? Occurrence.Second : ends.StartClock.Occurrence;
    }

    /// <summary>A zone column labels the start alone, and the clock may have changed by the end.</summary>
    private bool IsHourAcrossChange(Row row, Ends ends, List<Instant> starts) =>
        layout[TimeRole.UtcOffset]?.In(row).IsBlank == false
        && starts.Exists(start => OnPackClock(start) == ends.From && OnPackClock(start + RowLength) == ends.To);

    private LocalDateTime OnPackClock(Instant instant) => instant.InZone(calendar.Zone).LocalDateTime;

    private static List<Instant> InstantsOf(LocalDateTime time, DateTimeZone zone)
    {
        var found = zone.MapLocal(time);
        return found.Count switch
        {
            0 => [],
            1 => [found.Single().ToInstant()],
            _ => [found.First().ToInstant(), found.Last().ToInstant()],
        };
    }

    private TimeReading Refuse(Refusal refusal) => TimeReading.Refuse(column, refusal);

    /// <summary>Both ends on their clocks, with what one leaves out taken from the other.</summary>
    private readonly struct Ends
    {
        public Ends(Moment start, Moment end, LocalDate date)
        {
            Date = date;
            StartClock = start.Clock ?? new ClockText(0, 0, 0, IsBare: false, Zone: "");
            StartLabel = LabelOf(start) ?? LabelOf(end) ?? "";
            EndLabel = LabelOf(end) ?? StartLabel;
            IsEndStarred = end.Clock is { Occurrence: Occurrence.Second };
            From = StartClock.On(date);
            To = end.AsEnd(end.Date ?? date);
            ToAsWritten = (end.Clock ?? default).On(end.Date ?? date);
            IsEndOnNextDate = end.Date is null && To < From;
            if (IsEndOnNextDate)
            {
                To = To.PlusDays(1);
                ToAsWritten = ToAsWritten.PlusDays(1);
            }
        }

        public LocalDate Date { get; }

        public ClockText StartClock { get; }

        public string StartLabel { get; }

        public string EndLabel { get; }

        public bool IsEndStarred { get; }

        public LocalDateTime From { get; }

        /// <summary>As the end of an hour, for which 00:59 stands for 01:00.</summary>
        public LocalDateTime To { get; }

        public LocalDateTime ToAsWritten { get; }

        public bool IsEndOnNextDate { get; }

        private static string? LabelOf(Moment moment) => moment.Clock?.Zone is { Length: > 0 } label ? label : null;
    }
}

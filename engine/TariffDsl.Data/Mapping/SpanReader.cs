using NodaTime;
using TariffDsl.Data.Files;
using TariffDsl.Data.Values;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// Reads an hour that is given by both its ends. The start places it, and the end must be an hour later.
/// </summary>
internal sealed class SpanReader(TableLayout layout, Field column, DateText dates, TariffCalendar calendar)
{
    private static readonly Duration RowLength = Duration.FromHours(1);

    private readonly ZoneReader _zones = new(layout, calendar.Zone);
    private readonly HourPlacer _placer = new(column, calendar);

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
        if (!IsOneHour(row, ends, starts))
        {
            return Refuse(TimeProblems.NotOneHour(range.Start, range.End));
        }

        var day = new NumberedDay(zone, ends.Date, IsEnding: false);
        var clock = ends.StartClock with { Occurrence = OccurrenceOf(ends, isRepeated: starts.Count > 1) };
        return _placer.Place(range.Start, day, clock, awaitsDay: clock.IsBare || layout.ClockChangeFlag is not null);
    }

    private bool IsOneHour(Row row, Ends ends, List<Instant> starts)
    {
        var finishes = InstantsOf(ends.To, _zones.Read(row, ends.EndLabel, ends.Date)!);
        if (starts.Exists(start => finishes.Contains(start + RowLength)))
        {
            return true;
        }

        var isHourByClock = ends.To == ends.From.PlusHours(1);
        return ends.StartLabel == ends.EndLabel && (isHourByClock || IsHourAcrossChange(row, ends, starts));
    }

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
            StartClock = start.Clock ?? new ClockText(0, 0, HasSeconds: false, IsBare: false, Zone: "");
            StartLabel = LabelOf(start) ?? LabelOf(end) ?? "";
            EndLabel = LabelOf(end) ?? StartLabel;
            IsEndStarred = end.Clock is { Occurrence: Occurrence.Second };
            From = date.AtMidnight().PlusHours(StartClock.Hour).PlusMinutes(StartClock.Minute);
            To = end.AsEnd(end.Date ?? date);
            if (end.Date is null && To < From)
            {
                To = To.PlusDays(1);
            }
        }

        public LocalDate Date { get; }

        public ClockText StartClock { get; }

        public string StartLabel { get; }

        public string EndLabel { get; }

        public bool IsEndStarred { get; }

        public LocalDateTime From { get; }

        public LocalDateTime To { get; }

        private static string? LabelOf(Moment moment) => moment.Clock?.Zone is { Length: > 0 } label ? label : null;
    }
}

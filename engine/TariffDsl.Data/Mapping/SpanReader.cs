using NodaTime;
using TariffDsl.Data.Files;
using TariffDsl.Data.Values;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>Reads an hour that is given by both its ends. The start places it, and the end must be an hour later.</summary>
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

        // One label serves both ends.
        var startLabel = LabelOf(start) ?? LabelOf(end) ?? "";
        var endLabel = LabelOf(end) ?? startLabel;
        if (
            (_zones.WhyNot(row, range.Start, startLabel, date) ?? _zones.WhyNot(row, range.End, endLabel, date)) is
            { } unzoned
        )
        {
            return Refuse(unzoned);
        }

        var zone = _zones.Read(row, startLabel, date)!;
        var clock = start.Clock ?? new ClockText(0, 0, HasSeconds: false, IsBare: false, Zone: "");
        var from = date.AtMidnight().PlusHours(clock.Hour).PlusMinutes(clock.Minute);
        var to = end.AsEnd(end.Date ?? date);
        if (end.Date is null && to < from)
        {
            to = to.PlusDays(1);
        }

        var starts = InstantsOf(from, zone);
        var ends = InstantsOf(to, _zones.Read(row, endLabel, date)!);
        var fitting = starts.FindAll(instant => ends.Contains(instant + RowLength));
        var isHourByClock = endLabel == startLabel && to == from.PlusHours(1);
        if (fitting.Count == 0 && !isHourByClock && !IsHourAcrossChange(row, from, to, starts, endLabel == startLabel))
        {
            return Refuse(TimeProblems.NotOneHour(range.Start, range.End));
        }

        // 01:00 to 01:00 is the first of the two hours that start then.
        var occurrence = starts.Count > 1 && to == from ? Occurrence.First : clock.Occurrence;
        if (end.Clock is { Occurrence: Occurrence.Second } && to != from)
        {
            occurrence = Occurrence.Second;
        }

        var numbered = new NumberedDay(zone, date, IsEnding: false);
        return _placer.Place(
            range.Start,
            numbered,
            clock with
            {
                Occurrence = occurrence,
            },
            awaitsDay: clock.IsBare || layout.ClockChangeFlag is not null
        );
    }

    /// <summary>A zone column labels the start alone, and the clock may have changed by the end.</summary>
    private bool IsHourAcrossChange(
        Row row,
        LocalDateTime from,
        LocalDateTime to,
        List<Instant> starts,
        bool hasOneLabel
    ) =>
        hasOneLabel
        && layout[TimeRole.UtcOffset]?.In(row).IsBlank == false
        && starts.Exists(start =>
            start.InZone(calendar.Zone).LocalDateTime == from
            && (start + RowLength).InZone(calendar.Zone).LocalDateTime == to
        );

    private static string? LabelOf(Moment moment) => moment.Clock?.Zone is { Length: > 0 } label ? label : null;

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
}

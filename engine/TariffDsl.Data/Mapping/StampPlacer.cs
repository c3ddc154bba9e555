using NodaTime;
using NodaTime.TimeZones;
using TariffDsl.Data.Values;
using TariffDsl.Tables;

namespace TariffDsl.Data.Mapping;

/// <summary>Finds the instant that a short row's stamp names, unless the clock shows that time twice.</summary>
internal sealed class StampPlacer(Field column)
{
    /// <param name="text">The cell, for messages.</param>
    /// <param name="day">The day, which says whether the stamp is an end.</param>
    /// <param name="time">The time of day.</param>
    /// <param name="length">The row's, if it gives an end beside this start.</param>
    public TimeReading Place(string text, NumberedDay day, ClockText time, Duration? length = null)
    {
        var endsDay = day.IsEnding && time is { Hour: NodaConstants.HoursPerDay, Minute: 0, HasSeconds: false };
        if (time.Hour >= NodaConstants.HoursPerDay && !endsDay)
        {
            return TimeReading.Refuse(column, TimeProblems.PastMidnight(text, day.Date));
        }

        var stamp = new Stamp(time.On(day.Date), day.IsEnding, length, time.Occurrence);
        var found = day.Zone.MapLocal(stamp.Local);
        if (found.Count == 2)
        {
            var isEdge = day.IsEnding && stamp.Local == found.LateInterval.IsoLocalStart;
            return Repeated(stamp, found, isEdge ? Occurrence.First : Occurrence.Unknown);
        }

        // A row that ends as the clock changes may be stamped by the clock that it began on.
        var before = day.IsEnding ? day.Zone.MapLocal(stamp.Local.PlusSeconds(-1)) : found;
        if (before.Count == 2)
        {
            return Repeated(stamp, before, Occurrence.Second);
        }

        if (found.Count == 1 || before.Count == 1)
        {
            var offset = (found.Count == 1 ? found : before).EarlyInterval.WallOffset;
            return new TimeReading(RowTime.OfShort(stamp.At(offset)));
        }

        var refused = TimeReading.Refuse(column, CellProblems.HourNeverWas(text, day.Date, day.Zone));
        return refused with { IsSpare = true, SkippedOn = day.Date };
    }

    private static TimeReading Repeated(Stamp stamp, ZoneLocalMapping twice, Occurrence whenAlone)
    {
        var repeated = new RepeatedStamp(
            stamp.At(twice.EarlyInterval.WallOffset),
            stamp.At(twice.LateInterval.WallOffset),
            twice.LateInterval.Start.InZone(twice.Zone),
            stamp.Occurrence
        );
        return new TimeReading(default) { Repeated = repeated with { WhenAlone = whenAlone } };
    }

    private readonly record struct Stamp(LocalDateTime Local, bool IsEnd, Duration? Length, Occurrence Occurrence)
    {
        public ShortTime At(Offset offset)
        {
            var instant = Local.WithOffset(offset).ToInstant();
            return Length is { } length ? ShortTime.From(instant, length) : ShortTime.At(instant, IsEnd);
        }
    }
}

using TariffDsl.Time;
using static NodaTime.NodaConstants;

namespace TariffDsl.Tables.Correcting;

/// <summary>A row of any length with its time in seconds, so that rows of all grains can be laid side by side.</summary>
/// <param name="Time">A row with no time has <see cref="SecondRange.Always"/>.</param>
/// <param name="Given">As it is stored, which for a row of mean power is the power.</param>
/// <param name="Origin">Where it is.</param>
internal readonly record struct TimedRow(SecondRange Time, decimal Given, RowId Origin)
{
    /// <summary>Set if it covers whole days.</summary>
    public DayRange? Days { get; init; }

    /// <summary>Set if it is a short row. A row with neither this nor days is an hour.</summary>
    public RowTraits? Traits { get; init; }

    public bool IsShort => Traits is not null;

    /// <summary>In the unit of its name.</summary>
    public decimal Value => Is(RowTraits.Power) ? Given * Time.Length / SecondsPerHour : Given;

    public static TimedRow Of(ShortRow row, CellStore store) =>
        new(new SecondRange(row.Start, row.End), store.Unpack(row.Packed), row.Origin) { Traits = row.Traits };

    public bool Is(RowTraits trait) => (Traits.GetValueOrDefault() & trait) != 0;

    /// <summary>Returns null, or the origin of the row that already gives its time.</summary>
    public RowId? AddTo(DataSeries series)
    {
        var packed = series.Store.Pack(Given);
        if (Traits is { } traits)
        {
            // Both its ends are known by now, so nothing is left to the stamps around it.
            var form = new RowForm((short)Time.Length, traits & ~(RowTraits.ByEnds | RowTraits.Uneven));
            return series.AddShort(Time.Start, form, packed, Origin);
        }

        return Days is { } days
            ? series.AddDays(days, packed, Origin)
            : series.AddHour(HourClock.HourOf(Time), packed, Origin);
    }

    /// <summary>Empty if it has no time.</summary>
    public string Label(TariffCalendar calendar)
    {
        if (Days is { } days)
        {
            return days == DayRange.Always ? "" : PeriodText.Format(days);
        }

        var start = ShortTime.Label(Time.Start, calendar);
        return IsShort && Time.Length != SecondsPerHour ? $"{start} for {ShortRow.DescribeLength(Time.Length)}" : start;
    }
}

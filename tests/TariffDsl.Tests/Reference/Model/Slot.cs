using NodaTime;
using NodaTime.Text;

namespace TariffDsl.Tests.Reference;

/// <summary>
/// One real stretch of time: some whole days, or some <see cref="Minutes"/> from <see cref="Clock"/>.
/// </summary>
internal sealed record Slot(Step Step, LocalDate First, LocalDate Last, OffsetDateTime? Clock = null, int Minutes = 0)
{
    private static readonly OffsetDateTimePattern HourPattern = OffsetDateTimePattern.CreateWithInvariantCulture(
        "uuuu-MM-dd'T'HH:mmo<m>"
    );

    /// <summary>When an hour or an interval starts.</summary>
    public Instant Start { get; } = Clock?.ToInstant() ?? default;

    public int DayCount => Period.DaysBetween(First, Last) + 1;

    public IEnumerable<LocalDate> Days => Enumerable.Range(0, DayCount).Select(First.PlusDays);

    /// <summary>As data and run options write it.</summary>
    public string Text =>
        Step switch
        {
            Step.Interval or Step.Hour => HourPattern.Format(Clock!.Value),
            Step.Day => Write(First),
            Step.Month => Write(First)[.."2030-01".Length],
            Step.Year => Write(First)[.."2030".Length],
            _ => $"{Write(First)}..{Write(Last)}",
        };

    public static Slot DayOf(LocalDate day) => new(Step.Day, day, day);

    public static Slot At(Step step, OffsetDateTime clock, int minutes) =>
        new(step, clock.Date, clock.Date, clock, minutes);

    public static Slot MonthOf(LocalDate day) =>
        new(Step.Month, day.With(DateAdjusters.StartOfMonth), day.With(DateAdjusters.EndOfMonth));

    public static string Write(LocalDate day) => LocalDatePattern.Iso.Format(day);

    // Cheaper than hashing every part, and cells are looked up all the time.
    public override int GetHashCode() => Clock is null ? HashCode.Combine(First, Last) : Start.GetHashCode();

    public bool Holds(LocalDate day) => First <= day && day <= Last;
}

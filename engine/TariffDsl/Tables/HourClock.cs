using System.Runtime.CompilerServices;
using TariffDsl.Time;
using static NodaTime.NodaConstants;

namespace TariffDsl.Tables;

/// <summary>
/// Finds the hour of the pack's clock that holds a second, without asking the time zone twice. For one thread.
/// </summary>
internal sealed class HourClock(TariffCalendar calendar)
{
    private readonly Dictionary<Hour, long> _starts = [];
    private SecondRange _last;

    /// <summary>The hour that starts where one of <see cref="HourHolding"/> does.</summary>
    public static Hour HourOf(SecondRange hour) => new((int)(hour.Start / SecondsPerHour));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SecondRange HourHolding(long second) => _last.Holds(second) ? _last : _last = Find(second);

    public SecondRange SecondsOf(Hour hour) => new(StartOf(hour), StartOf(hour + 1));

    public int SecondsPastHour(long second) => (int)(second - HourHolding(second).Start);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SecondRange Find(long second)
    {
        var hour = new Hour((int)(second / SecondsPerHour));
        var start = StartOf(hour);
        return start > second ? new SecondRange(StartOf(hour - 1), start) : new SecondRange(start, StartOf(hour + 1));
    }

    private long StartOf(Hour hour) =>
        _starts.TryGetValue(hour, out var start)
            ? start
            : _starts[hour] = ShortTime.SecondOf(calendar.StartOf(hour).ToInstant());
}

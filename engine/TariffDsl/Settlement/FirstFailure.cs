namespace TariffDsl.Settlement;

/// <summary>The earliest step of a run that is known to fail. No later one need be taken. Safe on any thread.</summary>
internal sealed class FirstFailure
{
    private readonly Lock _lock = new();
    private long _place = long.MaxValue;

    public bool IsBefore(int period, int step) => Volatile.Read(ref _place) < PlaceOf(period, step);

    public void Note(int period, int step)
    {
        lock (_lock)
        {
            Volatile.Write(ref _place, Math.Min(_place, PlaceOf(period, step)));
        }
    }

    private static long PlaceOf(int period, int step) => ((long)period * int.MaxValue) + step;
}

using NodaTime;
using TariffDsl.Tables;

namespace TariffDsl.Data.Mapping;

/// <summary>The clock change flag that a table gives each stamp that the clock shows only once.</summary>
internal sealed class ShortRowFlags
{
    private readonly Dictionary<long, string> _byStamp = [];
    private readonly Dictionary<ZonedDateTime, string?> _byChange = [];

    public void Add(ShortTime time, string flag) => _byStamp.TryAdd(time.Second, flag);

    /// <summary>That of the last stamp before a change; null if there is none.</summary>
    public string? Before(ZonedDateTime change)
    {
        if (!_byChange.TryGetValue(change, out var flag))
        {
            var second = ShortTime.SecondOf(change.ToInstant());
            var last = _byStamp.Keys.Where(stamp => stamp < second).DefaultIfEmpty().Max();
            _byChange[change] = flag = _byStamp.GetValueOrDefault(last);
        }

        return flag;
    }
}

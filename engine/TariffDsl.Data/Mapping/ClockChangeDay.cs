using NodaTime;
using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;
using TariffDsl.Tables;

namespace TariffDsl.Data.Mapping;

/// <summary>The most that any of a row's value cells holds.</summary>
internal enum RowContent
{
    Blank,
    Zero,
    Values,
}

/// <summary>A row that waits for the rest of its table.</summary>
internal sealed record WaitingRow(Row Row, RowId Origin, RowKey Key, UnplacedHour Hour, RowContent Content);

/// <summary>The unlabelled hours that one table gives for one day on which the clock changes.</summary>
internal sealed class ClockChangeDay
{
    private const int LastHour = 23;

    private readonly List<ZonedDateTime> _starts = [];
    private readonly HashSet<int> _filledNumbers = [];
    private readonly HashSet<RowKey> _keysOfRepeatedHour = [];
    private readonly int? _skippedHour;

    public ClockChangeDay(NumberedDay day)
    {
        Day = day;
        for (var start = day.Zone.AtStartOfDay(day.Date); start.Date == day.Date; start = start.PlusHours(1))
        {
            _starts.Add(start);
        }

        _skippedHour = Enumerable
            .Range(0, LastHour + 1)
            .Except(_starts.Select(start => start.Hour))
            .Cast<int?>()
            .FirstOrDefault();
    }

    public NumberedDay Day { get; }

    public IReadOnlyList<ZonedDateTime> Starts => _starts;

    public List<WaitingRow> Rows { get; } = [];

    /// <summary>
    /// Whether the rows so far show that hours beginning are not counted, so that most of them need not wait.
    /// </summary>
    public bool GoesByClock { get; private set; }

    public void Add(WaitingRow row)
    {
        Rows.Add(row);
        if (!Day.IsEnding && !GoesByClock && row.Content != RowContent.Blank)
        {
            GoesByClock = ShowsClock(row);
            _filledNumbers.Add(row.Hour.Number);
        }
    }

    /// <summary>The number of each of the day's hours, in order of time; null if the rows do not show it.</summary>
    public int[]? Numbers(HourNumbers? stated)
    {
        var numbering = new HourNumbering(_starts, Rows);
        return Day.IsEnding ? numbering.OfEndings(stated) : numbering.OfBeginnings(GoesByClock);
    }

    private bool ShowsClock(WaitingRow row)
    {
        var number = row.Hour.Number;
        if (_skippedHour is { } skipped)
        {
            var jumpsGap =
                number == skipped + 1 && _filledNumbers.Contains(skipped - 1) && !_filledNumbers.Contains(skipped);
            return jumpsGap || (number == LastHour && row.Content == RowContent.Values);
        }

        var isRepeated = row.Hour.ByClock is null && number <= LastHour;
        return number == HourNumbering.ExtraHour || (isRepeated && !_keysOfRepeatedHour.Add(row.Key));
    }
}

using NodaTime;
using TariffDsl.Rules;
using TariffDsl.Time;
using static NodaTime.NodaConstants;

namespace TariffDsl.Binding;

/// <summary>All that a table of bands can tell of a day.</summary>
/// <param name="Month">From 0.</param>
/// <param name="Weekday">From 0, which is Monday.</param>
/// <param name="Values">The day's value in each of the table's <see cref="BandTable.Sources"/>.</param>
internal readonly record struct DayKind(int Month, int Weekday, int[] Values)
{
    public static DayKind Of(LocalDate date, int[] values) => new(date.Month - 1, (int)date.DayOfWeek - 1, values);
}

/// <summary>That one of a table's sources has a value: a season, or 1 for a holiday.</summary>
internal readonly record struct DayTest(int Source, int Value);

/// <summary>A row of bands, with the tables that it names looked up.</summary>
internal sealed record BoundBandRow(BandRow Row, DayTest[] Seasons, DayTest[] Holidays, DayTest[] Exceptions)
{
    public bool Holds(DayKind day) =>
        Row.Months.Contains(day.Month)
        && (Row.Weekdays.Contains(day.Weekday) || MeetsAny(Holidays, day))
        && (Seasons.Length == 0 || MeetsAny(Seasons, day))
        && !MeetsAny(Exceptions, day);

    private static bool MeetsAny(DayTest[] tests, DayKind day)
    {
        foreach (var test in tests)
        {
            if (day.Values[test.Source] == test.Value)
            {
                return true;
            }
        }

        return false;
    }
}

internal sealed class BandTable(TableContents contents) : TimeTable(contents)
{
    private readonly int[] _values = [.. contents.Rows.Select(stated => stated.Value)];
    private BoundBandRow[] _rows = [];
    private IReadOnlyList<BoundUse> _uses = [];

    /// <summary>The tables of seasons and holidays that its rows name.</summary>
    public IReadOnlyList<Symbol> Sources { get; private set; } = [];

    public override IReadOnlyList<BoundUse> Uses => _uses;

    public int MinutesInStep { get; private set; } = MinutesPerHour;

    public static int MinutesIn(Grain grain, TariffCalendar calendar) =>
        grain switch
        {
            Grain.Interval => calendar.Intervals!.Minutes,
            Grain.Hour => MinutesPerHour,
            _ => MinutesPerDay,
        };

    /// <summary>Completes it, once every name in the pack is known.</summary>
    public void Resolve(BoundBandRow[] rows, IReadOnlyList<Symbol> sources, IReadOnlyList<BoundUse> uses, int minutes)
    {
        _rows = rows;
        _uses = uses;
        Sources = sources;
        MinutesInStep = minutes;
    }

    /// <summary>Room for the steps of a day on which the clocks do not change.</summary>
    public Allotment NewDay() => new(MinutesPerDay / MinutesInStep);

    /// <summary>Gives each step of a day to its row.</summary>
    public void Allot(DayKind day, Allotment steps)
    {
        steps.Clear();
        int? otherwise = null;
        for (var number = 0; number < _rows.Length; number++)
        {
            var row = _rows[number];
            if (row.Row.IsOtherwise)
            {
                otherwise = number;
            }
            else if (row.Holds(day))
            {
                steps.Give(number, row.Row.Minutes, MinutesInStep, _values);
            }
        }

        if (otherwise is { } rest)
        {
            steps.GiveRest(rest);
        }
    }
}

using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>
/// A place where a rule adds up power over time, which is sound only if the sum is then averaged or priced by the step.
/// </summary>
internal sealed record PowerSum(Rule Rule, Place Place, Unit Unit, Grain Step, Grain? Within);

/// <summary>
/// What is known of the time in a value's unit. A formula can often be read in more than one way: 12 may be a plain
/// number or the months in a year, and a month's use may be kWh or kWh/month. A rule is a trap only if no reading of it
/// is sound.
/// </summary>
/// <param name="Unit">The rest of its unit.</param>
/// <param name="Readings">Each way to read its time. With none, nothing is known and it fits everywhere.</param>
internal sealed record TimeMeasure(PowerUnit Unit, IReadOnlyList<TimeUnit> Readings)
{
    private const int MostReadings = 200;

    public static TimeMeasure Plain { get; } = new(PowerUnit.None, [TimeUnit.None]);

    public static TimeMeasure Unknown { get; } = new(PowerUnit.None, []);

    /// <summary>The unit per time that the editor wrote, and that this value is built on.</summary>
    public string? StatedRate { get; init; }

    public PowerSum? PowerSum { get; init; }

    /// <summary>Whether it is a number without a unit, which takes that of whatever it is added to.</summary>
    public bool IsBare { get; init; }

    public bool IsUnknown => Readings.Count == 0;

    /// <summary>Whether its time must come out right. Format 1 lets <c>5 USD * days(P)</c> be an amount.</summary>
    public bool IsBinding => !IsUnknown && (StatedRate is not null || PowerSum is not null);

    public bool CanBeTimeless => Readings.Contains(TimeUnit.None);

    /// <summary>The lengths of time that it can be read as being per.</summary>
    public IEnumerable<Grain> Pers => Readings.Select(reading => reading.Per).OfType<Grain>();

    /// <summary>Whether it is an amount for one step of a grain.</summary>
    public bool IsAmountFor(Grain grain) => CanBeTimeless || Readings.Contains(TimeUnit.OnePer(grain));

    public TimeMeasure Reading(IEnumerable<TimeUnit> readings)
    {
        var distinct = new List<TimeUnit>();
        foreach (var reading in readings)
        {
            if (distinct.Contains(reading))
            {
                continue;
            }

            distinct.Add(reading);
            if (distinct.Count > MostReadings)
            {
                return this with { Readings = [] };
            }
        }

        return this with
        {
            Readings = distinct,
        };
    }

    /// <summary>The same unit, with nothing known of its time.</summary>
    public TimeMeasure Forgotten() => new(Unit, []);
}

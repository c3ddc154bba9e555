using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>One factor of a chain of * and /.</summary>
internal sealed record TimeFactor(BoundExpression Expression, TimeMeasure Measure, bool Divides);

/// <summary>The time in the unit of a number, a product or a quotient.</summary>
internal static class TimeProducts
{
    // Wide enough for a year of 360 days, and for a month of 30 or 31.
    private const decimal Tolerance = 0.025m;

    private static readonly UsualLength[] UsualLengths =
    [
        new(Grain.Hour, 1),
        new(Grain.Day, 24),
        new(Grain.Week, 168),
        new(Grain.Month, 730),
        new(Grain.Quarter, 2190),
        new(Grain.Year, 8760),
    ];

    private static readonly StepCount[] StepCounts = [.. AllStepCounts()];

    /// <summary>A value in a unit as it was written.</summary>
    public static TimeMeasure Stated(Unit unit) =>
        new(PowerUnit.Of(unit), [unit.Time]) { StatedRate = unit.Time.IsRate ? unit.Time.Describe(unit) : null };

    /// <summary>A number. Both 12 and <c>12 months</c> may stand for the months in a year.</summary>
    public static TimeMeasure Number(decimal value, Unit? unit)
    {
        var measure = Stated(unit ?? Unit.None) with { IsBare = unit is null };
        if (unit is { IsNone: false })
        {
            return measure;
        }

        var time = measure.Readings[0];
        var factors = FactorsNear(value)
            .Where(factor => Array.TrueForAll(time.Grains, grain => factor.PowerOf(grain) == time.PowerOf(grain)));
        return measure.Reading([.. factors, time]);
    }

    /// <summary>A chain of * and /, from left to right.</summary>
    public static TimeMeasure Of(List<TimeFactor> factors)
    {
        var remaining = factors.ToList();
        foreach (var whole in factors.Where(factor => factor.Divides))
        {
            if (remaining.Find(part => !part.Divides && IsShare(part.Measure, whole.Measure)) is { } part)
            {
                remaining.Remove(part);
                remaining.Remove(whole);
            }
        }

        var one = TimeMeasure.Plain with { IsBare = remaining.Count == factors.Count };
        return remaining.Aggregate(one, Apply);
    }

    private static TimeMeasure Apply(TimeMeasure product, TimeFactor factor)
    {
        if (!factor.Divides)
        {
            return Multiply(product, factor.Measure);
        }

        if (product.PowerSum is null || !TimeSums.IsCount(factor.Expression))
        {
            return Divide(product, factor.Measure);
        }

        // Peaks that are added up and divided by their number are an average.
        return product.StatedRate is null ? new TimeMeasure(product.Unit, [TimeUnit.None]) : product.Forgotten();
    }

    // One party's use over everyone's, for the same time, is a plain number.
    private static bool IsShare(TimeMeasure part, TimeMeasure whole)
    {
        if (part.IsUnknown || part.Unit.Named.IsNone || part.Unit != whole.Unit)
        {
            return false;
        }

        return part.Pers.Any() ? part.Pers.SequenceEqual(whole.Pers) : part.Readings.SequenceEqual(whole.Readings);
    }

    private static TimeMeasure Multiply(TimeMeasure left, TimeMeasure right)
    {
        var unit = left.Unit * right.Unit;
        if (TurnsIntoEnergy(left, right) || TurnsIntoEnergy(right, left))
        {
            return new TimeMeasure(unit, []);
        }

        var readings = left.Readings.SelectMany(a => right.Readings.Select(b => a * b));
        var hoursTakenUp = left.Unit.Hours + right.Unit.Hours - unit.Hours;
        return Combine(left, right, unit).Reading(WithHoursTakenUp(readings, hoursTakenUp));
    }

    private static TimeMeasure Divide(TimeMeasure left, TimeMeasure right)
    {
        var unit = left.Unit / right.Unit;
        var readings = left.Readings.SelectMany(a => right.Readings.Select(b => a / b));
        if (IsCostOverVolume(left, right))
        {
            readings = readings.Append(TimeUnit.None);
        }

        var hoursTakenUp = left.Unit.Hours - right.Unit.Hours - unit.Hours;
        return Combine(left, right, unit).Reading(WithHoursTakenUp(readings, hoursTakenUp));
    }

    private static IEnumerable<TimeUnit> FactorsNear(decimal value) =>
        StepCounts.Where(count => value >= count.Least && value <= count.Most).Select(count => count.Unit);

    private static IEnumerable<StepCount> AllStepCounts() =>
        from step in UsualLengths
        from within in UsualLengths
        where step != within
        select StepCount.Of(step, within);

    private static TimeMeasure Combine(TimeMeasure left, TimeMeasure right, PowerUnit unit) =>
        new(unit, [])
        {
            StatedRate = left.StatedRate ?? right.StatedRate,
            PowerSum = left.PowerSum ?? right.PowerSum,
            IsBare = left.IsBare && right.IsBare,
        };

    // The hour in kWh / 1 hour has gone into the kW.
    private static IEnumerable<TimeUnit> WithHoursTakenUp(IEnumerable<TimeUnit> readings, int hours)
    {
        var gone = hours > 0 ? TimeUnit.Of(Grain.Hour) : TimeUnit.OnePer(Grain.Hour);
        return hours == 0 ? readings : readings.SelectMany(reading => new[] { reading / gone, reading });
    }

    // Hourly MW, added up, times 1 hour or 1 MWh/MW.
    private static bool TurnsIntoEnergy(TimeMeasure sum, TimeMeasure factor) =>
        sum.PowerSum is not null
        && (
            factor.Readings.Contains(TimeUnit.Of(Grain.Hour))
            || factor.Unit.Named.Above.Any(word => UnitName.Read(word).IsEnergy)
        );

    // A yearly cost over a forecast in MWh is a price: the forecast is for the same year.
    private static bool IsCostOverVolume(TimeMeasure cost, TimeMeasure volume) =>
        cost.IsBinding
        && volume.Readings is [{ IsNone: true }]
        && volume.Unit.Named is { Above: [var word], Below: [] }
        && UnitName.Read(word).IsEnergy;

    private sealed record UsualLength(Grain Grain, decimal Hours);

    /// <summary>The numbers that may stand for the steps in another length of time, such as the days in a year.</summary>
    private sealed record StepCount(TimeUnit Unit, decimal Least, decimal Most)
    {
        public static StepCount Of(UsualLength step, UsualLength within)
        {
            var count = within.Hours / step.Hours;
            return new(TimeUnit.Steps(step.Grain, within.Grain), count * (1 - Tolerance), count * (1 + Tolerance));
        }
    }
}

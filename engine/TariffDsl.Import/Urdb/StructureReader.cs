using System.Text.Json;

namespace TariffDsl.Import.Urdb;

/// <summary>Reads a record's rate structures with their schedules.</summary>
internal sealed class StructureReader(FieldSet fields, List<Remark> unbilled)
{
    private const int MostTiers = 50;
    private const int MostPeriods = 2 * Schedule.Cells;

    /// <summary>A structure whose periods go by the hour. A schedule with no weekend of its own names one field twice.</summary>
    public RateStructure? ByHour(string name, string weekdayName, string weekendName)
    {
        if (Periods(name) is not { } periods)
        {
            fields.Take(weekdayName);
            fields.Take(weekendName);
            return null;
        }

        var weekdays = Hours(weekdayName, name, periods.Count);
        var weekends = weekendName == weekdayName ? weekdays : Hours(weekendName, name, periods.Count);
        return Checked(new RateStructure(name, periods, new Schedule(weekdays, weekends)));
    }

    public RateStructure? ByMonth(string name, string monthsName)
    {
        var months = fields.Take(monthsName);
        if (Periods(name) is not { } periods)
        {
            return null;
        }

        if (months is not { } given)
        {
            return periods.Count == 1
                ? Checked(new RateStructure(name, periods, Schedule.Constant))
                : throw NoSchedule(monthsName, name);
        }

        var schedule = Schedule.ByMonth(given.Months().ConvertAll(month => Period(month, name, periods.Count)));
        return Checked(new RateStructure(name, periods, schedule));
    }

    private static int Period(Field cell, string structure, int periods) =>
        cell.Whole(periods - 1, $"name a period of {structure}, from 0 to {periods - 1}");

    private RateStructure Checked(RateStructure structure)
    {
        for (var period = 0; period < structure.Periods.Count; period++)
        {
            if (structure.Periods[period].Count == 0 && structure.Schedule.MonthsOf(period).Count > 0)
            {
                throw UrdbProblems.BadField(
                    fields.Place,
                    $"{structure.Field}[{period}]",
                    "has no tiers",
                    "give the period a rate"
                );
            }
        }

        return structure;
    }

    private List<IReadOnlyList<Tier>>? Periods(string name)
    {
        if (fields.Take(name) is not { } structure)
        {
            return null;
        }

        var periods = structure.Items();
        if (periods.Count > MostPeriods)
        {
            throw structure.WrongLength(periods.Count, $"a schedule can name at most {MostPeriods} periods");
        }

        var isEnergy = name == RecordReader.EnergyField;
        return periods.ConvertAll<IReadOnlyList<Tier>>(period => Tiers(period, isEnergy));
    }

    private List<Tier> Tiers(Field period, bool isEnergy)
    {
        var tiers = period.Items();
        return tiers.Count <= MostTiers
            ? tiers.ConvertAll(tier => ReadTier(tier, isEnergy))
            : throw period.WrongLength(tiers.Count, $"a period may have at most {MostTiers} tiers");
    }

    private Tier ReadTier(Field field, bool isEnergy)
    {
        var cells = new FieldSet(field);
        var max = cells.Take("max") is { IsEndless: false } bound ? bound.NotNegative() : (decimal?)null;
        var scale = isEnergy ? cells.Take("unit")?.OneOf(UnitNames.Energy) : null;
        var rate = cells.Take("rate")?.Number();
        var adjustment = cells.Take("adj")?.Number();
        var sell = isEnergy ? cells.Number("sell") : 0;
        if (rate is null && adjustment is null)
        {
            unbilled.Add(new Remark(field.Name, "it has no rate, so its price is taken as 0"));
        }

        unbilled.AddRange(cells.Untaken.Select(left => new Remark(PlainText.Of(left.Name), left.Words())));
        return new Tier(max, max is null ? default : scale ?? default, rate ?? 0, adjustment ?? 0, sell);
    }

    private int[] Hours(string name, string structure, int periods)
    {
        var cells = new int[Schedule.Cells];
        if (fields.Take(name) is not { } schedule)
        {
            return periods == 1 ? cells : throw NoSchedule(name, structure);
        }

        var next = 0;
        foreach (var month in schedule.Months())
        {
            if (month.Value.ValueKind != JsonValueKind.Array || month.Value.GetArrayLength() != Schedule.HoursInDay)
            {
                throw month.WrongLength(month.Items().Count, "give 24, one for each hour from midnight");
            }

            foreach (var hour in month.Value.EnumerateArray())
            {
                // A cell is given a name only if it is unusual, since a record has hundreds.
                var period = 0;
                var isUsual =
                    hour.ValueKind == JsonValueKind.Number
                    && hour.TryGetInt32(out period)
                    && period >= 0
                    && period < periods;
                cells[next] = isUsual ? period : Period(month.Items()[next % Schedule.HoursInDay], structure, periods);
                next++;
            }
        }

        return cells;
    }

    private TariffException NoSchedule(string name, string structure) =>
        UrdbProblems.Missing(fields.Place, name, $"it must say when each period of {structure} holds");
}

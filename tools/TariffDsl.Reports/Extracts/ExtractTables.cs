using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Queries;
using TariffDsl.Reports.Plain;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Reports.Extracts;

internal sealed record ExtractTable(string Name, Grid Grid);

/// <summary>Lays an extract out as tables that the data reader takes as they are.</summary>
internal sealed class ExtractTables(Extract extract)
{
    private static readonly Grain[] CalendarGrains = [Grain.Day, Grain.Month, Grain.Quarter, Grain.Year];

    private readonly TariffCalendar _calendar = extract.Statement.Calculation.Pack.Calendar;

    public IEnumerable<ExtractTable> All()
    {
        if (OfCycles() is { } cycles)
        {
            yield return cycles;
        }

        foreach (var values in extract.Values.GroupBy(value => new Shape(value.Symbol, GrainOf(value.Time))))
        {
            yield return OfValues(values.Key, values);
        }

        if (!extract.HasOwnValues)
        {
            yield return OfParty();
        }

        foreach (var entries in extract.Attributes.GroupBy(entry => entry.Attribute))
        {
            yield return OfAttribute(entries.Key, entries);
        }
    }

    /// <summary>The party's reading cycles; null if the run had none.</summary>
    private ExtractTable? OfCycles()
    {
        if (extract.Statement.Calculation.Cycles is not { } plan)
        {
            return null;
        }

        var rows = plan.ByParty[extract.Party]
            .Select(cycle => new GridCell[] { cycle.Party, cycle.Days.First.ToString(), cycle.Days.Last.ToString() });
        return new ExtractTable("cycles", new Grid([extract.Statement.PartyName, "start", "end"], rows));
    }

    private static ExtractTable OfAttribute(DimensionAttribute attribute, IEnumerable<ExtractedAttribute> entries)
    {
        var rows = entries.Select(entry => new GridCell[] { entry.Member, entry.Value });
        var grid = new Grid([attribute.Owner.Name, attribute.Name], rows);
        return new ExtractTable($"{attribute.Owner.Name}-{attribute.Name}", grid);
    }

    private ExtractTable OfParty()
    {
        var column = extract.Statement.PartyName;
        GridCell[] row = [extract.Party];
        return new ExtractTable($"{column}-list", new Grid([column], [row]));
    }

    private ExtractTable OfValues(Shape shape, IEnumerable<ExtractedValue> values)
    {
        var name = shape.Symbol.Name;
        var columns = shape.Symbol.Dimensions.Select(dimension => dimension.Name).ToList();
        if (shape.Grain is { } grain)
        {
            name += $"-by-{grain.Noun()}";
            columns.Add(grain.Noun());
        }

        columns.Add(shape.Symbol.Name);
        return new ExtractTable(name, new Grid(columns, values.Select(value => RowOf(value, shape.Grain))));
    }

    private List<GridCell> RowOf(ExtractedValue value, Grain? grain)
    {
        var row = value.Members.Select(member => new GridCell(member)).ToList();
        if (grain is not null)
        {
            row.Add(grain == Grain.Period ? value.Time.Days.ToString() : value.Time.Label(_calendar));
        }

        row.Add(new GridCell(Numbers.Exact(value.Value), value.Value));
        return row;
    }

    private Grain? GrainOf(Extent time)
    {
        if (time == Extent.Always)
        {
            return null;
        }

        if (time.Interval is not null)
        {
            return Grain.Interval;
        }

        return time.IsHour ? Grain.Hour : CalendarGrains.FirstOrDefault(grain => IsOne(grain, time.Days), Grain.Period);
    }

    private bool IsOne(Grain grain, DayRange days) => _calendar.DaysAround(grain, days.First) == days;

    /// <summary>What the values of one table share. The grain is null for values that hold for all time.</summary>
    private sealed record Shape(Symbol Symbol, Grain? Grain);
}

using TariffDsl.Binding;
using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;
using TariffDsl.Data.Values;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>Recognizes a table with a column for each hour, and lays it out as if it had a row for each.</summary>
internal sealed class HourColumnFinder(
    Row header,
    SourceLocation place,
    SourceSettings settings,
    LoadContext context,
    List<Diagnostic> errors
)
{
    private const int ShortestDay = 23;
    private const int MostHourColumns = 26;

    /// <summary>
    /// The columns that only their headers show to be hours; none unless there is a day of them and no other hour or
    /// value.
    /// </summary>
    public List<Field> Unmapped()
    {
        var fields = Field.AllIn(header);
        if (fields.Count < ShortestDay || settings.OtherColumns is not null)
        {
            return [];
        }

        var hours = fields.FindAll(IsUnmappedHour);
        var hasOwnRows = fields
            .Select(MeaningOf)
            .Any(meaning => meaning?.Symbol is not null || meaning?.IsHour == true);
        var isDay = hours
            .GroupBy(field => HourHeader.Read(field.Header)!.Name)
            .Any(named => named.Count() is >= ShortestDay and <= MostHourColumns);
        var isDated =
            fields.Exists(field => MeaningOf(field)?.Time == TimeRole.Day)
            || settings.Constants.Any(constant => TimeOf(constant.Name) == TimeRole.Day);
        var isGrid = isDay && isDated && !hasOwnRows;
        return isGrid ? hours : [];
    }

    /// <summary>
    /// Replaces the columns of hours by one of hours and one for each name. Null if there are none, or they are
    /// refused.
    /// </summary>
    public HourColumns? Gather(List<Column> columns, List<Field> unmapped)
    {
        var mapped = columns.FindAll(column => HourRoleOf(column.Rule) is not null);
        columns.RemoveAll(mapped.Contains);
        var hourly = unmapped.Count > 0 ? Name(unmapped, columns) : mapped;
        if (hourly.Count == 0 || ReportStrays(hourly, columns))
        {
            return null;
        }

        var series = hourly.GroupBy(SeriesOf).Select(group => group.ToList()).ToList();
        var hours = HoursOf(series[0]);
        if (series.Find(other => !HoursOf(other).SequenceEqual(hours)) is { } odd)
        {
            errors.Add(DataProblems.RepeatedColumn(place, series[0][0].Field.Header, odd[0].Field.Header));
            return null;
        }

        columns.Add(HourColumnFor(series[0], hours));
        columns.AddRange(series.Select(one => one[0] with { Rule = WithoutHour(one[0].Rule) }));
        return new HourColumns(header.Cells.Length, hours, series.ConvertAll(PlacesOf));
    }

    private static int[] PlacesOf(List<Column> columns) => [.. columns.Select(column => column.Field.Column)];

    // A unit in brackets is the values', and is not to be taken for the hours' zone.
    private static string WithoutRemarks(string headers) => HeaderParts.AtLastBrackets(headers).Name;

    private static string SeriesOf(Column column)
    {
        var members = column.Rule?.For.Select(constant => constant.Value) ?? [];
        var unit = column.Rule?.Unit?.Text ?? HeaderParts.AtLastBrackets(column.Field.Header).Unit;
        return string.Join('\u001F', [column.Meaning.Name, unit, $"{column.Rule?.Times}", .. members]);
    }

    private static List<string> HoursOf(List<Column> columns) =>
        columns.ConvertAll(column => HourHeader.Read(column.Field.Header)!.Hour);

    private bool IsUnmappedHour(Field field) =>
        settings.RuleFor(field.Header) is null && MeaningOf(field) is null && HourHeader.Read(field.Header) is not null;

    /// <summary>Refuses the columns of values that name no hour. True if there are any.</summary>
    private bool ReportStrays(List<Column> hourly, List<Column> others)
    {
        var strays = hourly.FindAll(column => HourHeader.Read(column.Field.Header) is null);
        strays.AddRange(others.Where(column => column.Meaning.Symbol is not null));
        errors.AddRange(strays.Select(column => TimeProblems.NotAnHourHeader(place, column.Field.Header)));
        return strays.Count > 0;
    }

    /// <summary>The column of hours that each row gains, after the table's own.</summary>
    private Column HourColumnFor(List<Column> series, List<string> hours)
    {
        var name = WithoutRemarks($"{series[0].Field.Header} to {series[^1].Field.Header}");
        var meaning = new Meaning("hour") { Time = RoleOf(series[0], hours), IsInterval = NamesIntervals(series[0]) };
        return new Column(new Field(name, header.Cells.Length), meaning);
    }

    private bool NamesIntervals(Column column) =>
        column.Rule?.HeaderIs.Any(name => context.Names.Find(name.Text) is [{ IsInterval: true }]) == true;

    private TimeRole RoleOf(Column first, List<string> hours)
    {
        if (HourRoleOf(first.Rule) is { } stated && stated != TimeRole.Hour)
        {
            return stated;
        }

        var startsAfterMidnight = ClockText.Parse(hours[0]) is { Hour: <= 1, IsMidnight: false, Zone: "" };
        var endsAtMidnight = startsAfterMidnight && ClockText.Parse(hours[^1]) is { IsMidnight: true };
        return HourHeader.Read(first.Field.Header)!.Side ?? (endsAtMidnight ? TimeRole.HourEnding : TimeRole.Hour);
    }

    private List<Column> Name(List<Field> fields, List<Column> others)
    {
        var named = new List<Column>();
        foreach (var group in fields.GroupBy(field => HourHeader.Read(field.Header)!.Name))
        {
            var meanings = group.Key.Length > 0 ? context.Names.Find(group.Key) : OnlyFittingInput(others);
            if (meanings is [{ Symbol.TakesData: true } meaning])
            {
                named.AddRange(group.Select(field => new Column(field, meaning)));
            }
            else
            {
                errors.Add(TimeProblems.HourColumnsUnnamed(place, group.First().Header));
            }
        }

        return named;
    }

    private IReadOnlyList<Meaning> OnlyFittingInput(List<Column> others)
    {
        var dimensions = others.Select(column => column.Meaning.Dimension).OfType<Dimension>().ToHashSet();
        var fitting = context
            .Pack.Symbols.Where(symbol =>
                symbol is { Kind: SymbolKind.Input, Grain: Grain.Hour } && dimensions.SetEquals(symbol.Dimensions)
            )
            .ToList();
        if (fitting is not [var only])
        {
            return [];
        }

        context.ReportOnce($"hour columns {only.Name}", () => TimeProblems.HourColumnsTakenAs(place, only.Name));
        return context.Names.Find(only.Name);
    }

    private ColumnRule? WithoutHour(ColumnRule? rule) =>
        rule is null ? null : rule with { HeaderIs = [.. rule.HeaderIs.Where(name => TimeOf(name)?.IsHour() != true)] };

    private TimeRole? HourRoleOf(ColumnRule? rule) =>
        rule?.HeaderIs.Select(TimeOf).FirstOrDefault(role => role?.IsHour() == true);

    private TimeRole? TimeOf(YamlScalar name) => context.Names.Find(name.Text) is [var meaning] ? meaning.Time : null;

    private Meaning? MeaningOf(Field field)
    {
        var name = settings.RuleFor(field.Header) is { } rule
            ? rule.Targets.Select(target => target.Text).FirstOrDefault("")
            : HeaderParts.AtLastBrackets(field.Header).Name;
        return context.Names.Find(name) is [var meaning, ..] ? meaning : null;
    }
}

using static NodaTime.NodaConstants;

namespace TariffDsl.Rules;

/// <summary>Reads one row of a table of bands. The tables that it names are looked up when it is bound.</summary>
internal sealed class BandRowReader(YamlFields fields, List<Diagnostic> problems)
{
    public static BandRow? Read(YamlNode row, List<Diagnostic> problems)
    {
        if (YamlFields.Of(row, RuleKeys.BandRow, problems) is not { HasUnknownKeys: false } fields)
        {
            return null;
        }

        return fields.Scalar("band") is { } band ? new BandRowReader(fields, problems).Read(band) : null;
    }

    private static Stretch? ReadWeekdays(string text) =>
        CycleNames.Weekdays.ReadRange(
            text.ToLowerInvariant() switch
            {
                "weekdays" => "Mon-Fri",
                "weekends" => "Sat-Sun",
                _ => text,
            }
        );

    private BandRow Read(YamlScalar band)
    {
        var isOtherwise = fields.Flag("otherwise");
        var narrowing = RuleKeys.BandRow.Optional.FirstOrDefault(key => key != "otherwise" && fields[key] is not null);
        if (isOtherwise && narrowing is not null)
        {
            problems.Add(RowFormProblems.OtherwiseWithCell(fields[narrowing]!.Span, narrowing));
        }

        if (string.IsNullOrWhiteSpace(band.Text))
        {
            problems.Add(FileProblems.NoValue(band.Span, "band"));
        }

        var days = ItemsOf("days");
        var weekdays = days.Select(item => ReadWeekdays(item.Text)).OfType<Stretch>();
        return new BandRow(band)
        {
            Seasons = ItemsOf("season"),
            Months = ReadMonths() ?? BandRow.AllMonths,
            Weekdays = days.Count == 0 ? BandRow.AllWeekdays : new Ring(DaysPerWeek, weekdays),
            Holidays = days.FindAll(item => ReadWeekdays(item.Text) is null),
            Exceptions = ItemsOf("except"),
            Minutes = ReadHours() ?? BandRow.AllMinutes,
            IsOtherwise = isOtherwise,
        };
    }

    private Ring? ReadMonths() =>
        ReadRing("months", CycleNames.Months.Count, CycleNames.Months.ReadRange, RowFormProblems.NotMonths);

    private Ring? ReadHours() => ReadRing("hours", MinutesPerDay, ClockTimes.ReadRange, RowFormProblems.NotHours);

    private Ring? ReadRing(string key, int size, Func<string, Stretch?> read, Func<RowItem, Diagnostic> refuse)
    {
        var stretches = new List<Stretch>();
        foreach (var item in ItemsOf(key))
        {
            if (read(item.Text) is { } stretch)
            {
                stretches.Add(stretch);
            }
            else
            {
                problems.Add(refuse(item));
            }
        }

        return stretches.Count == 0 ? null : new Ring(size, stretches);
    }

    // A cell that is left out holds every time, so one that is left empty must not pass for it.
    private List<RowItem> ItemsOf(string key)
    {
        if (fields[key] is YamlScalar { IsBlank: true } or YamlList { Items: [] })
        {
            problems.Add(FileProblems.NoValue(fields[key]!.Span, key));
        }

        return [.. fields.Scalars(key).SelectMany(RowItem.In)];
    }
}

using TariffDsl.Diagnostics;

namespace TariffDsl.Rules;

/// <summary>Reads a table of holidays, seasons or bands.</summary>
internal sealed class TimeTableReader(TimeTableKind kind, List<Diagnostic> problems)
{
    public TimeTableDeclaration Read(Head head, YamlNode table)
    {
        var isLongForm = table is YamlMap map && map.HasAnyOf("rows");
        var fields = isLongForm ? YamlFields.Of(table, RuleKeys.TimeTable, problems) : null;
        var rows = ReadRows(head, fields?["rows"] ?? table).TakeWhile(_ => problems.Count <= Limits.RuleErrors);
        var wording = DeclarationReader.WordingOf(fields);
        return new TimeTableDeclaration(
            head,
            wording,
            kind,
            [.. rows.OfType<TimeRow>()],
            fields?.Flag("output") ?? false
        );
    }

    private IEnumerable<TimeRow?> ReadRows(Head head, YamlNode rows)
    {
        if (kind == TimeTableKind.Bands && rows is YamlList { Items: [_, ..] } list)
        {
            return list.Items.Select(row => BandRowReader.Read(row, problems));
        }

        if (kind != TimeTableKind.Bands && rows is YamlMap { Entries: [_, ..] } map)
        {
            return map.Entries.Select(ReadNamedRow);
        }

        problems.Add(RowFormProblems.NoRows(head, kind));
        return [];
    }

    private TimeRow? ReadNamedRow(YamlEntry entry)
    {
        var values = entry.Value is YamlList list ? list.Items : [entry.Value];
        var hasValues = values.Count > 0 && values.All(value => value is YamlScalar { IsBlank: false });
        if (!hasValues || string.IsNullOrWhiteSpace(entry.Key.Text))
        {
            problems.Add(RowFormProblems.NoTimes(entry, kind));
            return null;
        }

        if (RuleKeys.TimeTable.Optional.Contains(entry.Key.Text))
        {
            problems.Add(RowFormProblems.WordingAmongRows(entry.Key));
            return null;
        }

        var texts = values.Cast<YamlScalar>();
        return kind == TimeTableKind.Holidays ? ReadHoliday(entry.Key, texts) : ReadSeason(entry.Key, texts);
    }

    private HolidayRow ReadHoliday(YamlScalar name, IEnumerable<YamlScalar> rules) =>
        new(name, [.. rules.Select(rule => HolidayGrammar.Read(rule, problems)).OfType<HolidayRule>()]);

    private SeasonRow ReadSeason(YamlScalar name, IEnumerable<YamlScalar> ranges)
    {
        var days = new List<Stretch>();
        foreach (var item in ranges.SelectMany(RowItem.In))
        {
            if (YearDay.ReadRange(item.Text) is { } stretch)
            {
                days.Add(stretch);
            }
            else
            {
                problems.Add(RowFormProblems.NotDaysOfYear(item));
            }
        }

        return new SeasonRow(name, new Ring(YearDay.Count, days));
    }
}

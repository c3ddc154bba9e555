using static NodaTime.NodaConstants;

namespace TariffDsl.Rules;

/// <summary>What sort of table it is: the key that lists such tables, and the headings of its columns.</summary>
internal sealed record TimeTableKind(string Key, IReadOnlyList<string> Columns)
{
    public static TimeTableKind Holidays { get; } = new("holidays", ["holiday", "date"]);

    public static TimeTableKind Seasons { get; } = new("seasons", ["season", "days"]);

    public static TimeTableKind Bands { get; } =
        new("bands", ["band", "season", "months", "days", "except", "hours", "otherwise"]);

    public static IReadOnlyList<TimeTableKind> All { get; } = [Holidays, Seasons, Bands];

    /// <summary>What one row names.</summary>
    public string Noun => Columns[0];

    public override string ToString() => $"a table of {Key}";
}

internal sealed record TimeTableDeclaration(
    Head Head,
    Wording Wording,
    TimeTableKind Kind,
    IReadOnlyList<TimeRow> Rows,
    bool IsOutput
) : NamedDeclaration(Head, Wording);

/// <summary>A row of a table of holidays, seasons or bands.</summary>
internal abstract class TimeRow(YamlScalar source)
{
    /// <summary>Where its name was written.</summary>
    public YamlScalar Source => source;

    public string Name { get; } = source.Text.Trim();

    /// <summary>A text for each column, the same however it was written; empty for a cell that is left out.</summary>
    public IReadOnlyList<string> Cells => field ??= [Name, .. OtherCells()];

    /// <summary>The whole row on one line.</summary>
    public string Text => $"{Name}: {Times}";

    /// <summary>The times that it holds, in words.</summary>
    public virtual string Times => Cells[1];

    protected abstract string[] OtherCells();
}

internal sealed class HolidayRow(YamlScalar source, IReadOnlyList<HolidayRule> rules) : TimeRow(source)
{
    public IReadOnlyList<HolidayRule> Rules => rules;

    protected override string[] OtherCells() =>
        [string.Join(" and ", rules.Select(rule => rule.Text).Distinct().Order(StringComparer.Ordinal))];
}

/// <summary>Its days are counted as by <see cref="YearDay.Place"/>.</summary>
internal sealed class SeasonRow(YamlScalar source, Ring days) : TimeRow(source)
{
    public Ring Days => days;

    protected override string[] OtherCells() => [string.Join(", ", days.Describe(YearDay.Describe))];
}

internal sealed class BandRow(YamlScalar source) : TimeRow(source)
{
    /// <summary>What stands between a season and its table, in <c>Summer of Season</c>.</summary>
    public const string SeasonOfTable = " of ";

    public static Ring AllMonths { get; } = Ring.Whole(CycleNames.Months.Count);

    public static Ring AllWeekdays { get; } = Ring.Whole(DaysPerWeek);

    public static Ring AllMinutes { get; } = Ring.Whole(MinutesPerDay);

    /// <summary>Empty if it holds in every season.</summary>
    public required IReadOnlyList<RowItem> Seasons { get; init; }

    public required Ring Months { get; init; }

    public required Ring Weekdays { get; init; }

    /// <summary>The tables of holidays whose days it holds besides <see cref="Weekdays"/>.</summary>
    public required IReadOnlyList<RowItem> Holidays { get; init; }

    /// <summary>The tables of holidays whose days it leaves out.</summary>
    public required IReadOnlyList<RowItem> Exceptions { get; init; }

    public required Ring Minutes { get; init; }

    public required bool IsOtherwise { get; init; }

    /// <summary>Where it writes the names of other tables.</summary>
    public IEnumerable<RowItem> Tables => [.. Holidays, .. Exceptions, .. Seasons.Select(TableIn).OfType<RowItem>()];

    public override string Times
    {
        get
        {
            if (IsOtherwise)
            {
                return "otherwise";
            }

            var stated = Cells.Zip(TimeTableKind.Bands.Columns, Phrase).Skip(1).Where(phrase => phrase != "").ToList();
            return stated.Count == 0 ? "at all times" : string.Join(", ", stated);

            static string Phrase(string cell, string column) =>
                column == "except" && cell != "" ? $"except {cell}" : cell;
        }
    }

    protected override string[] OtherCells() =>
        [
            Listed(InOrder(Seasons)),
            Months.IsWhole ? "" : Listed(Months.Describe(CycleNames.Months.Describe)),
            Weekdays.IsWhole ? "" : Listed([.. Weekdays.Describe(CycleNames.Weekdays.Describe), .. InOrder(Holidays)]),
            Listed(InOrder(Exceptions)),
            Minutes.IsWhole ? "" : Listed(Minutes.Describe(ClockTimes.Describe)),
            IsOtherwise ? "true" : "",
        ];

    private static RowItem? TableIn(RowItem season) =>
        season.Text.Split(SeasonOfTable) is [_, .., var table] ? season.Tail(table.Length) : null;

    private static IEnumerable<string> InOrder(IEnumerable<RowItem> items) =>
        items.Select(item => item.Text).Distinct().Order(StringComparer.Ordinal);

    private static string Listed(IEnumerable<string> items) => string.Join(", ", items);
}

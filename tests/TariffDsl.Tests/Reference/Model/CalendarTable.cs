using NodaTime;

namespace TariffDsl.Tests.Reference;

/// <summary>Holidays, seasons or bands.</summary>
internal abstract record CalendarTable(Signature Signature) : Definition(Signature)
{
    /// <summary>The key of a version under which it is written.</summary>
    public abstract string Key { get; }

    public abstract IEnumerable<string> RowTexts { get; }

    /// <summary>The table that is in force once this one amends an earlier one.</summary>
    public virtual CalendarTable Amending(CalendarTable earlier) => this;
}

internal sealed record HolidayTable(Signature Signature, IReadOnlyList<HolidayRow> Rows) : CalendarTable(Signature)
{
    public override string Key => "holidays";

    public override IEnumerable<string> RowTexts => Rows.Select(row => row.Text);

    public override CalendarTable Amending(CalendarTable earlier) =>
        this with
        {
            Rows = [.. Rows.UnionBy(((HolidayTable)earlier).Rows, row => row.Name).OrderBy(row => row.Name)],
        };
}

internal sealed record HolidayRow(string Name, DateRule Rule, string? Moved = null)
{
    public const string ToNearestWeekday = "to the nearest weekday";
    public const string ToNextMonday = "to the next Monday";
    public const string FromSunday = "from Sunday to Monday";
    public const string FromSaturday = "from Saturday to Friday";
    public const string ToNextFreeWeekday = "to the next free weekday";

    public string Text => Moved is null ? $"{Name}: {Rule.Text}" : $"{Name}: {Rule.Text}, moved {Moved}";
}

internal sealed record SeasonTable(Signature Signature, IReadOnlyList<SeasonRow> Rows) : CalendarTable(Signature)
{
    public override string Key => "seasons";

    public override IEnumerable<string> RowTexts => Rows.Select(row => row.Text);
}

internal sealed record SeasonRow(string Name, AnnualDate First, AnnualDate Last)
{
    public string Text => $"{Name}: {new EveryYear(First).Text} to {new EveryYear(Last).Text}";
}

/// <summary>Some rows, and the band of every time that none of them holds.</summary>
internal sealed record BandTable(Signature Signature, IReadOnlyList<BandRow> Rows, string Otherwise)
    : CalendarTable(Signature)
{
    public override string Key => "bands";

    public override IEnumerable<string> RowTexts =>
        Rows.Select(row => row.Text).Append($"- {{ band: {Otherwise}, otherwise: true }}");

    public override IEnumerable<string> Reads => Rows.SelectMany(row => row.Reads);
}

/// <summary>A row of bands, from one time of day up to another. A cell that is null holds every time.</summary>
internal sealed record BandRow(string Band, LocalTime From, LocalTime Until)
{
    public string? Season { get; init; }

    public IReadOnlyList<int>? Months { get; init; }

    public IReadOnlyList<IsoDayOfWeek>? Weekdays { get; init; }

    /// <summary>Whether <c>days</c> lists the holidays beside the weekdays.</summary>
    public bool AddsHolidays { get; init; }

    public bool ExceptsHolidays { get; init; }

    public string Text => $"- {{ {string.Join(", ", Cells())} }}";

    public IEnumerable<string> Reads
    {
        get
        {
            if (Season is not null)
            {
                yield return Names.Season.Name;
            }

            if (AddsHolidays || ExceptsHolidays)
            {
                yield return Names.Holiday.Name;
            }
        }
    }

    private IEnumerable<string> Cells()
    {
        yield return $"band: {Band}";
        yield return FormattableString.Invariant($"hours: {From:HH:mm}-{Until:HH:mm}");
        if (Season is not null)
        {
            yield return $"season: {Season}";
        }

        if (Months is not null)
        {
            yield return $"months: [{string.Join(", ", Months.Select(month => DateRule.NameOf(month)[..3]))}]";
        }

        if (Weekdays is not null)
        {
            var days = Weekdays.Select(day => day.ToString()[..3]);
            yield return $"days: [{string.Join(", ", AddsHolidays ? days.Append(Names.Holiday.Name) : days)}]";
        }

        if (ExceptsHolidays)
        {
            yield return $"except: {Names.Holiday.Name}";
        }
    }
}

using NodaTime;

namespace TariffDsl.Rules;

/// <summary>How a holiday leaves a weekend: by how many days from a Saturday, and from a Sunday.</summary>
internal sealed record WeekendMove(string Text, int FromSaturday, int FromSunday)
{
    /// <summary>It goes on from the Monday for as long as the day is taken.</summary>
    public static WeekendMove ToFreeWeekday { get; } = new("moved to the next free weekday", 2, 1);

    public static IReadOnlyList<WeekendMove> All { get; } =
    [
        new("moved to the nearest weekday", -1, 1),
        new("moved to the next Monday", 2, 1),
        new("moved from Sunday to Monday", 0, 1),
        new("moved from Saturday to Friday", -1, 0),
        ToFreeWeekday,
    ];

    public LocalDate From(LocalDate date) =>
        date.DayOfWeek switch
        {
            IsoDayOfWeek.Saturday => date.PlusDays(FromSaturday),
            IsoDayOfWeek.Sunday => date.PlusDays(FromSunday),
            _ => date,
        };
}

/// <summary>When a holiday is. <c>Move</c> is null if it stays on a weekend.</summary>
internal sealed record HolidayRule(DateRule Date, WeekendMove? Move)
{
    public string Text => Move is null ? Date.Text : $"{Date.Text}, {Move.Text}";
}

using System.Globalization;
using NodaTime;

namespace TariffDsl.Tests.Reference;

/// <summary>A rule that names a day in each year.</summary>
internal abstract record DateRule
{
    public abstract string Text { get; }

    public static string NameOf(int month) => CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(month);
}

internal sealed record EveryYear(AnnualDate Date) : DateRule
{
    public override string Text => FormattableString.Invariant($"{NameOf(Date.Month)} {Date.Day}");
}

internal sealed record Once(LocalDate Day) : DateRule
{
    public override string Text => Slot.Write(Day);
}

/// <summary>The first to fourth such weekday of a month, or for 5 the last.</summary>
internal sealed record NthWeekday(int Nth, IsoDayOfWeek Weekday, int Month) : DateRule
{
    private static readonly string[] Ordinals = ["first", "second", "third", "fourth", "last"];

    public override string Text => $"{Ordinals[Nth - 1]} {Weekday} of {NameOf(Month)}";
}

internal sealed record Easter(bool IsOrthodox) : DateRule
{
    public override string Text => IsOrthodox ? "Orthodox Easter" : "Easter";
}

internal sealed record DaysFrom(int Days, DateRule From) : DateRule
{
    public override string Text =>
        FormattableString.Invariant($"{Math.Abs(Days)} {Noun} {(Days < 0 ? "before" : "after")} {From.Text}");

    private string Noun => Math.Abs(Days) == 1 ? "day" : "days";
}

internal sealed record WeekdayFrom(IsoDayOfWeek Weekday, bool IsAfter, bool MayBeOn, DateRule From) : DateRule
{
    public override string Text => $"{Weekday} {(MayBeOn ? "on or " : "")}{(IsAfter ? "after" : "before")} {From.Text}";
}

using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>Days whose amounts a piece bills, under their own rules or as one version's share.</summary>
internal sealed record LineTerm(LineRule Rule, DayRange Days, VersionShare? Share);

/// <summary>One line for one billing period, or for one side of a change within it.</summary>
/// <param name="Rule">The version of the line.</param>
/// <param name="Period">The billing period.</param>
/// <param name="Days">The days that its rows show.</param>
/// <param name="Billed">
/// The days whose amounts it bills: those, or the whole of each month or the like that ends in them.
/// </param>
/// <param name="Behind">Every definition that its amount draws on.</param>
/// <param name="Title">Its title at the time.</param>
internal sealed record LinePiece(
    LineRule Rule,
    BillingPeriod Period,
    DayRange Days,
    DayRange Billed,
    IReadOnlyList<Definition> Behind,
    string Title
)
{
    /// <summary>Why it must be refused, unless it turns out to have nothing to bill.</summary>
    public Diagnostic? Obstacle { get; init; }

    /// <summary>The change at which the line is split, or by which it is settled whole.</summary>
    public Amendment? Amendment { get; init; }

    /// <summary>What it adds up. There are several only where versions are weighed against each other.</summary>
    public IReadOnlyList<LineTerm> Terms { get; init; } = [new LineTerm(Rule, Billed, Share: null)];

    public Day Version { get; } = Behind.Append<Rule>(Rule).Max(rule => rule.Version?.Effective) ?? default;

    /// <summary>The pieces of one billing period for the versions of one line.</summary>
    public static IEnumerable<LinePiece> Cut(
        Calculation calculation,
        IReadOnlyList<LineRule> versions,
        BillingPeriod period
    ) => new LineCutter(calculation, versions, period).Cut();

    /// <summary>The days of the slots that end within some days, whole. Empty if none does.</summary>
    public static DayRange EndingIn(TariffCalendar calendar, Grain grain, DayRange days)
    {
        if (grain.NestsIn(Grain.Period))
        {
            return days;
        }

        var first = calendar.DaysAround(grain, days.First);
        var unfinished = calendar.DaysAround(grain, days.Last + 1);
        return new DayRange(first.First, unfinished.First - 1);
    }

    /// <summary>
    /// Whether it bills some members. A split line leaves those that cannot be split to a piece for the whole period.
    /// </summary>
    /// <exception cref="CellException">They can be billed neither way.</exception>
    public bool Bills(Evaluator evaluator, Key key)
    {
        if (Amendment is not { Way: OnChange.Split } split)
        {
            return true;
        }

        var isSide = Days != Period.Days;
        return evaluator.JudgeOf(split).CanSplit(key) == isSide;
    }
}

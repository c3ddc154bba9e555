using NodaTime;

namespace TariffDsl.Tests.Reference;

/// <summary>Makes up each customer's reading cycles, until after the run. Some may be new accounts.</summary>
internal sealed class CycleGenerator(Dice dice, Slot run)
{
    /// <summary>As many cycles before the run as a formula may look back to.</summary>
    public const int FullHistory = 5;

    private readonly bool _hasNewAccounts = dice.Chance(30);
    private readonly bool _isMonthly = run.DayCount > 20 || dice.Chance(15);

    public List<Cycle> Generate() =>
        [.. DataGenerator.Customers.SelectMany(customer => Periods().Select(days => new Cycle(customer, days)))];

    private List<Slot> Periods()
    {
        var reading = dice.Pick([.. run.Days]);
        List<Slot> periods = [EndingOn(reading)];
        var history = _hasNewAccounts ? dice.Pick(0, 1, FullHistory) : FullHistory;
        while (periods.Count(period => period.Last < run.First) < history)
        {
            var gap = dice.Chance(8) ? dice.Between(1, 3) : 0;
            periods.Insert(0, EndingOn(periods[0].First.PlusDays(-1 - gap)));
        }

        while (periods[^1].Last <= run.Last)
        {
            var last = periods[^1].Last;
            periods.Add(new Slot(Step.Period, last.PlusDays(1), last.PlusDays(Length())));
        }

        return periods;
    }

    private Slot EndingOn(LocalDate last) => new(Step.Period, last.PlusDays(1 - Length()), last);

    private int Length() => _isMonthly ? dice.Between(24, 33) : dice.Between(1, 6);
}

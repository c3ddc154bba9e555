using static TariffDsl.Tests.Reference.Names;

namespace TariffDsl.Tests.Reference;

/// <summary>Makes up the clauses that retail tariffs have for a billing period.</summary>
internal sealed class ClauseGenerator(Dice dice, Profile profile)
{
    private static readonly TimeVariable Period = TimeVariable.Of(Step.Period);
    private static readonly TimeVariable Day = TimeVariable.Of(Step.Day);
    private static readonly Number OneHour = new(1, "hour");

    private readonly FormulaGenerator _formulas = new(dice, profile, Step.Period);
    private readonly ConditionGenerator _conditions = new(dice, profile, Step.Period);
    private readonly TimeVariable _step = TimeVariable.Of(dice.Pick(profile.Finest, profile.Finest, Step.Hour));
    private readonly TimeVariable _banded = TimeVariable.Of(dice.Pick(profile.Finest, profile.BandStep));

    public Expression Any()
    {
        List<Func<Expression>> choices =
        [
            TimeOfUse,
            TimeOfUse,
            AtBandRates,
            BySeason,
            HighestPeaks,
            ApparentPeak,
            Demand,
            Ratcheted,
            DailyPeaks,
            StepByStep,
            StepByStep,
            () => _formulas.Tiered(hasNames: false),
        ];
        if (profile.HasCycles)
        {
            choices.AddRange([Ratcheted, MonthlyFee]);
        }

        if (profile.IsDense)
        {
            choices.AddRange([AtSpot, AtSpot]);
        }

        return dice.OneOf(choices);
    }

    /// <summary>The charge for the band <c>b</c>.</summary>
    public Expression InBand() =>
        Over("sum", Load(_banded), _banded, new Binary(new RowOf(Band.At(_banded)), "==", new MemberOf("b")))
        * BandRate.At();

    private static Aggregate Over(string function, Expression term, TimeVariable step, Expression? where = null) =>
        new(function, term, new OverSteps(step, Period), where);

    private Expression Load(TimeIndex time) => _formulas.Energy(time, depth: 0);

    // The first way is refused if a cycle crosses a month's end.
    private Expression MonthlyFee() =>
        dice.OneOf(
            () => Fee.At() * new TimeCall("days", Period) / new TimeCall("days", TimeVariable.Of(Step.Month)),
            () => Over("sum", Fee.At() / new TimeCall("days", new Holding(Step.Month, Day)), Day)
        );

    private Expression TimeOfUse() => Over("sum", Load(_step), _step, _conditions.OnTime(_step)) * Rate.At();

    private Aggregate AtBandRates() =>
        Over("sum", Load(_banded) * new Lookup(BandRate, new RowOf(Band.At(_banded))), _banded);

    private Expression BySeason() =>
        Load(Period) * new Choice(_conditions.OnTables(new LastDay(Period)), Rate.At(), Rate.At() / 2);

    private Aggregate AtSpot() => Over("sum", dice.Pick(Meter, Back, Net).At(_step) * Spot.At(_step), _step);

    private Expression StepByStep() =>
        Over(dice.Pick("sum", "sum", "max", "min", "avg"), _formulas.Energy(_step, depth: 2), _step) * Rate.At();

    private Expression Demand()
    {
        var window = dice.OneOf(
            () => Load(_step),
            () => Back.At(_step) + Back.At(new Shifted(_step, -1)),
            () => new Choice(_conditions.OnTime(_step), Load(_step), new Number(0, "kWh"))
        );
        return Over("max", window / new TimeCall("hours", _step), _step) * OneHour * Rate.At();
    }

    private Expression Ratcheted() => Ratchet.At(TimeVariable.Of(profile.PeakStep)) * OneHour * Rate.At();

    private Expression DailyPeaks() =>
        Over(dice.Pick("sum", "avg"), new Aggregate("max", Load(_step), new OverSteps(_step, Day)), Day) * Rate.At();

    private Expression HighestPeaks()
    {
        var peaks = Over("nth_greatest", Load(_step), _step);
        return ((peaks with { Rank = 1 }) + (peaks with { Rank = 2 }) + (peaks with { Rank = dice.Between(3, 12) }))
            / 3
            * Rate.At();
    }

    private Expression ApparentPeak() =>
        Over("max", FormulaGenerator.Hypotenuse(Load(_step), Back.At(_step)), _step) * Rate.At();
}

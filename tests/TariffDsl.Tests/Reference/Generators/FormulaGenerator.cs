using static TariffDsl.Tests.Reference.Names;

namespace TariffDsl.Tests.Reference;

/// <summary>
/// Makes up formulas for one customer <c>c</c>, with units that fit. A method is named for what its formula measures.
/// </summary>
internal sealed class FormulaGenerator(Dice dice, Profile profile, Step ownStep)
{
    private static readonly Number NoEnergy = new(0, "kWh");

    private readonly TimeVariable _own = TimeVariable.Of(ownStep);
    private readonly ConditionGenerator _conditions = new(dice, profile, ownStep);

    public Expression Money()
    {
        List<Func<Expression>> choices =
        [
            () => Energy(_own, depth: 2) * UnitRate(),
            () => Energy(_own, depth: 1) * UnitRate(),
            () => Flow(_own) * UnitRate(),
            () => new Aggregate("sum", Use.At(_own) * ZoneRate.At(), EachZone, Maybe(_conditions.InZone)),
            () => new Choice(Condition(_own), Flow(_own) * Rate.At(), Energy(_own, depth: 1) * UnitRate()),
            () => new Call("round", Flow(_own) * Rate.At() / 3, dice.Between(0, 3)),
            () => Priced(_own),
            () => Tiered(hasNames: false),
        ];
        if (ownStep > Step.Hour)
        {
            choices.Add(() => (Fee.At() * new TimeCall(dice.Pick("days", "hours"), _own)) + (Flow(_own) * UnitRate()));
            choices.Add(() => Fee.At() + (Energy(_own, depth: 1) * Rate.At()));
            choices.Add(() => Fee.At() * OverFinerSteps("count", _own, Condition));
        }

        if (ownStep > Step.Hour && !profile.IsCycle(ownStep))
        {
            choices.Add(() => Budget.At(Month) / new TimeCall("days", Month) * new TimeCall("days", _own) * Ratio());
        }

        if (ownStep == Step.Period)
        {
            choices.Add(() => OverFinerSteps("sum", _own, time => Flow(time) * Rate.At(time)));
        }

        return dice.OneOf(choices);
    }

    /// <summary>Two or three tiers, whose bounds may cross where they are of different kinds.</summary>
    public Tiers Tiered(bool hasNames)
    {
        var names = Tier.Members[..dice.Between(2, 3)];
        var rows = names.Select((name, i) => new TierRow(Bound(i + 1), UnitRate(), hasNames ? name : null)).ToList();
        rows[^1] = rows[^1] with { UpTo = dice.Chance(10) ? new Number(100_000, "kWh") : null };
        return new Tiers(Energy(_own, dice.Pick(0, 0, 1)), rows);
    }

    /// <summary>Energy that follows the rows, and that a column can add up.</summary>
    public Expression Metered(TimeIndex time) =>
        dice.OneOf(
            () => new Aggregate("sum", Use.At(time), EachZone),
            () => new Aggregate("sum", Use.At(time), EachZone) - Back.At(time),
            () => Back.At(time) + new Aggregate("sum", Use.At(time), EachZone),
            () => new Negation(Back.At(time)) + new Aggregate("sum", Use.At(time), EachZone, Maybe(_conditions.InZone))
        );

    /// <summary>An aggregate over some recent steps, now and then over none.</summary>
    public Expression Rolling(TimeIndex time)
    {
        var earlier = new TimeVariable("earlier", time.Step);
        var lastLag = dice.Between(0, 1);
        var firstLag = lastLag + (dice.Chance(3) ? -1 : dice.Between(0, 2));
        var range = new OverRange(earlier, Lagged(time, firstLag), Lagged(time, lastLag));
        return new Aggregate(
            AnyAggregate(),
            firstLag < lastLag ? NeverPassedOver(Back.At(earlier)) : Back.At(earlier),
            range
        );
    }

    public Expression Energy(TimeIndex time, int depth)
    {
        if (depth == 0)
        {
            return Reading(time);
        }

        Expression Inner() => Energy(time, depth - 1);
        List<Func<Expression>> choices =
        [
            () => new Call(dice.Pick("min", "max"), Inner(), Cap.At()),
            () => new Call("max", Inner() - Cap.At(), NoEnergy),
            () => new Call("clamp", Inner(), Cap.At() / 4, Cap.At()),
            () => new Call(dice.Pick("floor", "ceiling", "abs"), ThereAndBack(Inner())),
            () => new Call("round", ThereAndBack(Inner()), dice.Between(-1, 2)),
            () => new Binary(Inner(), dice.Pick("+", "-"), Inner()),
            () => new Choice(Condition(time), Inner(), Inner()),
            () => Inner() * Ratio(),
            () => new Aggregate(AnyAggregate(), Use.At(time), EachZone, Maybe(_conditions.InZone)),
            () => new Choice(_conditions.Compare(Reading(time), Cap.At() / 8), Inner(), NoEnergy),
            () => new Call(dice.Pick("min", "max"), Inner(), Inner()),
            () => new Call("mod", ThereAndBack(Inner()), Modulus()),
            () => Hypotenuse(Reading(time), Back.At(time)),
        ];
        if (time.Step != Step.Period || !profile.HasNewAccounts)
        {
            choices.Add(() => Back.At(new Shifted(time, dice.Pick(-2, -1, -1, 1))));
            choices.Add(() => Rolling(time));
        }

        if (!profile.IsCycle(time.Step))
        {
            var others = new Read(Net.Name, ["other"], time);
            choices.Add(() =>
                new Aggregate(AnyAggregate(), others, EachOther, Maybe(() => _conditions.InClass("other")))
            );
        }

        if (time.Step < Step.Day && profile.IsMetered(ownStep))
        {
            choices.Add(() => Meter.At(time) + Meter.At(new Shifted(time, dice.Pick(-3, -1, 1))));
        }

        if (time == _own && !profile.IsCycle(ownStep))
        {
            choices.Add(() => new Call("min", Inner(), Booked.At(Month)));
            choices.Add(() => new Call("max", Inner(), Usual.At(Lagged(Month, dice.Between(0, 1)))));
        }

        if (time.Step > profile.Finest)
        {
            Expression Finer() => OverFinerSteps(AnyAggregate(), time, finer => Energy(finer, depth - 1));
            choices.AddRange([Finer, Finer, Finer]);
        }

        return dice.OneOf(choices);
    }

    public static Call Hypotenuse(Expression one, Expression other) => new("sqrt", (one * one) + (other * other));

    private static TimeVariable Month => TimeVariable.Of(Step.Month);

    private static Expression NeverPassedOver(Expression energy) =>
        KnownFaults.NoTermsPassAsZero ? energy + new Number(1, "kWh") : energy;

    private static TimeIndex Lagged(TimeIndex time, int lag) => lag == 0 ? time : new Shifted(time, -lag);

    // Price may have gaps, so it multiplies only what the manual plainly says can spare it.
    private Expression Priced(TimeIndex time) =>
        time.Step <= Step.Day ? Flow(time) * Price.At(time) : OverFinerSteps("sum", time, Priced);

    private Expression Flow(TimeIndex time) => dice.OneOf(() => Net.At(time), () => Back.At(time), () => Metered(time));

    // Meter may have a gap, so it is kept out of rates and of their conditions, which a zero may spare.
    private Expression Reading(TimeIndex time) =>
        profile.IsMetered(ownStep) && dice.Chance(40) ? Meter.At(time) : Flow(time);

    // The same number in fractions, but a hair off it in decimals.
    private Expression ThereAndBack(Expression value)
    {
        var divisor = dice.Pick(3, 7);
        return dice.Chance(50) ? value / divisor * divisor : value;
    }

    private Expression Modulus() => dice.Pick<Expression>(Cap.At(), new Negation(Cap.At()), new Number(0.1m, "kWh"));

    private Expression Bound(int row)
    {
        List<Func<Expression>> choices = [() => new Number(row * row * 30, "kWh"), () => Cap.At() * row];
        if (ownStep >= Step.Day)
        {
            choices.Add(() => new Number(row * 7.5m, "kWh/day") * new TimeCall("days", _own));
        }

        if (ownStep >= Step.Period && ownStep <= profile.PeakStep)
        {
            choices.Add(() => new Number(row * 2, "hours") * Highest.At(TimeVariable.Of(profile.PeakStep)));
        }

        return dice.OneOf(choices);
    }

    private Expression UnitRate() =>
        dice.OneOf(
            () => Rate.At(),
            () => Rate.At(),
            () => new Number(dice.Amount(0, 3), "EUR/kWh"),
            () => new Aggregate(dice.Pick("min", "max", "avg"), ZoneRate.At(), EachZone),
            () => new Choice(Condition(_own), Rate.At(), Rate.At() * Ratio())
        );

    private Expression Ratio() =>
        dice.OneOf(
            () => Factor.At(),
            () => new Number(dice.Amount(1, 1)) / dice.Pick(3, 7, 8),
            () =>
                new Aggregate(
                    "product",
                    1 + (ZoneRate.At() / new Number(2, "EUR/kWh")),
                    EachZone,
                    Maybe(_conditions.InZone)
                )
        );

    private Expression Condition(TimeIndex time) =>
        dice.OneOf(
            () => _conditions.OnTime(time),
            () => _conditions.OnTime(time),
            () => _conditions.InClass("c"),
            () => _conditions.Compare(Flow(time), Cap.At()),
            () => _conditions.Compare(ThereAndBack(Net.At(time)), Net.At(time)),
            () =>
                new Binary(
                    _conditions.OnTime(time),
                    dice.Pick("and", "or"),
                    new Not(_conditions.Compare(Flow(time), NoEnergy))
                )
        );

    private Aggregate OverFinerSteps(string function, TimeIndex time, Func<TimeIndex, Expression> term)
    {
        Step[] steps = [profile.Finest, Step.Hour, Step.Day, Step.Day];
        var finer = TimeVariable.Of(dice.Pick([.. steps.Where(step => step < time.Step)]));
        var aggregate = new Aggregate(function, term(finer), new OverSteps(finer, time), Maybe(() => Condition(finer)));
        var mayLackTerms = aggregate.Where is not null && function is "min" or "max" or "avg";
        return mayLackTerms ? aggregate with { Term = NeverPassedOver(aggregate.Term) } : aggregate;
    }

    private string AnyAggregate() => dice.Pick("sum", "sum", "min", "max", "avg");

    private Expression? Maybe(Func<Expression> condition) => dice.Chance(35) ? condition() : null;
}

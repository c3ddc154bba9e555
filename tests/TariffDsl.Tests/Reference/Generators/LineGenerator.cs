using static TariffDsl.Tests.Reference.Names;

namespace TariffDsl.Tests.Reference;

/// <summary>A line, and the formula that it bills unless that is an input.</summary>
internal sealed record Charge(Line Line, Formula? Formula);

/// <summary>Makes up one numbered line of a pack.</summary>
internal sealed class LineGenerator(Dice dice, Profile profile, int number)
{
    private static readonly TimeVariable Hour = TimeVariable.Of(Step.Hour);
    private static readonly TimeVariable Day = TimeVariable.Of(Step.Day);

    /// <summary>A cost shared out by use: <c>cost * units / all units</c>, in any order.</summary>
    public Charge Share()
    {
        var share = ShareByUse();
        var mayBeExact = share.Line.Recovers is not null && !profile.HasCycles;
        return share with { Line = share.Line with { RoundsExactly = mayBeExact && dice.Chance(50) } };
    }

    /// <summary>Any formula at all, with any way of dealing with a change.</summary>
    public Charge Free()
    {
        var step = dice.Pick(profile.Finest, Step.Hour, Step.Day, Step.Period, Step.Period, Step.Period, Step.Month);
        var charge = Bill("Charge", [Customer], step, new FormulaGenerator(dice, profile, step).Money());
        var onChange = dice.Pick(
            OnChange.Split,
            OnChange.Split,
            OnChange.Prorate,
            OnChange.Prorate,
            OnChange.FirstDay,
            OnChange.LastDay
        );
        return charge with { Line = charge.Line with { OnChange = onChange } };
    }

    /// <summary>A retail clause. Few can be split, so its line mostly says what to do instead.</summary>
    public Charge Clause()
    {
        var clauses = new ClauseGenerator(dice, profile);
        if (dice.Chance(12))
        {
            var banded = Bill("Banded", [Customer, Bands], Step.Period, clauses.InBand());
            return banded with { Line = banded.Line with { IsItemized = dice.Chance(70) } };
        }

        var charge = dice.Chance(10)
            ? Bill(
                "Tiered",
                [Customer, Tier],
                Step.Period,
                new FormulaGenerator(dice, profile, Step.Period).Tiered(hasNames: true)
            )
            : Bill("Clause", [Customer], Step.Period, clauses.Any());
        var isItemized = charge.Line.Billed.Dimensions.Count > 1 && dice.Chance(70);
        var onChange = dice.Chance(10)
            ? OnChange.Split
            : dice.Pick(OnChange.Prorate, OnChange.FirstDay, OnChange.LastDay);
        return charge with { Line = charge.Line with { OnChange = onChange, IsItemized = isItemized } };
    }

    public Charge ByZone()
    {
        var time = dice.Pick(TimeVariable.Of(profile.Finest), Hour, Day);
        var use = time == Day ? Use.At(Day) + Use.At(new Shifted(Day, -1)) : (Expression)Use.At(time);
        var charge = Bill("Zonal", [Customer, Zone], time.Step, use * ZoneRate.At());
        return charge with { Line = charge.Line with { IsItemized = dice.Chance(50) } };
    }

    public Charge PassedThrough() => new(LineFor(Refund), null);

    /// <summary>A tax on what another line bills, by the month or the reading cycle.</summary>
    public Charge TaxOn(Line taxed)
    {
        var step = profile.HasCycles && taxed.Billed.Step < Step.Month ? Step.Period : Step.Month;
        var tax = Bill("Tax", [Customer], step, taxed.Billed.At(TimeVariable.Of(step)) * Factor.At());
        return step == Step.Month ? tax : tax with { Line = tax.Line with { OnChange = OnChange.LastDay } };
    }

    /// <summary>A tax or a minimum bill on the rounded amounts of two lines.</summary>
    public Charge OnBilled(Line one, Line other)
    {
        var time = TimeVariable.Of(profile.IsDense || dice.Chance(70) ? Step.Period : Step.Month);
        var mayLag = !profile.IsDense && !profile.HasCycles && other.Recovers is null;
        TimeIndex otherTime = mayLag && dice.Chance(30) ? new Shifted(time, -1) : time;
        var billed = new AsBilled(one.Billed.Name, time) + new AsBilled(other.Billed.Name, otherTime);
        var shortfall = new Call("max", new Number(dice.Amount(4, 2), "EUR") - billed, 0);
        return Bill("Levy", [Customer], time.Step, dice.Pick(billed * Factor.At(), billed * 100, shortfall));
    }

    private Charge ShareByUse()
    {
        if (dice.Chance(25))
        {
            var allInZone = new Aggregate("sum", new Read(Use.Name, ["other", "z"], Day), EachOther);
            var inZone = InAnyOrder(ZoneCost.At(Day), Use.At(Day), allInZone);
            var zonal = Bill("Share", [Customer, Zone], Step.Day, inZone);
            return zonal with
            {
                Line = zonal.Line with
                {
                    IsItemized = dice.Chance(50),
                    Recovers = new Recovery(ZoneCost.At(Day), Step.Day, Zone),
                },
            };
        }

        var time = TimeVariable.Of(
            dice.Pick(Step.Hour, Step.Hour, Step.Hour, Step.Day, Step.Day, profile.HasCycles ? Step.Day : Step.Period)
        );
        var share = Bill("Share", [Customer], time.Step, InAnyOrder(Cost.At(time), Units.At(time), AllUnits.At(time)));
        return share with
        {
            Line = share.Line with { Recovers = dice.Chance(80) ? new Recovery(Cost.At(time), time.Step) : null },
        };
    }

    private Expression InAnyOrder(Expression cost, Expression units, Expression allUnits) =>
        dice.Pick(
            cost * units / allUnits,
            cost * units / allUnits,
            units * cost / allUnits,
            units / allUnits * cost,
            cost * (units / allUnits)
        );

    private Charge Bill(string stem, Dimension[] dimensions, Step step, Expression body)
    {
        var signature = new Signature($"{stem}{number}", dimensions, step);
        return new Charge(LineFor(signature), new Formula(signature, Kind.Flow, body));
    }

    private Line LineFor(Signature billed) => new($"{Pack.Section}.{number}", billed) { IsCredit = dice.Chance(20) };
}

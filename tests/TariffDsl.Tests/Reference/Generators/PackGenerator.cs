using NodaTime;
using static TariffDsl.Tests.Reference.Names;

namespace TariffDsl.Tests.Reference;

/// <summary>Makes up a pack whose amendments fall in and around a run.</summary>
internal sealed class PackGenerator(Dice dice, DateTimeZone zone, Run run)
{
    private static readonly LocalDate FirstInForce = new(2020, 1, 1);
    private static readonly TimeVariable Hour = TimeVariable.Of(Step.Hour);

    public Pack Generate()
    {
        var charges = Charges();
        var formulas = charges.Select(charge => charge.Formula).OfType<Formula>().ToList();
        Definition[] first =
        [
            NewRate(),
            NewCap(),
            NewFee(),
            NewFactor(),
            .. Zone.Members.Select(NewZoneRate),
            NewMetered(Net),
            NewMetered(Units),
            NewUsual(),
            new Formula(AllUnits, Kind.Flow, new Aggregate("sum", Units.At(Hour), EachCustomer)),
            .. formulas,
        ];
        var amendments = AmendmentDates().Select(date => Amendment(date, formulas));
        return new Pack(
            zone,
            (IsoDayOfWeek)dice.Between(1, 7),
            [Customer, Zone],
            Inputs,
            [new Version(FirstInForce, first), .. amendments],
            [.. charges.Select(charge => charge.Line)]
        );
    }

    private List<Charge> Charges()
    {
        var charges = new List<Charge>();
        LineGenerator Next() => new(dice, charges.Count + 1);

        charges.Add(Next().Share());
        charges.Add(Next().Free());
        charges.Add(
            dice.Pick<Func<Charge>>(Next().Free, Next().Free, Next().Share, Next().ByZone, Next().PassedThrough)()
        );
        if (dice.Chance(25))
        {
            charges.Add(Next().TaxOn(charges[1].Line));
        }

        return charges;
    }

    private List<LocalDate> AmendmentDates()
    {
        var monthStart = Slot.MonthOf(run.First).First;
        var dates = Enumerable.Range(-2, 4).Where(_ => dice.Chance(35)).Select(monthStart.PlusMonths).ToList();
        var insideRun = dice.Pick(0, 0, 1, 1, 2);
        dates.AddRange(Enumerable.Range(0, insideRun).Select(_ => dice.Pick([.. run.Days.Days])));
        return [.. dates.Distinct().Order()];
    }

    private Version Amendment(LocalDate date, List<Formula> billed)
    {
        var free = billed.First(formula => formula.Signature.Name.StartsWith("Charge", StringComparison.Ordinal));
        List<Func<Definition>> choices =
        [
            NewRate,
            NewRate,
            NewCap,
            NewFee,
            () => NewZoneRate(dice.Pick(Zone.Members)),
            () => NewMetered(Units),
            () => free with { Body = new FormulaGenerator(dice, free.Signature.Step!.Value).Money() },
        ];
        if (date.Day == 1)
        {
            choices.AddRange([NewFactor, NewUsual, () => NewMetered(Net)]);
        }

        var definitions = Enumerable.Range(0, dice.Between(1, 3)).Select(_ => dice.Pick(choices)());
        return new Version(date, [.. definitions.DistinctBy(definition => definition.Signature.Name)]);
    }

    private Parameter NewRate() => new(Rate, new Number(dice.Amount(0, dice.Between(2, 5)), "EUR/kWh"));

    private Parameter NewCap() => new(Cap, new Number(dice.Amount(dice.Between(1, 3), 0), "kWh"));

    private Parameter NewFee() => new(Fee, new Number(dice.Amount(1, 3), "EUR"));

    private Parameter NewFactor() => new(Factor, new Number(dice.Amount(0, 2)));

    private Parameter NewZoneRate(string member) => new(ZoneRate, new Number(dice.Amount(0, 3), "EUR/kWh"), member);

    private Formula NewMetered(Signature name) =>
        new(name, Kind.Flow, new FormulaGenerator(dice, Step.Hour).Metered(Hour));

    private Formula NewUsual() =>
        new(
            Usual,
            Kind.Level,
            new FormulaGenerator(dice, Step.Month).Rolling(TimeVariable.Of(Step.Month)) * Factor.At()
        );
}

using NodaTime;
using static TariffDsl.Tests.Reference.Names;

namespace TariffDsl.Tests.Reference;

/// <summary>Makes up a pack whose amendments fall in and around a run.</summary>
internal sealed class PackGenerator(Dice dice, Profile profile)
{
    private static readonly LocalDate FirstInForce = new(2020, 1, 1);
    private static readonly TimeVariable Hour = TimeVariable.Of(Step.Hour);

    private readonly TableGenerator _tables = new(dice, profile);
    private readonly ConditionGenerator _conditions = new(dice, profile, Step.Hour);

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
            .. Bands.Members.Select(NewBandRate),
            .. Tables().Select(make => make()),
            NewNet(),
            NewMetered(Units),
            NewUsual(),
            NewHighest(),
            NewRatchet(),
            new Formula(AllUnits, Kind.Flow, new Aggregate("sum", Units.At(Hour), EachCustomer)),
            .. formulas,
        ];
        var amendments = AmendmentDates().Select(date => Amendment(date, formulas));
        return new Pack(
            profile.Zone,
            (IsoDayOfWeek)dice.Between(1, 7),
            [Customer, Zone, Bands, Tier],
            InputsBy(profile.Finest),
            [new Version(FirstInForce, first), .. amendments],
            [.. charges.Select(charge => charge.Line)]
        )
        {
            IntervalMinutes = profile.IntervalMinutes,
            Decimals = dice.Pick(0, 2, 2, 2, 3),
        };
    }

    private List<Charge> Charges()
    {
        var charges = new List<Charge>();
        LineGenerator Next() => new(dice, profile, charges.Count + 1);

        charges.Add(Next().Share());
        charges.Add(Next().Free());
        charges.Add(
            dice.Pick<Func<Charge>>(Next().Free, Next().Free, Next().Share, Next().ByZone, Next().PassedThrough)()
        );
        charges.Add(Next().Clause());
        charges.Add(Next().Clause());
        if (dice.Chance(25))
        {
            charges.Add(Next().TaxOn(charges[1].Line));
        }

        if (dice.Chance(35))
        {
            charges.Add(Next().OnBilled(dice.Pick(charges).Line, dice.Pick(charges).Line));
        }

        return charges;
    }

    private List<LocalDate> AmendmentDates()
    {
        var monthStart = Slot.MonthOf(profile.Run.First).First;
        var dates = Enumerable.Range(-2, 4).Where(_ => dice.Chance(35)).Select(monthStart.PlusMonths).ToList();
        var insideRun = dice.Pick(0, 0, 1, 1, 2);
        dates.AddRange(Enumerable.Range(0, insideRun).Select(_ => dice.Pick([.. profile.Run.Extent.Days])));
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
            () => NewBandRate(dice.Pick(Bands.Members)),
            () => NewMetered(Units),
            () => free with { Body = new FormulaGenerator(dice, profile, free.Signature.Step!.Value).Money() },
        ];
        if (date.Day == 1 && !profile.HasCycles)
        {
            choices.AddRange([NewFactor, NewUsual, NewNet]);
        }

        if (date.Day == 1 || profile.TablesChangeAnyDay)
        {
            choices.AddRange(Tables());
        }

        var definitions = Enumerable.Range(0, dice.Between(1, 3)).Select(_ => dice.Pick(choices)());
        return new Version(date, [.. definitions.DistinctBy(definition => definition.Signature.Name)]);
    }

    private List<Func<Definition>> Tables() =>
        [_tables.NewHolidays, _tables.NewSeasons, _tables.NewBands, NewEvening, NewBusy];

    private Formula NewEvening() =>
        new(
            Evening,
            Kind.Condition,
            new Binary(_conditions.OnCalendar(Hour), dice.Pick("and", "or"), _conditions.OnTables(Hour))
        );

    private Formula NewBusy()
    {
        var threshold = new Number(dice.Amount(dice.Between(1, 4), 1), "kWh");
        return new Formula(Busy, Kind.Condition, _conditions.Compare(Back.At(TimeVariable.Of(Step.Day)), threshold));
    }

    private Parameter NewRate() => new(Rate, new Number(dice.Amount(0, dice.Between(2, 5)), "EUR/kWh"));

    private Parameter NewCap() => new(Cap, new Number(dice.Amount(dice.Between(1, 3), 0), "kWh"));

    private Parameter NewFee() => new(Fee, new Number(dice.Amount(1, 3), "EUR"));

    private Parameter NewFactor() => new(Factor, new Number(dice.Amount(0, 2)));

    private Parameter NewZoneRate(string member) => new(ZoneRate, new Number(dice.Amount(0, 3), "EUR/kWh"), member);

    private Parameter NewBandRate(string member) => NewZoneRate(member) with { Signature = BandRate };

    private Formula NewNet() => NewMetered(Net with { Step = profile.Finest });

    private Formula NewMetered(Signature name)
    {
        var step = name.Step!.Value;
        return new Formula(name, Kind.Flow, new FormulaGenerator(dice, profile, step).Metered(TimeVariable.Of(step)));
    }

    private Formula NewUsual() =>
        new(
            Usual,
            Kind.Level,
            new FormulaGenerator(dice, profile, Step.Month).Rolling(TimeVariable.Of(Step.Month)) * Factor.At()
        );

    private Formula NewHighest()
    {
        var step = TimeVariable.Of(dice.Pick(profile.Finest, Step.Hour));
        var loop = new OverSteps(step, TimeVariable.Of(profile.PeakStep));
        var peak = new Aggregate("max", Back.At(step) / new TimeCall("hours", step), loop);
        return new Formula(Highest with { Step = profile.PeakStep }, Kind.Level, peak);
    }

    private Formula NewRatchet()
    {
        var own = TimeVariable.Of(profile.PeakStep);
        var earlier = new TimeVariable("earlier", own.Step);
        var range = new OverRange(earlier, new Shifted(own, -dice.Between(1, 3)), new Shifted(own, -1));
        var floor = new Number(0.5m + dice.Amount(0, 2)) * new Aggregate("max", Highest.At(earlier), range);
        return new Formula(Ratchet with { Step = own.Step }, Kind.Level, new Call("max", Highest.At(own), floor));
    }
}

using static TariffDsl.Tests.Reference.Names;

namespace TariffDsl.Tests.Reference;

/// <summary>
/// Makes up data for a run and the months around it, now and then with a gap or a cost that nobody bears.
/// </summary>
internal sealed class DataGenerator(Dice dice, Pack pack, Run run)
{
    public static readonly string[] Customers = ["Ash", "Elm", "Oak"];

    private readonly Almanac _almanac = new(pack, run);
    private readonly Dictionary<Cell, decimal> _cells = [];
    private readonly Step _finest = pack.IntervalMinutes is null ? Step.Hour : Step.Interval;
    private readonly int _useDigits = dice.Pick(0, 2, 2, 3, 8);
    private readonly int _usePlaces = dice.Pick(1, 1, 3, 6);
    private readonly int _costDigits = dice.Pick(0, 3, 6, 11);

    public static List<AttributeRow> Attributes() =>
        [
            .. Customers.Select(
                (customer, i) => new AttributeRow(Customer.Name, customer, "class", i == 0 ? "Works" : "Home")
            ),
        ];

    public List<DataRow> Generate(bool isDense)
    {
        var around = new Slot(Step.Period, run.Extent.First.PlusMonths(-4), run.Last.PlusMonths(1));
        foreach (var month in _almanac.Within(Step.Month, around))
        {
            AddRequired(month);
            AddReadings(dice.Pick([.. _almanac.Within(Step.Hour, Slot.DayOf(dice.Pick([.. month.Days])))]));
        }

        if (isDense)
        {
            AddEveryReading();
        }
        else if (dice.Chance(35))
        {
            AddHalfCents();
            return Rows();
        }
        else
        {
            BusyHours().ForEach(AddReadings);
        }

        if (dice.Chance(25))
        {
            AddFarApartDigits();
        }

        return Rows();
    }

    /// <summary>Rows for old and new customers, from a time that no generated formula reaches.</summary>
    public List<DataRow> GenerateFarAway()
    {
        foreach (var years in new[] { -2, 2 })
        {
            var day = Slot.DayOf(run.First.PlusYears(years));
            var hour = _almanac.Holding(Step.Hour, day);
            AddRequired(Slot.MonthOf(day.First));
            AddReadings(hour);

            // Names that sort before, among and after the others.
            Set(Use, StepOf(hour), Energy(), dice.Pick("Alder", "Fir", "Yew"), dice.Pick(Zone.Members));
            Set(Refund, day, 5, "Birch");
            Set(Back, StepOf(hour), 0.123456789012m, dice.Pick(Customers));
        }

        return Rows();
    }

    // As far to each side as a lag of some hours reads.
    private List<Slot> AroundRun(Step step)
    {
        var hours = _almanac.Within(Step.Hour, run.Extent).ToList();
        var wider = _almanac.Range(_almanac.Shift(hours[0], -3), _almanac.Shift(hours[^1], 2));
        return [.. wider.SelectMany(hour => _almanac.Within(step, hour))];
    }

    private Slot StepOf(Slot hour) => dice.Pick([.. _almanac.Within(_finest, hour)]);

    // As a meter gives them: no gaps but for a rare fault, and now and then the same value twice.
    private void AddEveryReading()
    {
        var steps = AroundRun(_finest);
        foreach (var customer in Customers)
        {
            var usual = Energy();
            var zones = dice.Some(2, Zone.Members);
            var backChance = dice.Pick(0, 50, 100, 100);
            foreach (var step in steps)
            {
                Set(Meter, step, dice.Chance(15) ? dice.Pick(0, usual, -usual) : Energy(), customer);
                zones.ForEach(zone => Set(Use, step, Energy(), customer, zone));
                if (dice.Chance(backChance))
                {
                    Set(Back, step, Returned(), customer);
                }
            }
        }

        foreach (var hour in AroundRun(Step.Hour))
        {
            Set(Spot, hour, dice.Amount(0, dice.Pick(2, 5)) - 0.1m);
            Set(Cost, hour, Money());
        }

        if (dice.Chance(6))
        {
            _cells.Remove(new Cell(Meter.Name, new Members(dice.Pick(Customers)), dice.Pick(steps)));
        }
    }

    // Every hour of a short run; else the hours around its ends, its amendments and its clock changes, and a few more.
    private List<Slot> BusyHours()
    {
        var hours = AroundRun(Step.Hour);
        if (run.Extent.DayCount <= 4 && dice.Chance(50))
        {
            return hours;
        }

        bool IsAtMidnight(Slot hour) => hour.Clock!.Value.Hour is 0 or 23;
        bool IsOnOddDay(Slot hour) => _almanac.Clock.MinutesOf(Slot.DayOf(hour.First)) != 24 * 60;
        bool IsPicked(Slot hour) => dice.Chance(IsOnOddDay(hour) ? 60 : 3);
        bool IsPickedAtMidnight(Slot hour) => IsAtMidnight(hour) && dice.Chance(30);
        return [.. hours.Where(hour => IsPicked(hour) || IsPickedAtMidnight(hour))];
    }

    private void AddRequired(Slot month)
    {
        if (dice.Chance(90))
        {
            Set(Budget, month, dice.Amount(4, 2));
        }

        foreach (var customer in Customers.Where(_ => dice.Chance(94)))
        {
            Set(Booked, month, Energy(), customer);
        }

        if (dice.Chance(60))
        {
            Set(Price, month, dice.Amount(0, 4));
            return;
        }

        foreach (var day in month.Days.Where(_ => dice.Chance(96)))
        {
            Set(Price, Slot.DayOf(day), dice.Amount(0, 4) - 0.1m);
        }
    }

    private void AddReadings(Slot hour)
    {
        var day = Slot.DayOf(hour.First);
        var bearer = dice.Pick(Customers);
        foreach (var customer in Customers)
        {
            foreach (var zone in Zone.Members.Where(_ => customer == bearer || dice.Chance(50)))
            {
                Set(Use, StepOf(hour), customer != bearer && dice.Chance(10) ? 0 : Energy(), customer, zone);
            }

            if (dice.Chance(40))
            {
                Set(Back, StepOf(hour), Returned(), customer);
            }
        }

        if (dice.Chance(70))
        {
            Set(Cost, hour, Money());
            Set(ZoneCost, day, Money(), dice.Pick(Zone.Members));
            Set(Refund, day, dice.Amount(2, 3), bearer);
        }

        if (dice.Between(1, 150) == 1)
        {
            Set(Cost, _almanac.Shift(hour, 1), Money());
        }
    }

    // One customer's readings with no scale in common at which both fit in 64 bits.
    private void AddFarApartDigits()
    {
        var steps = _almanac.Within(_finest, Slot.DayOf(run.First)).ToList();
        var customer = dice.Pick(Customers);
        var zone = dice.Pick(Zone.Members);
        Set(Use, dice.Pick(steps), dice.Amount(2, 12), customer, zone);
        Set(Use, dice.Pick(steps), dice.Amount(9, 0), customer, zone);
        Set(dice.Pick(Back, Meter), dice.Pick(steps), dice.Pick(dice.Amount(0, 13), dice.Amount(10, 0)), customer);
    }

    // Shares of 1, 2 and 3 sixths (or the like) of as many equal costs come to a whole number of costs, each an odd
    // half cent.
    private void AddHalfCents()
    {
        var day = Slot.DayOf(dice.Pick([.. run.Days.Days]));
        var weights = dice.Pick<int[]>([1, 1, 1], [1, 2, 3], [1, 3, 3], [3, 5, 13]);
        var unit = dice.Pick(0.000001m, 0.7m, 1m, 13m, 1_000_000m, 123_456_789m);
        var hairShort = dice.Chance(25) ? 0.000000001m : 0;
        var cost =
            (dice.Amount(_costDigits + 1, pack.Decimals) + (Dice.PowerOfTen(-pack.Decimals) / 2) - hairShort)
            * dice.Pick(1, 1, -1);
        foreach (var hour in _almanac.Within(Step.Hour, day).Take(weights.Sum()))
        {
            Set(Cost, hour, cost);
            foreach (var (customer, weight) in Customers.Zip(weights))
            {
                Array.ForEach(Zone.Members, zone => Set(Use, StepOf(hour), weight * unit, customer, zone));
            }
        }

        Set(ZoneCost, day, cost * weights.Sum(), dice.Pick(Zone.Members));
    }

    private decimal Energy() => dice.Amount(_useDigits, dice.Chance(70) ? _usePlaces : 1);

    // A further place keeps Back from cancelling Use by chance, and mixes scales in a column.
    private decimal Returned() => Energy() + Dice.PowerOfTen(-_usePlaces - 1);

    private decimal Money() => dice.Amount(_costDigits, dice.Pick(2, 2, 4)) * (dice.Chance(15) ? -1 : 1);

    private void Set(Signature input, Slot time, decimal value, params string[] members) =>
        _cells[new Cell(input.Name, new Members(members), time)] = value;

    private List<DataRow> Rows() => [.. _cells.Select(cell => new DataRow(cell.Key, cell.Value))];
}

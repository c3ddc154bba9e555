using NodaTime;

namespace TariffDsl.Tests.Reference;

/// <summary>Every cell of every name, each worked out on demand from its formula.</summary>
internal sealed class Sheet
{
    private readonly Dictionary<Cell, Fraction> _read = [];
    private readonly Dictionary<Cell, Fraction> _plain = [];
    private readonly Dictionary<Pin, Sheet> _pinned = [];
    private readonly Dictionary<Slot, Sheet> _sides = [];
    private readonly Sheet _actual;
    private readonly Pin? _pin;

    public Sheet(Scenario scenario)
    {
        Rules = new Rulebook(scenario.Pack);
        Almanac = new Almanac(scenario.Pack, scenario.Run);
        Facts = new Facts(scenario, Almanac);
        _actual = this;
    }

    private Sheet(Sheet source, string party)
        : this(source, source.Almanac.Of(party), pin: null) => _actual = this;

    private Sheet(Sheet source, Almanac almanac, Pin? pin)
    {
        Rules = source.Rules;
        Facts = source.Facts;
        Almanac = almanac;
        _actual = source._actual;
        _pin = pin;
    }

    public Rulebook Rules { get; }

    public Facts Facts { get; }

    public Almanac Almanac { get; }

    /// <summary>The sheet in which the billing periods are one party's reading cycles.</summary>
    public Sheet OnCyclesOf(string party) => new(this, party);

    public Fraction Billed(string name, string party, Slot time) =>
        new Biller(_actual, Rules.LineBilling(name)!).Billed(party, time);

    public Definition InForce(Cell cell) => Rules.InForce(cell.Name, cell.Members, VersionDay(cell.Time.First));

    /// <summary>The sheet as it would be if one day's versions were in force on all of some days.</summary>
    public Sheet Pinned(Slot days, LocalDate versionDay)
    {
        var pin = new Pin(days, versionDay);
        return _pinned.TryGetValue(pin, out var sheet) ? sheet : _pinned[pin] = new Sheet(this, Almanac, pin);
    }

    /// <summary>The sheet as it would be if one side of a change were a billing period.</summary>
    public Sheet OnSide(Slot side) =>
        _sides.TryGetValue(side, out var sheet) ? sheet : _sides[side] = new Sheet(this, Almanac.CutAround(side), _pin);

    /// <summary>
    /// A name's value at any time: a flow is added up over a coarser one, and a level holds through a finer one.
    /// </summary>
    public Fraction Read(Cell cell) =>
        Rules.InputNamed(cell.Name) is { } input && input.Signature.Step == cell.Time.Step
            ? Facts.ValueOf(input, cell)
            : Remembered(_read, cell, WorkOut);

    /// <summary>What a name's own formula gives over a time, whatever its line says of changes.</summary>
    public Fraction Plain(Cell cell) =>
        Fraction.Sum(StepsOf(cell).Select(step => Remembered(_plain, step, FromDefinition)));

    private static Fraction Remembered(Dictionary<Cell, Fraction> known, Cell cell, Func<Cell, Fraction> workOut)
    {
        if (!known.TryGetValue(cell, out var value))
        {
            known[cell] = value = workOut(cell);
        }

        return value;
    }

    private Fraction WorkOut(Cell cell)
    {
        var step = Rules.SignatureOf(cell.Name).Step ?? cell.Time.Step;
        if (step < Step.Day && cell.Time.Clock is null && Rules.InputNamed(cell.Name) is { MissingIsZero: true })
        {
            return Facts.TotalOf(cell);
        }

        if (step < cell.Time.Step)
        {
            return Rules.KindOf(cell.Name) == Kind.Flow
                ? Fraction.Sum(PartsOf(cell, step).Select(Read))
                : throw new InvalidOperationException($"{cell.Text} adds up a level.");
        }

        if (step > cell.Time.Step)
        {
            return Read(cell with { Time = Almanac.Holding(step, cell.Time) });
        }

        return Rules.LineBilling(cell.Name) is { } line
            ? new LineSettler(_actual, line).ValueOf(cell)
            : FromDefinition(cell);
    }

    private IEnumerable<Cell> PartsOf(Cell cell, Step step) =>
        Almanac.Within(step, cell.Time).Select(time => cell with { Time = time });

    private IEnumerable<Cell> StepsOf(Cell cell) => PartsOf(cell, Rules.SignatureOf(cell.Name).Step!.Value);

    private Fraction FromDefinition(Cell cell)
    {
        if (Rules.InputNamed(cell.Name) is { } input)
        {
            return Facts.ValueOf(input, cell);
        }

        var definition = InForce(cell);
        if (definition is HolidayTable holidays)
        {
            return Fraction.Of(Holidays.Include(holidays, cell.Time.First));
        }
        if (definition is Parameter parameter)
        {
            return parameter.Value.Value;
        }

        var scope = new Scope(this, cell.Time);
        foreach (var (dimension, member) in definition.Signature.Dimensions.Zip(cell.Members.Names))
        {
            scope = scope.With(dimension.Index, member);
        }

        return scope.ValueOf(((Formula)definition).Body);
    }

    private LocalDate VersionDay(LocalDate day) => _pin is not null && _pin.Days.Holds(day) ? _pin.VersionDay : day;

    private sealed record Pin(Slot Days, LocalDate VersionDay);
}

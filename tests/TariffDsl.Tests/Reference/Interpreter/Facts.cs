namespace TariffDsl.Tests.Reference;

/// <summary>What the data says.</summary>
internal sealed class Facts
{
    private readonly Scenario _scenario;
    private readonly Dictionary<Cell, Fraction> _values = [];
    private readonly Dictionary<Cell, Fraction> _dayTotals = [];

    public Facts(Scenario scenario, Almanac almanac)
    {
        _scenario = scenario;
        var inputs = scenario.Pack.Inputs.ToDictionary(input => input.Signature.Name);
        foreach (var row in scenario.Rows)
        {
            var time = row.Cell.Time;
            if (time.Clock is null)
            {
                _values.Add(row.Cell, row.Value);
                continue;
            }

            // A flow's finer rows add up, and a level's are averaged by their lengths.
            var input = inputs[row.Cell.Name];
            var step = almanac.Clock.Holding(input.Signature.Step!.Value, time);
            var value = input.Kind == Kind.Flow ? row.Value : (Fraction)row.Value * time.Minutes / step.Minutes;
            Add(_values, row.Cell with { Time = step }, value);
            Add(_dayTotals, row.Cell with { Time = Slot.DayOf(time.First) }, value);
        }
    }

    /// <summary>An input's value for one of its own steps. A level may be given for the month that holds it.</summary>
    public Fraction ValueOf(Input input, Cell cell)
    {
        if (_values.TryGetValue(cell, out var value))
        {
            return value;
        }

        if (
            input.Kind == Kind.Level
            && _values.TryGetValue(cell with { Time = Slot.MonthOf(cell.Time.First) }, out value)
        )
        {
            return value;
        }

        return input.MissingIsZero ? Fraction.Zero : throw new RefusalException($"{cell.Text} is missing");
    }

    /// <summary>The sum of the hours or intervals that have rows in some whole days.</summary>
    public Fraction TotalOf(Cell cell) =>
        Fraction.Sum(
            cell.Time.Days.Select(day =>
                _dayTotals.GetValueOrDefault(cell with { Time = Slot.DayOf(day) }, Fraction.Zero)
            )
        );

    public string AttributeOf(string member, string attribute) =>
        _scenario.Attributes.FirstOrDefault(row => row.Member == member && row.Attribute == attribute)?.Value
        ?? throw new RefusalException($"{member} has no {attribute}");

    /// <summary>
    /// A closed dimension's members, or those that data names with no time. The generators give any other member rows
    /// only at times that the run cannot read, and such a member does not exist in it.
    /// </summary>
    public IEnumerable<string> MembersOf(Dimension dimension) =>
        dimension.Members.Union(
            _scenario.Attributes.Where(row => row.Dimension == dimension.Name).Select(row => row.Member)
        );

    /// <summary>Every combination of members.</summary>
    public IEnumerable<Members> KeysOf(Signature signature)
    {
        IEnumerable<Members> keys = [new Members()];
        foreach (var dimension in signature.Dimensions)
        {
            keys = keys.SelectMany(key => MembersOf(dimension).Select(member => new Members([.. key.Names, member])));
        }

        return keys;
    }

    private static void Add(Dictionary<Cell, Fraction> totals, Cell cell, Fraction value) =>
        totals[cell] = totals.GetValueOrDefault(cell, Fraction.Zero) + value;
}

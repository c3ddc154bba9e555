namespace TariffDsl.Tests.Reference;

/// <summary>What the data says.</summary>
internal sealed class Facts(Scenario scenario)
{
    private readonly Dictionary<Cell, Fraction> _values = scenario.Rows.ToDictionary(
        row => row.Cell,
        row => (Fraction)row.Value
    );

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

    public string AttributeOf(string member, string attribute) =>
        scenario.Attributes.FirstOrDefault(row => row.Member == member && row.Attribute == attribute)?.Value
        ?? throw new RefusalException($"{member} has no {attribute}");

    /// <summary>
    /// A closed dimension's members, or those that data names with no time. The generators give any other member rows
    /// only at times that the run cannot read, and such a member does not exist in it.
    /// </summary>
    public IEnumerable<string> MembersOf(Dimension dimension) =>
        dimension.Members.Union(
            scenario.Attributes.Where(row => row.Dimension == dimension.Name).Select(row => row.Member)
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
}

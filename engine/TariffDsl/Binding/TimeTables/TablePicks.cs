namespace TariffDsl.Binding;

/// <summary>
/// <c>Rate[Band[h]]</c>, as the sum of <c>Rate[b]</c> for the one <c>b</c> where <c>Band[h] == b</c>. Compiled code
/// looks a reference's members up once for all times, so an index that changes with time has to be a loop.
/// </summary>
internal sealed class BoundTablePick(
    BoundReference written,
    BoundReference body,
    IReadOnlyList<Variable> members,
    BoundExpression where
) : BoundAggregate(written.Place, Aggregation.Sum, body, members, [], where)
{
    /// <summary>The reference as it was written, for showing to a reader.</summary>
    public BoundReference Written => written;

    /// <summary>The bands or seasons that pick the cell, and then the cell.</summary>
    public IEnumerable<BoundReference> Reads =>
        written.Members.Where(index => TimeTable.NamesReadBy(index) is not null).Cast<BoundReference>().Append(written);
}

/// <summary>Binds a reference that has a band or a season for an index.</summary>
internal sealed class TablePicks
{
    private readonly List<BoundExpression> _written;
    private readonly List<Variable> _members = [];
    private BoundExpression? _where;

    /// <summary>Replaces each such index with a variable of its own.</summary>
    public TablePicks(Symbol symbol, List<BoundExpression> indexes, Func<string, BoundType, Variable> newVariable)
    {
        _written = [.. indexes.Take(symbol.Dimensions.Count)];
        for (var i = 0; i < _written.Count && symbol.Type == BoundType.Number; i++)
        {
            if (TimeTable.NamesReadBy(indexes[i]) is not null)
            {
                var dimension = symbol.Dimensions[i];
                indexes[i] = Pick(indexes[i], newVariable(dimension.Index, BoundType.Member(dimension)));
            }
        }
    }

    public BoundExpression Around(BoundReference read)
    {
        if (_where is null)
        {
            return read;
        }

        var written = new BoundReference(
            read.Place,
            read.NamePlace,
            read.Symbol,
            _written,
            read.Time,
            read.TimeIsWritten
        );
        return new BoundTablePick(written, read, _members, _where);
    }

    private BoundVariable Pick(BoundExpression table, Variable variable)
    {
        var place = table.Place;
        var member = new BoundVariable(place, variable);
        var matches = new BoundBinary(place, place, BoundType.Condition, table, Operator.Equal, member);
        _where = _where is null ? matches : new BoundBinary(place, place, matches.Type, _where, Operator.And, matches);
        _members.Add(variable);
        return member;
    }
}

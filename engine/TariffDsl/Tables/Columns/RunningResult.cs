namespace TariffDsl.Tables;

/// <summary>
/// The result so far of an aggregate over columns. It lies in scratch room that was taken before any term's, so each
/// term's can be given back.
/// </summary>
internal sealed class RunningResult(int lanes)
{
    private readonly ArraySegment<long> _room = WideColumn.TakeRoom(lanes);

    /// <summary>Null until there is a term, and after one that does not fit.</summary>
    public AnyColumn? Column { get; private set; }

    private ArraySegment<long> NarrowRoom => _room[..lanes];

    /// <summary>False if the sum does not fit.</summary>
    public bool TryAdd(AnyColumn? term)
    {
        if (Column is Column total && ColumnMath.AddInto(NarrowRoom, total, term as Column) is { } sum)
        {
            Column = sum;
            return true;
        }

        return TryJoin(term, Widening.Add);
    }

    /// <summary>False if the result does not fit.</summary>
    public bool TryJoin(AnyColumn? term, Func<AnyColumn?, AnyColumn?, AnyColumn?> operation)
    {
        var joined = Column is null ? term : operation(Column, term);
        if (joined != Column)
        {
            Column = joined is WideColumn wide ? wide.MovedTo(_room) : (joined as Column)?.MovedTo(NarrowRoom);
        }

        return Column is not null;
    }
}

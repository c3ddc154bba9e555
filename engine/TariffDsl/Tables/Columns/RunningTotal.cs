namespace TariffDsl.Tables;

/// <summary>The sum of many columns, which outlasts the scratch room of each.</summary>
internal sealed class RunningTotal(int lanes)
{
    private readonly ArraySegment<long> _room = new(new long[lanes + Column.Padding], 0, lanes);

    public Column Column { get; private set; } = Column.Zero;

    /// <summary>False if the sum might not fit.</summary>
    public bool TryAdd(Column term)
    {
        var sum = ColumnMath.AddInto(_room, Column, term);
        Column = sum ?? Column;
        return sum is not null;
    }
}

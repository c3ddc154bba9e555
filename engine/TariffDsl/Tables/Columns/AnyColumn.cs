namespace TariffDsl.Tables;

/// <summary>
/// Values for a run of intervals, hours or days: a <see cref="Column"/> where they fit in one, and else a
/// <see cref="WideColumn"/>. Each place in it is a lane. A uniform column has one value for any number of lanes.
/// </summary>
/// <remarks>Unless it is <see cref="Kept"/>, it may lie in <see cref="Scratch"/> room.</remarks>
internal abstract class AnyColumn
{
    /// <summary>How many integers it takes up.</summary>
    public abstract int Words { get; }

    public abstract decimal this[int lane] { get; }

    /// <summary>One value for every lane; null if it is too large for either kind.</summary>
    public static AnyColumn? Of(decimal value, bool mayBeCutOff) =>
        (AnyColumn?)Column.Of(value) ?? WideColumn.Uniform(value, mayBeCutOff);

    public abstract AnyColumn Slice(int first, int count);

    /// <summary>A copy that outlasts the scratch room.</summary>
    public abstract AnyColumn Kept();

    /// <summary>Null if the terms cancel so nearly that they have to be added one by one.</summary>
    public abstract decimal? Sum(int lanes);

    public abstract decimal Least();

    public abstract decimal Most();

    /// <summary>The greatest few of the values for which a condition holds, in no order.</summary>
    public abstract IEnumerable<decimal> Greatest(int lanes, Column condition, int count);

    /// <summary>
    /// A coarser column, whose lane <c>i</c> adds those from <c>starts[i]</c> up to <c>starts[i + 1]</c>. Null if it
    /// might not fit.
    /// </summary>
    public abstract AnyColumn? AddedUp(ReadOnlySpan<int> starts);

    /// <summary>Likewise, the least of each run of lanes. That of an empty run means nothing.</summary>
    public abstract AnyColumn LeastOfEach(ReadOnlySpan<int> starts);

    public abstract AnyColumn MostOfEach(ReadOnlySpan<int> starts);

    /// <summary>The reverse of those: a finer column, with each lane's value for the whole of its run.</summary>
    public abstract AnyColumn Repeated(ReadOnlySpan<int> starts);

    /// <summary>A uniform column that no lane is above; with a sign of -1, one that no lane is below.</summary>
    public abstract AnyColumn Limit(int sign);
}

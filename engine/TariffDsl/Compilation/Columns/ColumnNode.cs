using TariffDsl.Tables;

namespace TariffDsl.Compilation;

/// <summary>A part of a formula that is worked out for many slots at once.</summary>
internal abstract class ColumnNode
{
    /// <summary>
    /// Its values, which are right in every needed lane. Null if they cannot be had as a column; so is the result, or
    /// this throws, wherever a needed cell would fail.
    /// </summary>
    public AnyColumn? Evaluate(Frame frame, Lanes lanes)
    {
        var values = lanes.AnyAreNeeded ? Compute(frame, lanes) : Column.Zero;
        return values is WideColumn && !frame.MayWiden ? null : values;
    }

    protected abstract AnyColumn? Compute(Frame frame, Lanes lanes);
}

internal sealed class ConstantNode(AnyColumn? value) : ColumnNode
{
    protected override AnyColumn? Compute(Frame frame, Lanes lanes) => value;
}

/// <summary>A member or other text, as the number that a table of bands or seasons has for it.</summary>
internal sealed class TextNode(int site) : ColumnNode
{
    protected override Column Compute(Frame frame, Lanes lanes) => Column.Uniform(frame.NumberOfText(site), scale: 0);
}

internal sealed class UnaryNode(ColumnNode operand, Func<AnyColumn, AnyColumn?> operation) : ColumnNode
{
    protected override AnyColumn? Compute(Frame frame, Lanes lanes) =>
        operand.Evaluate(frame, lanes) is { } values ? operation(values) : null;
}

internal sealed class BinaryNode(ColumnNode left, ColumnNode right, Func<AnyColumn, AnyColumn?, AnyColumn?> operation)
    : ColumnNode
{
    protected override AnyColumn? Compute(Frame frame, Lanes lanes) =>
        left.Evaluate(frame, lanes) is { } values ? operation(values, right.Evaluate(frame, lanes)) : null;
}

/// <summary>An <c>if</c>, and so also <c>and</c> and <c>or</c>.</summary>
internal sealed class ChoiceNode(ColumnNode condition, ColumnNode then, ColumnNode otherwise) : ColumnNode
{
    protected override AnyColumn? Compute(Frame frame, Lanes lanes)
    {
        if (condition.Evaluate(frame, lanes) is not Column holds)
        {
            return null;
        }

        return then.Evaluate(frame, lanes.Where(holds)) is { } chosen
            ? Widening.Choose(holds, chosen, otherwise.Evaluate(frame, lanes.Unless(holds)))
            : null;
    }
}

internal sealed class ClampNode(ColumnNode value, ColumnNode lowest, ColumnNode highest) : ColumnNode
{
    protected override AnyColumn? Compute(Frame frame, Lanes lanes)
    {
        var low = lowest.Evaluate(frame, lanes);
        var high = highest.Evaluate(frame, lanes);
        if (Widening.Less(high, low) is not { } crossed || lanes.Where(crossed).AnyAreNeeded)
        {
            return null;
        }

        return Widening.Min(Widening.Max(value.Evaluate(frame, lanes), low), high);
    }
}

internal sealed class RootNode(ColumnNode operand) : ColumnNode
{
    protected override AnyColumn? Compute(Frame frame, Lanes lanes)
    {
        var values = frame.MayWiden ? operand.Evaluate(frame, lanes) : null;
        if (Widening.Less(values, Column.Zero) is not { } negative || lanes.Where(negative).AnyAreNeeded)
        {
            return null;
        }

        return Widening.Root(values);
    }
}

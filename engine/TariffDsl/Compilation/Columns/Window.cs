using TariffDsl.Binding;

namespace TariffDsl.Compilation;

/// <summary>A loop such as <c>for j in i-3 .. i</c>, as the steps from <c>i</c> to each of its ends.</summary>
internal sealed record Window(int First, int Last)
{
    private const int Longest = 1_000;

    public int Count => Last - First + 1;

    /// <summary>Null unless an aggregate's only loop is a short one around a time.</summary>
    public static Window? Of(BoundAggregate aggregate, Variable time)
    {
        if (aggregate is not { Members: [], Times: [var loop] } || loop.Variable.Type != time.Type)
        {
            return null;
        }

        if (ShiftOf(loop.From, time) is not { } first || ShiftOf(loop.To, time) is not { } last)
        {
            return null;
        }

        return first <= last && (long)last - first < Longest ? new Window(first, last) : null;
    }

    /// <summary>The stated number of steps from a time, as in <c>h-1</c>; null if it is anything else.</summary>
    public static int? ShiftOf(BoundExpression shifted, Variable time) =>
        shifted switch
        {
            BoundVariable read when read.Variable == time => 0,
            BoundBinary { Left: BoundVariable from, Right: BoundNumber steps } shift
                when from.Variable == time && Arithmetic.IsSmallWhole(steps.Value) => shift.Operator == Operator.Add
                ? (int)steps.Value
                : -(int)steps.Value,
            _ => null,
        };
}

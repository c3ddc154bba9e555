using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>The steps of time in which what a line recovers has to balance.</summary>
internal static class ProofGrain
{
    /// <summary>
    /// The finest time that the expression names, unless it is shared out over hours or days, or names none.
    /// </summary>
    public static Grain Of(BoundFormula owed)
    {
        var own = owed.Time.Type.Grain;
        var named = Finest(owed.Body, owed.Time);
        var nodes = owed.Body.Descendants();
        if (named <= Grain.Period || !nodes.Exists(SharesOutOverTime))
        {
            return named ?? own;
        }

        var countsHours = nodes.Exists(node => node is BoundCall { Function: Builtin.Hours });
        return own <= Grain.Hour && !countsHours ? Grain.Day : own;
    }

    /// <summary>Whether the cost is stated for a month or longer, even if it is shared out over hours or days.</summary>
    public static bool IsMonthOrLonger(BoundFormula owed) => Finest(owed.Body, owed.Time) > Grain.Period;

    private static bool SharesOutOverTime(BoundExpression node) =>
        node is BoundBinary { Operator: Operator.Divide, Right: BoundCall { Function: Builtin.Hours or Builtin.Days } };

    private static Grain? Finest(BoundExpression node, Variable time) =>
        node switch
        {
            BoundEnclosingTime { Inner: BoundVariable inner } when inner.Variable == time => node.Type.Grain,
            BoundVariable variable => variable.Variable == time ? node.Type.Grain : null,
            BoundReference { TimeIsWritten: false } => null,
            BoundFunctionCall call => call.Arguments.Min(argument => Finest(argument, time)),
            _ => node.Children.Min(child => Finest(child, time)),
        };
}

using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>The steps of time in which what a line recovers has to balance.</summary>
internal static class ProofGrain
{
    /// <summary>The finest time that the expression names, unless it is shared out over hours or days, or names none.</summary>
    public static Grain Of(BoundFormula owed)
    {
        var nodes = owed.Body.Descendants();
        if (
            nodes.Exists(node =>
                node
                    is BoundBinary
                    {
                        Operator: Operator.Divide,
                        Right: BoundCall { Function: Builtin.Hours or Builtin.Days }
                    }
            )
        )
        {
            var byDay =
                owed.Time.Type.Grain == Grain.Hour
                && !nodes.Exists(node => node is BoundCall { Function: Builtin.Hours });
            var named = Finest(owed.Body, owed.Time);
            return named <= Grain.Period ? named.Value
                : byDay ? Grain.Day
                : owed.Time.Type.Grain;
        }

        return Finest(owed.Body, owed.Time) ?? owed.Time.Type.Grain;
    }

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

namespace TariffDsl.Binding;

/// <summary>
/// Finds conditions that never hold, that always hold by a slip, or that an earlier <c>if</c> leaves no case for.
/// </summary>
internal sealed class FixedConditions
{
    private readonly FormulaReading _reading;
    private readonly ConditionSolver _solver;
    private readonly List<Diagnostic> _warnings = [];

    private FixedConditions(FormulaReading reading)
    {
        _reading = reading;
        _solver = new ConditionSolver(reading);
    }

    // A check states what must be so, and may well state what the calendar makes sure of.
    private bool IsCheck => _reading.Rule is CheckDefinition;

    public static List<Diagnostic> In(FormulaReading reading)
    {
        var finder = new FixedConditions(reading);
        finder.Visit(reading.Nodes[0], []);
        return finder._warnings;
    }

    private void Visit(BoundExpression node, List<Requirement> path)
    {
        if (node is BoundIf choice)
        {
            VisitChoice(choice, path);
            return;
        }

        if (node.Type == BoundType.Condition && _reading.Decide(node) is not null)
        {
            return;
        }

        var before = _warnings.Count;
        var parts = node is BoundBinary { Operator: Operator.And or Operator.Or } chain
            ? Operands(chain, chain.Operator)
            : node.Children;
        foreach (var part in parts)
        {
            Visit(part, path);
        }

        var partsAreSound = _warnings.Count == before;
        if (partsAreSound && Judge(node) is { } warning)
        {
            _warnings.Add(warning);
        }
    }

    private void VisitChoice(BoundIf choice, List<Requirement> path)
    {
        if (_reading.Decide(choice.Condition) is { } holds)
        {
            Visit(holds ? choice.Then : choice.Else, path);
            return;
        }

        var before = _warnings.Count;
        var taken = new Requirement(choice.Condition, Holds: true);

        // A branch that only stops the run is there for what should never happen.
        if (choice.Then is not BoundCall { Function: Builtin.Undefined })
        {
            Visit(choice.Condition, path);
            if (_warnings.Count == before && IsShadowed(taken, path))
            {
                _warnings.Add(TrapProblems.NeverReached(choice.Condition, _reading.RowText));
            }
        }

        // One slip is enough to report: a faulty condition says nothing about those below it.
        var isSound = _warnings.Count == before && !_solver.IsImpossible([taken with { Holds = false }]);
        Visit(choice.Then, isSound && !_solver.IsImpossible([.. path, taken]) ? [.. path, taken] : []);
        Visit(choice.Else, isSound ? [.. path, taken with { Holds = false }] : []);
    }

    /// <summary>Whether a condition could hold, but not after the choices that lead to it.</summary>
    private bool IsShadowed(Requirement taken, List<Requirement> path) =>
        path.Count > 0 && !_solver.IsImpossible([taken]) && IsSlip([.. path, taken]);

    private Diagnostic? Judge(BoundExpression node)
    {
        if (node is not BoundBinary { Type.Kind: TypeKind.Condition } test)
        {
            return null;
        }

        return test.Operator switch
        {
            Operator.And when IsChainSlip(test, outcome: true) => TrapProblems.NeverBoth(test, _reading.RowText),
            Operator.Or when IsChainSlip(test, outcome: false) => TrapProblems.AlwaysEither(test, _reading.RowText),
            Operator.And or Operator.Or => null,
            _ => JudgeComparison(test),
        };
    }

    // A part that is fixed by itself, such as hour_of_day(h) >= 0, has been judged already.
    private bool IsChainSlip(BoundBinary chain, bool outcome) =>
        IsSlip([new Requirement(chain, outcome)])
        && !Operands(chain, chain.Operator).Any(part => _solver.IsImpossible([new Requirement(part, outcome)]));

    // A window whose parameters meet, or lie off the calendar, has been switched off on purpose.
    private bool IsSlip(List<Requirement> requirements)
    {
        if (!_solver.IsImpossible(requirements))
        {
            return false;
        }

        var mayBeMeant = IsCheck || _solver.LimitsIn(requirements).Any(limit => limit.IsParameter);
        return !mayBeMeant || _solver.IsFarFromPossible(requirements);
    }

    private Diagnostic? JudgeComparison(BoundBinary comparison)
    {
        if (_solver.LimitOf(comparison) is not { } limit || CalendarRange.Of(limit.Subject) is not { } range)
        {
            return null;
        }

        if (IsOffSwitch(limit) || (IsCheck && !limit.IsEquality))
        {
            return null;
        }

        // Of those that always hold, only != is a slip: hour_of_day(h) < 24 just closes a window.
        var doubted = new Requirement(comparison, Holds: limit.Operator != Operator.NotEqual);
        return _solver.IsImpossible([doubted])
            ? TrapProblems.OffTheCalendar(comparison, limit.Subject, range, _reading.RowText)
            : null;
    }

    // Zero means "none", except as a day of the week, where other tools mean Sunday or Monday by it.
    private static bool IsOffSwitch(ConditionSolver.Limit limit)
    {
        var meansNone =
            limit.Value < 0 || (limit.Value == 0 && limit.Subject is not BoundCall { Function: Builtin.DayOfWeek });
        return limit.IsParameter && (!limit.IsEquality || meansNone);
    }

    private static IEnumerable<BoundExpression> Operands(BoundExpression node, Operator joiner) =>
        node is BoundBinary chain && chain.Operator == joiner
            ? chain.Children.SelectMany(child => Operands(child, joiner))
            : [node];
}

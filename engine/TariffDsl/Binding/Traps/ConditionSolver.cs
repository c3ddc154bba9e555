namespace TariffDsl.Binding;

/// <summary>A condition, and the outcome that is asked of it.</summary>
internal sealed record Requirement(BoundExpression Condition, bool Holds);

/// <summary>
/// Tells whether conditions can have given outcomes at once. It takes one compared value at a time, and tries it at,
/// between and beyond the limits that it is compared with. All else is unknown, so "impossible" is always true.
/// </summary>
internal sealed class ConditionSolver(FormulaReading reading)
{
    private readonly Dictionary<BoundBinary, Limit?> _limits = [];
    private readonly List<string> _texts = [];

    /// <summary>Whether the rules alone rule it out that all the requirements are met.</summary>
    public bool IsImpossible(IReadOnlyList<Requirement> requirements) => IsImpossible(requirements, isLenient: false);

    /// <summary>The same, without counting on the calendar's ranges or on what happens exactly at a limit.</summary>
    public bool IsFarFromPossible(IReadOnlyList<Requirement> requirements) =>
        IsImpossible(requirements, isLenient: true);

    /// <summary>A comparison as "subject, operator, fixed value"; null if it has no such form.</summary>
    public Limit? LimitOf(BoundBinary comparison)
    {
        if (!_limits.TryGetValue(comparison, out var limit))
        {
            limit = Read(comparison.Left, comparison.Operator, comparison.Right)
                ?? Read(comparison.Right, Logic.Mirrored(comparison.Operator), comparison.Left);
            _limits[comparison] = limit;
        }

        return limit;
    }

    public IEnumerable<Limit> LimitsIn(IEnumerable<Requirement> requirements) =>
        requirements
            .SelectMany(requirement => Logic.ComparisonsIn(requirement.Condition))
            .Select(LimitOf)
            .OfType<Limit>();

    private bool IsImpossible(IReadOnlyList<Requirement> requirements, bool isLenient)
    {
        // A subject that the last condition does not mention can say nothing new about it.
        var subjects = LimitsIn([requirements[^1]]).Select(limit => limit.Key).ToHashSet();
        var relevant = LimitsIn(requirements).Where(limit => subjects.Contains(limit.Key));
        foreach (var limits in relevant.GroupBy(limit => limit.Key))
        {
            var range = isLenient ? null : CalendarRange.Of(limits.First().Subject);
            var values = range?.Values ?? ValuesAround(limits);
            var trials = values.Select(value => new Trial(limits.Key, value, isLenient));
            if (trials.All(trial => requirements.Any(requirement => Fails(requirement, trial))))
            {
                return true;
            }
        }

        return false;
    }

    private bool Fails(Requirement requirement, Trial trial) =>
        Logic.Evaluate(requirement.Condition, comparison => Decide(comparison, trial)) == !requirement.Holds;

    private bool? Decide(BoundBinary comparison, Trial trial)
    {
        if (LimitOf(comparison) is not { } limit)
        {
            return reading.DecideComparison(comparison);
        }

        var isBlurred = trial.IsLenient && trial.Value == limit.Value && !limit.IsEquality;
        return limit.Key != trial.Key || isBlurred ? null : Logic.Holds(trial.Value, limit.Operator, limit.Value);
    }

    private static List<decimal> ValuesAround(IEnumerable<Limit> limits)
    {
        var stated = limits.ToList();
        stated.Sort((one, other) => one.Value.CompareTo(other.Value));
        List<decimal> values = [stated[^1].Value + 1, stated[0].Value - 1, stated[0].Value];
        for (var i = 1; i < stated.Count; i++)
        {
            if (stated[i].Value != stated[i - 1].Value)
            {
                values.Add(stated[i].Value);
                values.Add((stated[i - 1].Value + stated[i].Value) / 2);
            }
        }

        return values;
    }

    private Limit? Read(BoundExpression subject, Operator comparison, BoundExpression bound)
    {
        if (FormulaReading.Small(FixedValueOf(bound)) is not { } value || FixedValueOf(subject) is not null)
        {
            return null;
        }

        // A date counts in days and a year in years, so limits of the two kinds are kept apart.
        var key = $"{FormulaPrinter.Canonical(subject)} against {bound.Type}";
        return new Limit(key, subject, comparison, value, FormulaReading.ReadsAName(bound));
    }

    // Each text gets a number of its own, which is all that == and != need.
    private decimal? FixedValueOf(BoundExpression expression)
    {
        if (reading.TextOf(expression) is not { } text)
        {
            return reading.ValueOf(expression);
        }

        if (!_texts.Contains(text))
        {
            _texts.Add(text);
        }

        return _texts.IndexOf(text);
    }

    /// <summary>A comparison with a fixed value. Those with one <c>Key</c> have the same subject.</summary>
    public sealed record Limit(string Key, BoundExpression Subject, Operator Operator, decimal Value, bool IsParameter)
    {
        public bool IsEquality => Operator is Operator.Equal or Operator.NotEqual;
    }

    private sealed record Trial(string Key, decimal Value, bool IsLenient);
}

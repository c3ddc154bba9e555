namespace TariffDsl.Binding;

/// <summary>
/// Works out conditions of which only some comparisons are known.
/// Null stands for "may or may not hold".
/// </summary>
internal static class Logic
{
    public static bool? Evaluate(BoundExpression condition, Func<BoundBinary, bool?> decide) =>
        condition switch
        {
            BoundNegation negation => !Evaluate(negation.Operand, decide),
            BoundBinary { Operator: Operator.And } both => Evaluate(both.Left, decide) & Evaluate(both.Right, decide),
            BoundBinary { Operator: Operator.Or } either => Evaluate(either.Left, decide)
                | Evaluate(either.Right, decide),
            BoundBinary comparison => decide(comparison),
            _ => null,
        };

    /// <summary>The comparisons that <c>and</c>, <c>or</c> and <c>not</c> join into a condition.</summary>
    public static IEnumerable<BoundBinary> ComparisonsIn(BoundExpression condition) =>
        condition switch
        {
            BoundNegation or BoundBinary { Operator: Operator.And or Operator.Or } => condition.Children.SelectMany(
                ComparisonsIn
            ),
            BoundBinary comparison => [comparison],
            _ => [],
        };

    public static bool Holds(decimal left, Operator comparison, decimal right) =>
        comparison switch
        {
            Operator.Equal => left == right,
            Operator.NotEqual => left != right,
            Operator.Less => left < right,
            Operator.LessOrEqual => left <= right,
            Operator.Greater => left > right,
            Operator.GreaterOrEqual => left >= right,
            _ => throw new ArgumentOutOfRangeException(nameof(comparison)),
        };

    /// <summary>The comparison that says the same once its two sides have changed places.</summary>
    public static Operator Mirrored(Operator comparison) =>
        comparison switch
        {
            Operator.Less => Operator.Greater,
            Operator.LessOrEqual => Operator.GreaterOrEqual,
            Operator.Greater => Operator.Less,
            Operator.GreaterOrEqual => Operator.LessOrEqual,
            _ => comparison,
        };
}

using TariffDsl.Syntax;

namespace TariffDsl.Binding;

// 'x in [a, b]' becomes 'x == a or x == b', and 'x not in [a, b]' becomes 'x != a and x != b'.
internal sealed partial class FormulaBinder
{
    // The subject is repeated for each value, so lists within lists would multiply without this.
    private const int MostNodesInListTest = 20_000;

    private BoundExpression BindListTest(ListTestSyntax syntax)
    {
        var subject = BindAny(syntax.Subject);
        var items = syntax.Items.Select(BindAny).ToList();
        if (IsBroken(subject))
        {
            return new BoundError(At(syntax));
        }

        if (subject.Type == BoundType.Condition)
        {
            const string Expected = "a number, a time, text or a member";
            return Fail(syntax, BindingProblems.WrongType(subject.Place.Span, Expected, subject.Type));
        }

        if ((long)subject.Descendants().Count * items.Count > MostNodesInListTest)
        {
            return Fail(syntax, WordProblems.ListTestTooLarge(subject.Place.Span));
        }

        var op = syntax.IsNegated ? Operator.NotEqual : Operator.Equal;
        var comparisons = items.Select(item => CompareWithItem(subject, op, item)).OfType<BoundBinary>().ToArray();
        if (comparisons.Length < items.Count)
        {
            return new BoundError(At(syntax));
        }

        var whole = Joined(comparisons, syntax.IsNegated ? Operator.And : Operator.Or, At(syntax));
        return new BoundBinary(At(syntax), whole.OperatorPlace, whole.Type, whole.Left, whole.Operator, whole.Right)
        {
            List = new WrittenList(subject, syntax.IsNegated, [.. comparisons.Select(test => test.Right)]),
        };
    }

    /// <summary>Null if the two cannot be compared, which has then been reported.</summary>
    private BoundBinary? CompareWithItem(BoundExpression subject, Operator op, BoundExpression item)
    {
        var left = ComparableWith(item, subject);
        var right = ComparableWith(subject, item);
        if (IsBroken(left) || IsBroken(right))
        {
            return null;
        }

        if (TypeRules.ResultOf(left.Type, op, right.Type) is null)
        {
            _problems.Add(WordProblems.ItemOfOtherType(item.Place.Span, subject.Type, item.Type));
            return null;
        }

        return new BoundBinary(item.Place, item.Place, BoundType.Condition, left, op, right) { IsListItem = true };
    }

    // Joined by halves, a long list makes a shallow tree.
    private static BoundBinary Joined(BoundBinary[] tests, Operator joiner, Place place)
    {
        if (tests is [var only])
        {
            return only;
        }

        var half = tests.Length / 2;
        var left = Joined(tests[..half], joiner, place);
        var right = Joined(tests[half..], joiner, place);
        return new BoundBinary(place, place, BoundType.Condition, left, joiner, right);
    }
}

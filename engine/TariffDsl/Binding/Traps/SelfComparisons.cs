namespace TariffDsl.Binding;

/// <summary>Finds a value compared with itself, which happens when a loop's index hides the formula's own.</summary>
internal static class SelfComparisons
{
    public static IEnumerable<Diagnostic> In(BoundFormula formula) =>
        formula.Body.Descendants().OfType<BoundBinary>().Where(HasEqualSides).Select(TrapProblems.ComparedWithItself);

    private static bool HasEqualSides(BoundBinary binary) =>
        binary.Operator.IsComparison()
        && FormulaPrinter.Canonical(binary.Left) == FormulaPrinter.Canonical(binary.Right)
        && binary.Left.FreeVariables().Count > 0;
}

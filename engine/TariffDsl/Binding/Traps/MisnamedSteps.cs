namespace TariffDsl.Binding;

/// <summary>
/// Finds steps through time such as <c>M - 1 year</c>, which go by the time's own kind whatever the unit says.
/// </summary>
internal static class MisnamedSteps
{
    public static IEnumerable<Diagnostic> In(FormulaReading reading)
    {
        foreach (var shift in reading.Nodes.OfType<BoundBinary>().Where(binary => binary.Type.Kind == TypeKind.Time))
        {
            if (WrittenUnits.TimeNamed(UnitOf(shift.Right)) is { } named && named != shift.Type.Grain)
            {
                yield return TrapProblems.MisnamedStep(shift, named);
            }
        }
    }

    private static string UnitOf(BoundExpression steps) =>
        steps switch
        {
            BoundNumber number => WrittenUnits.Of(number),
            BoundReference reference => WrittenUnits.Of(reference.Symbol),
            _ => "",
        };
}

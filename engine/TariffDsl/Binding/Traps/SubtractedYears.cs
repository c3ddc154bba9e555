namespace TariffDsl.Binding;

/// <summary>Finds a month or a split year written where a year is read, as in <c>Y >= 2030-06</c>, which is a subtraction.</summary>
internal static class SubtractedYears
{
    public static IEnumerable<Diagnostic> In(BoundFormula formula)
    {
        foreach (
            var year in formula.Body.Descendants().OfType<BoundCall>().Where(call => call.Function == Builtin.Year)
        )
        {
            if (
                year.Arguments
                    is [
                        BoundBinary
                        {
                            Operator: Operator.Subtract,
                            Left: BoundNumber first,
                            Right: BoundNumber second
                        } rest,
                    ]
                && HasNoSpaces(rest)
            )
            {
                yield return TrapProblems.SubtractedYear(rest, first.Value - second.Value);
            }
        }
    }

    private static bool HasNoSpaces(BoundBinary binary) =>
        binary.Right.Place.Part.Start == binary.Left.Place.Part.End + 1;
}

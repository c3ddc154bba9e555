namespace TariffDsl.Binding;

/// <summary>
/// Finds a month or a split year written where a year is read, as in <c>Y >= 2030-06</c>, which is a subtraction.
/// </summary>
internal static class SubtractedYears
{
    public static IEnumerable<Diagnostic> In(BoundFormula formula)
    {
        var years = formula.Body.Descendants().OfType<BoundCall>().Where(call => call.Function == Builtin.Year);
        foreach (var written in years.Select(year => year.Arguments[0]).OfType<BoundBinary>())
        {
            var looksLikeADate = written.Operator == Operator.Subtract && HasNoSpaces(written);
            if (looksLikeADate && written is { Left: BoundNumber first, Right: BoundNumber second })
            {
                yield return TrapProblems.SubtractedYear(written, first.Value - second.Value);
            }
        }
    }

    private static bool HasNoSpaces(BoundBinary binary) =>
        binary.Right.Place.Part.Start == binary.Left.Place.Part.End + 1;
}

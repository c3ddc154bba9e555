namespace TariffDsl.Tests.Reference;

/// <summary>Assertions that say only where two results differ.</summary>
internal static class Agreement
{
    private const decimal RelativeTolerance = 1e-15m;

    // A difference of large values keeps their last digit's error, however small it is itself.
    private const decimal AbsoluteTolerance = 1e-15m;

    public static void ShouldMatch(this Outcome actual, Outcome expected)
    {
        if (actual.IsRefused != expected.IsRefused)
        {
            Assert.Fail($"expected: {expected.Refusal ?? "a statement"}\nbut got: {actual.Refusal ?? "a statement"}");
        }

        if (!actual.Summary.SequenceEqual(expected.Summary))
        {
            var lacking = string.Join("; ", expected.Summary.Except(actual.Summary));
            var extra = string.Join("; ", actual.Summary.Except(expected.Summary));
            Assert.Fail($"expected: {lacking}\nbut got: {extra}");
        }
    }

    public static void ShouldMatch(this Dictionary<string, decimal> actual, Dictionary<Cell, Fraction> expected)
    {
        var byLabel = expected
            .Where(cell => !cell.Value.IsZero)
            .ToDictionary(cell => cell.Key.Text, cell => cell.Value);
        foreach (var label in byLabel.Keys.Union(actual.Keys))
        {
            var exact = byLabel.GetValueOrDefault(label, Fraction.Zero);
            var value = actual.GetValueOrDefault(label);
            if ((exact - value).Abs() > (exact.Abs() * RelativeTolerance) + AbsoluteTolerance)
            {
                Assert.Fail(
                    $"expected: {label} = {exact}\nbut got: {value}, among cells such as {actual.Keys.FirstOrDefault()}"
                );
            }
        }
    }
}

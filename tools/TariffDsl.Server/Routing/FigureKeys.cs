namespace TariffDsl.Server.Routing;

/// <summary>The keys of the routes that list or explain values.</summary>
internal static class FigureKeys
{
    private const int MostTerms = 10_000;

    public static Key Name { get; } =
        new("name", KeyKind.Text, "An input, parameter or formula.") { IsRequired = true };

    public static Key Terms { get; } = new("terms", KeyKind.Integer, "How many of a long sum's largest terms to show.");

    public static ExplainOptions Detail(this ApiCall call) =>
        call.Integer(Terms, 1, MostTerms) is { } terms ? new ExplainOptions { Terms = terms } : new ExplainOptions();
}

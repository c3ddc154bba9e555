namespace TariffDsl.Rules;

/// <summary>The least and the most that a value may be, as written. Either may be left out.</summary>
internal sealed record RangeDeclaration(YamlScalar? Min, YamlScalar? Max)
{
    public static RangeDeclaration None { get; } = new(null, null);

    public RangeDeclaration Over(RangeDeclaration earlier) => new(Min ?? earlier.Min, Max ?? earlier.Max);
}

/// <summary>The values that data may give for a name, and those that it may give without a warning.</summary>
internal sealed record BoundsDeclaration(RangeDeclaration Allowed, RangeDeclaration Usual)
{
    public static BoundsDeclaration None { get; } = new(RangeDeclaration.None, RangeDeclaration.None);

    public BoundsDeclaration Over(BoundsDeclaration earlier) =>
        new(Allowed.Over(earlier.Allowed), Usual.Over(earlier.Usual));
}

/// <summary>Reads <c>min</c>, <c>max</c> and <c>usual</c> of an input or a formula.</summary>
internal static class BoundsReader
{
    private static readonly KeySet UsualKeys = new("'usual'", [], ["min", "max"]);

    public static BoundsDeclaration Read(YamlFields? fields, List<Diagnostic> problems)
    {
        var usual = fields?["usual"] is { } node ? YamlFields.Of(node, UsualKeys, problems) : null;
        return new BoundsDeclaration(ReadRange(fields, problems), ReadRange(usual, problems));
    }

    private static RangeDeclaration ReadRange(YamlFields? fields, List<Diagnostic> problems) =>
        new(ReadNumber(fields?.Scalar("min"), problems), ReadNumber(fields?.Scalar("max"), problems));

    // The rest of the number is read with its unit, once the name's own unit is known.
    private static YamlScalar? ReadNumber(YamlScalar? text, List<Diagnostic> problems)
    {
        if (text is null || text.Text is [(>= '0' and <= '9') or '-' or '+' or '.', ..])
        {
            return text;
        }

        problems.Add(NotABound(text));
        return null;
    }

    public static Diagnostic NotABound(YamlScalar text) =>
        FileProblems.BadValue(text, "a number, as a bound must be", "write it like 0, 25% or 500 MWh");
}

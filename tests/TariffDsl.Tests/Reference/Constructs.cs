namespace TariffDsl.Tests.Reference;

/// <summary>Names what a line uses of the language, directly or through the names that it reads.</summary>
internal static class Constructs
{
    public static readonly string[] All =
    [
        "sum over time",
        "min over time",
        "max over time",
        "avg over time",
        "count over time",
        "nth_greatest over time",
        "where",
        "if",
        "min",
        "max",
        "clamp",
        "round",
        "sqrt",
        "mod",
        "in",
        "not in",
        "minute_of_hour",
        "lag by Interval",
        "lag by Hour",
        "lag by Day",
        "lag by Period",
        "lag by Month",
        "rate by band",
        "tiers",
        "named tiers",
        "billed",
        "exact rounding",
        "Evening",
        "Busy",
        "Holiday",
        "Season",
        "Band",
        "Ratchet",
        "Meter",
        "Spot",
    ];

    public static IEnumerable<string> Behind(Line line, IReadOnlyList<Definition> inForce)
    {
        var constructs = Behind(line.Billed.Name, inForce);
        return line.RoundsExactly ? constructs.Append("exact rounding") : constructs;
    }

    private static IEnumerable<string> Behind(string name, IReadOnlyList<Definition> inForce)
    {
        var definition = inForce.LastOrDefault(definition => definition.Signature.Name == name);
        var own = (definition as Formula)?.Body.Descendants.SelectMany(Of) ?? [];
        var read = definition?.Reads.Distinct().SelectMany(other => Behind(other, inForce)) ?? [];
        return [name, .. own, .. read];
    }

    private static string[] Of(Expression expression) =>
        expression switch
        {
            Aggregate { Loop: OverMembers } => [],
            Aggregate { Loop: OverRange range } => [$"lag by {range.Variable.Step}"],
            Aggregate { Where: null } aggregate => [$"{aggregate.Function} over time"],
            Aggregate aggregate => [$"{aggregate.Function} over time", "where"],
            Read { Time: Shifted lag } => [$"lag by {lag.Step}"],
            Call call => [call.Function],
            TimeCall call => [call.Function],
            Choice => ["if"],
            Among among => [among.IsNegated ? "not in" : "in"],
            Lookup => ["rate by band"],
            Tiers tiers => [tiers.Rows[0].Name is null ? "tiers" : "named tiers"],
            AsBilled => ["billed"],
            _ => [],
        };
}

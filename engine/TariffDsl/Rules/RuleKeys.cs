namespace TariffDsl.Rules;

/// <summary>Every key of the rule format. A test holds <c>rules-schema.json</c> to these.</summary>
internal static partial class RuleKeys
{
    public static KeySet Pack { get; } =
        new(
            "pack.yaml",
            ["format", "name", "time_zone", "currency", "party", "dimensions"],
            ["about", "week_starts", "interval", "decimals", "strict", "utility", "sector", "applies_to", "notes"]
        );

    public static KeySet AppliesTo { get; } =
        new("'applies_to'", [], ["min_demand", "max_demand", "min_energy", "max_energy"]);

    public static KeySet Interval { get; } = new("an interval", ["minutes", "index"], []);

    public static KeySet Dimension { get; } =
        new("a dimension", ["index"], ["about", "members", "aliases", "known", "near_miss", "attributes"]);

    public static KeySet Section { get; } =
        new("a section", ["section", "title"], ["about", "reading", "known_through", "inputs", "versions"]);

    public static KeySet Input { get; } =
        new("an input", [], ["unit", "kind", "missing", "min", "max", "usual", "about", "cites", "reading"]);

    public static KeySet Version { get; } =
        new(
            "a version",
            ["effective"],
            [
                "source",
                "assumed",
                "about",
                "title",
                "holidays",
                "seasons",
                "bands",
                "parameters",
                "formulas",
                "tiers",
                "functions",
                "lines",
                "checks",
                "repeal",
                "end",
            ]
        );

    public static KeySet Parameter { get; } =
        new("a parameter", [], ["value", "values", "unit", "missing", "output", "about", "cites", "reading"]);

    public static KeySet Formula { get; } =
        new("a formula", ["formula"], ["unit", "kind", "output", "min", "max", "usual", "about", "cites", "reading"]);

    public static KeySet TimeTable { get; } = new("a table", ["rows"], ["output", "about", "cites", "reading"]);

    public static KeySet BandRow { get; } =
        new("a row of bands", ["band"], ["season", "months", "days", "except", "hours", "otherwise"]);

    public static KeySet Function { get; } =
        new("a function", ["arguments", "returns", "csharp"], ["about", "cites", "reading"]);

    public static KeySet Line { get; } =
        new(
            "a line",
            [],
            ["section", "charge", "credit", "item", "title", "recovers", "rounding", "on_change", "about", "reading"]
        );

    public static KeySet Check { get; } =
        new("a check", ["require"], ["severity", "message", "about", "cites", "reading"]);
}

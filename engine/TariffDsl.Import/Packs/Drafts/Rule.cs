namespace TariffDsl.Import.Packs.Drafts;

/// <summary>The key of a version that a rule stands under, in the order of writing.</summary>
internal enum RuleKind
{
    Seasons,
    Bands,
    Parameters,
    Formulas,
    Tiers,
}

/// <summary>One row of a table that a later version can change by itself.</summary>
internal sealed record Cell(string Member, string Value);

/// <summary>A named rule, as YAML.</summary>
/// <param name="Kind">The key that it stands under.</param>
/// <param name="Name">Its name, without indexes.</param>
/// <param name="Indexes">Its indexes with their brackets, or nothing.</param>
internal sealed record Rule(RuleKind Kind, string Name, string Indexes)
{
    /// <summary>The value, if it fits beside the name.</summary>
    public string? Value { get; init; }

    /// <summary>The lines under the name.</summary>
    public IReadOnlyList<string> Body { get; init; } = [];

    public IReadOnlyList<Cell> Cells { get; init; } = [];

    /// <summary>The dimension whose members a parameter's cells are for.</summary>
    public Dimension? Dimension { get; init; }

    /// <summary>The name as a formula reads it.</summary>
    public string Reference => Name + Indexes;

    public bool SaysTheSameAs(Rule other) =>
        Kind == other.Kind
        && Value == other.Value
        && Body.SequenceEqual(other.Body)
        && Cells.SequenceEqual(other.Cells);
}

/// <summary>A line of the statement.</summary>
/// <param name="Name">The formula that it bills.</param>
/// <param name="Item">The dimension that it has a row for each member of.</param>
internal sealed record Line(string Name, Dimension? Item = null)
{
    /// <summary>How an amendment inside a bill is settled; nothing for an amount that can be split.</summary>
    public string? OnChange { get; init; } = "prorate";

    public bool IsCredit { get; init; }

    /// <summary>Its own number and title, if it is not the main line of its section.</summary>
    public Heading? Heading { get; init; }
}

/// <summary>A section's number and title.</summary>
internal sealed record Heading(string Number, string Title)
{
    public static readonly Heading Energy = new("1", "Energy");
    public static readonly Heading Fuel = new("2", "Fuel adjustment");
    public static readonly Heading Demand = new("3", "Demand");
    public static readonly Heading TimeOfUseDemand = new("4", "Time-of-use demand");
    public static readonly Heading CoincidentDemand = new("5", "Coincident demand");
    public static readonly Heading Reactive = new("6", "Reactive power");
    public static readonly Heading Fixed = new("7", "Fixed charge");
    public static readonly Heading ExtraMeters = new("7.1", "Additional meters");
    public static readonly Heading Minimum = new("8", "Minimum charge");
    public static readonly Heading YearlyMinimum = new("8.1", "Yearly minimum charge");
    public static readonly Heading Exports = new("9", "Exports");

    public string FileName => $"{Number}-{Title.ToLowerInvariant().Replace(' ', '-')}.yaml";
}

/// <summary>A dimension that a pack may need, besides its party.</summary>
internal sealed record Dimension(string Name, string Index)
{
    public static readonly Dimension Band = new("band", "b");
    public static readonly Dimension Season = new("season", "s");
    public static readonly Dimension FuelMonth = new("fuel_month", "f");
    public static readonly Dimension DemandSeason = new("demand_season", "e");
    public static readonly Dimension RatchetSeason = new("ratchet_season", "r");
    public static readonly Dimension DemandBand = new("demand_band", "t");
    public static readonly Dimension CoincidentBand = new("coincident_band", "c");
}

/// <summary>An input that a pack may need.</summary>
internal sealed record Input(string Reference, string Keys)
{
    public static readonly Input Use = new("Use[a,h]", "unit: kWh, min: 0, about: Energy taken from the grid");

    public static readonly Input Export = new(
        "Export[a,h]",
        "unit: kWh, min: 0, missing: zero, about: Energy sent to the grid"
    );

    public static readonly Input Reactive = new("Reactive[a,h]", "unit: kVArh, missing: zero, about: Reactive energy");

    public static readonly Input SystemPeak = new(
        "SystemPeak[h]",
        "unit: count, min: 0, missing: zero, about: 1 in the hour of the system's peak"
    );

    public static readonly Input ExtraMeters = new(
        "ExtraMeters[a,M]",
        "unit: count, kind: level, min: 0, missing: zero, about: Meters after the first"
    );

    /// <summary>How <see cref="Use"/> is declared where a ratchet reads months from before the data starts.</summary>
    public static readonly Input UseWithHistory = Use with
    {
        Keys =
            "unit: kWh, min: 0, missing: zero, about: Energy taken from the grid; only earlier bills' hours may be missing",
    };
}

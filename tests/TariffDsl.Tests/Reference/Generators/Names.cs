namespace TariffDsl.Tests.Reference;

/// <summary>The names that every generated pack has.</summary>
internal static class Names
{
    public static readonly Dimension Customer = new("customer", "c", [], ["class"]);
    public static readonly Dimension Zone = new("zone", "z", ["North", "South"], []);
    public static readonly Dimension Bands = new("band", "b", ["Peak", "Shoulder", "Night"], []);
    public static readonly Dimension Tier = new("tier", "t", ["Low", "Middle", "Top", "Unused"], []);

    // Use, Back, Meter and Net go by the interval in a pack that has intervals.
    public static readonly Signature Use = new("Use", [Customer, Zone], Step.Hour);
    public static readonly Signature Back = new("Back", [Customer], Step.Hour);
    public static readonly Signature Meter = new("Meter", [Customer], Step.Hour);
    public static readonly Signature Spot = new("Spot", [], Step.Hour);
    public static readonly Signature Cost = new("Cost", [], Step.Hour);
    public static readonly Signature ZoneCost = new("ZoneCost", [Zone], Step.Day);
    public static readonly Signature Refund = new("Refund", [Customer], Step.Day);
    public static readonly Signature Budget = new("Budget", [], Step.Month);
    public static readonly Signature Price = new("Price", [], Step.Day);
    public static readonly Signature Booked = new("Booked", [Customer], Step.Month);

    // Amended on any day, and so read only at a line's own time.
    public static readonly Signature Rate = new("Rate", []);
    public static readonly Signature Cap = new("Cap", []);
    public static readonly Signature Fee = new("Fee", []);
    public static readonly Signature ZoneRate = new("ZoneRate", [Zone]);
    public static readonly Signature BandRate = new("BandRate", [Bands]);
    public static readonly Signature Units = new("Units", [Customer], Step.Hour);
    public static readonly Signature AllUnits = new("AllUnits", [], Step.Hour);

    // Amended only at the start of a month, and so safe to read by month and at a lag.
    public static readonly Signature Factor = new("Factor", []);
    public static readonly Signature Net = new("Net", [Customer], Step.Hour);
    public static readonly Signature Usual = new("Usual", [Customer], Step.Month);
    public static readonly Signature Highest = new("Highest", [Customer], Step.Month);
    public static readonly Signature Ratchet = new("Ratchet", [Customer], Step.Month);

    // Amended as the profile says, and never read at a lag.
    public static readonly Signature Holiday = new("Holiday", [], Step.Day);
    public static readonly Signature Season = new("Season", [], Step.Day);
    public static readonly Signature Band = new("Band", [], Step.Hour);
    public static readonly Signature Evening = new("Evening", [], Step.Hour);
    public static readonly Signature Busy = new("Busy", [Customer], Step.Day);

    public static readonly string[] Seasons = ["Wet", "Dry"];

    public static readonly OverMembers EachZone = new("z", Zone);
    public static readonly OverMembers EachCustomer = new("c", Customer);
    public static readonly OverMembers EachOther = new("other", Customer);

    public static Input[] InputsBy(Step finest) =>
        [
            new(Use with { Step = finest }, "kWh", Kind.Flow, MissingIsZero: true),
            new(Back with { Step = finest }, "kWh", Kind.Flow, MissingIsZero: true),
            new(Meter with { Step = finest }, "kWh", Kind.Flow, MissingIsZero: false),
            new(Spot, "EUR/kWh", Kind.Level, MissingIsZero: false),
            new(Cost, "EUR", Kind.Flow, MissingIsZero: true),
            new(ZoneCost, "EUR", Kind.Flow, MissingIsZero: true),
            new(Refund, "EUR", Kind.Flow, MissingIsZero: true),
            new(Budget, "EUR", Kind.Flow, MissingIsZero: false),
            new(Price, "EUR/kWh", Kind.Level, MissingIsZero: false),
            new(Booked, "kWh", Kind.Level, MissingIsZero: false),
        ];
}

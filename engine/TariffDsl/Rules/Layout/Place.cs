namespace TariffDsl.Rules.Layout;

/// <summary>Where a value stands in a rule file, as far as is needed to tell formulas from other text.</summary>
internal enum Place
{
    Other,
    File,
    Versions,
    Version,

    /// <summary>A map whose keys are names with their indexes, and whose values hold no formula.</summary>
    Names,

    /// <summary>A version's formulas or checks.</summary>
    Formulas,

    /// <summary>A formula, a name with its indexes, or the long form of a formula or check.</summary>
    Formula,
    TierTables,
    TierTable,
    Tiers,
    Tier,
    Lines,
    Line,
}

internal static class Places
{
    public static Place OfKeys(this Place map) =>
        map is Place.Names or Place.Formulas or Place.TierTables ? Place.Formula : Place.Other;

    public static Place OfValue(this Place map, string key) =>
        (map, key) switch
        {
            (Place.File, "inputs") => Place.Names,
            (Place.File, "versions") => Place.Versions,
            (Place.Version, "parameters" or "holidays" or "seasons" or "bands") => Place.Names,
            (Place.Version, "formulas" or "checks") => Place.Formulas,
            (Place.Version, "tiers") => Place.TierTables,
            (Place.Version, "lines") => Place.Lines,
            (Place.Formulas, _) => Place.Formula,
            (Place.Formula, "formula" or "require") => Place.Formula,
            (Place.TierTables, _) => Place.TierTable,
            (Place.TierTable, "of") => Place.Formula,
            (Place.TierTable, "rows") => Place.Tiers,
            (Place.Tier, "up_to" or "price") => Place.Formula,
            (Place.Line, "recovers") => Place.Formula,
            _ => Place.Other,
        };

    public static Place OfItems(this Place list) =>
        list switch
        {
            Place.Versions => Place.Version,
            Place.Tiers => Place.Tier,
            Place.Lines => Place.Line,
            _ => Place.Other,
        };
}

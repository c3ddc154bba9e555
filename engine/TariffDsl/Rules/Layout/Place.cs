namespace TariffDsl.Rules.Layout;

/// <summary>Where a value stands in a rule file, as far as is needed to tell formulas and prose from other text.</summary>
internal enum Place
{
    Other,
    File,
    Versions,
    Version,

    /// <summary>A map whose keys are names with their indexes, and whose values hold no formula.</summary>
    Names,
    Dimensions,

    /// <summary>The long form of a dimension or of one of the <see cref="Names"/>.</summary>
    Declaration,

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

    /// <summary>Wording for readers, or a list of it. Spaces at the ends of its lines mean nothing.</summary>
    Prose,
}

internal static class Places
{
    public static Place OfKeys(this Place map) =>
        map is Place.Names or Place.Formulas or Place.TierTables ? Place.Formula : Place.Other;

    public static Place OfValue(this Place map, string key) =>
        (map, key) switch
        {
            (Place.File, "inputs") => Place.Names,
            (Place.File, "dimensions") => Place.Dimensions,
            (Place.Names or Place.Dimensions, _) => Place.Declaration,
            (Place.File, "versions") => Place.Versions,
            (Place.Version, "parameters" or "holidays" or "seasons" or "bands" or "functions") => Place.Names,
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
            (Place.File, "notes") or (Place.Version, "source" or "assumed") or (Place.Formula, "message") =>
                Place.Prose,
            (not Place.Other, "about" or "reading") => Place.Prose,
            _ => Place.Other,
        };

    public static Place OfItems(this Place list) =>
        list switch
        {
            Place.Versions => Place.Version,
            Place.Tiers => Place.Tier,
            Place.Lines => Place.Line,
            Place.Prose => Place.Prose,
            _ => Place.Other,
        };
}

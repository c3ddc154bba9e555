using TariffDsl.Binding;
using TariffDsl.Data.Files;
using TariffDsl.Diagnostics;

namespace TariffDsl.Data.Sharing;

/// <summary>
/// All that the reading of files asks of a pack, as texts. Packs whose texts are equal get the same cells from the same
/// files.
/// </summary>
internal static class DataForms
{
    /// <summary>What bears on every row: the clock, the party, and the dimensions that data may add to.</summary>
    public static string ShapeOf(BoundPack pack)
    {
        var calendar = pack.Calendar;
        var clock = $"{calendar.Zone.Id} {calendar.WeekStarts} {calendar.Intervals?.Minutes}";
        var readsMoney = InputsOf(pack).Any(input => Mentions(input.Unit, pack.Currency));
        var open = pack.Dimensions.Where(dimension => IsOpen(dimension, pack)).Select(Of).Order(StringComparer.Ordinal);
        return Join([clock, readsMoney ? pack.Currency : "", pack.Party.Name, .. open]);
    }

    /// <summary>How the cells of a name are read, whatever it is called.</summary>
    public static string Of(Symbol symbol)
    {
        var unit = symbol.Time.Describe(symbol.Unit);
        var traits = $"{symbol.Kind} {symbol.Grain} {unit} {symbol.IsFlow} {symbol.IsSparse}";
        return Join([traits, .. symbol.Dimensions.Select(Of)]);
    }

    public static string Of(Dimension dimension) =>
        Join([
            dimension.Name,
            dimension.FixedMembers is null ? "open" : "fixed",
            Join(dimension.StatedMembers),
            Join(dimension.NamesInRules().Order(StringComparer.Ordinal)),
            Of(dimension.Spellings),
            .. dimension.Attributes.Select(Of),
        ]);

    public static IEnumerable<Symbol> InputsOf(BoundPack pack) =>
        pack.Symbols.Where(symbol => symbol.Kind == SymbolKind.Input);

    /// <summary>A name as a column's header is matched with it.</summary>
    public static string Fold(string name) => Headers.Fold(UnicodeForms.Compose(name));

    /// <summary>Whether data can give a dimension members or attributes, or an input is kept by it.</summary>
    public static bool IsOpen(Dimension dimension, BoundPack pack) =>
        dimension == pack.Party
        || dimension.FixedMembers is null
        || dimension.Attributes.Count > 0
        || pack.Attributes.Any(attribute => attribute.Type.Dimension == dimension)
        || InputsOf(pack).Any(input => input.Dimensions.Contains(dimension));

    private static string Of(DimensionAttribute attribute) =>
        Join([
            $"{attribute.Name} {attribute.Type.Kind} {attribute.Type.Dimension?.Name}",
            Join(attribute.FixedValues ?? []),
            Join(attribute.TextsInRules().Order(StringComparer.Ordinal)),
            Of(attribute.Spellings),
        ]);

    private static string Of(Spellings spellings) =>
        $"{spellings.DescribeAliases()} {Join(spellings.Known)} {spellings.NearMiss}";

    private static bool Mentions(Unit unit, string name) => unit.Above.Contains(name) || unit.Below.Contains(name);

    private static string Join(IEnumerable<string> parts) => $"({string.Join('\n', parts)})";
}

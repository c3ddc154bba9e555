using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace TariffDsl.LanguageServer;

/// <summary>Go to definition, and find references.</summary>
internal static class Navigation
{
    /// <summary>
    /// Every version that states the name, oldest first; for an index, its dimension in <c>pack.yaml</c>.
    /// </summary>
    public static IEnumerable<Location> Definitions(Cursor cursor)
    {
        if (cursor.Symbol is { } symbol)
        {
            return symbol.Definitions.Select(definition => definition.Span).Distinct().Select(cursor.Pack.LocationOf);
        }

        return cursor.Dimension is { } dimension ? [cursor.Pack.LocationOf(dimension.Span)] : [];
    }

    public static IEnumerable<Location> References(Cursor cursor, bool withDefinitions)
    {
        if (cursor.Symbol is not { } symbol)
        {
            return [];
        }

        return Mentions
            .Of(symbol, cursor.Pack)
            .Where(mention => withDefinitions || !mention.IsDefinition)
            .Select(mention => cursor.Pack.LocationOf(mention.Span));
    }
}

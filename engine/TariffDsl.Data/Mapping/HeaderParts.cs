namespace TariffDsl.Data.Mapping;

/// <summary>
/// A header as a name and what it adds to the name, which is usually a unit; null if it adds nothing.
/// </summary>
internal sealed record HeaderParts(string Name, string? Unit)
{
    /// <summary>Splits off the brackets that end a header, as in <c>Load (kWh)</c> or <c>Load [kWh]</c>.</summary>
    public static HeaderParts AtLastBrackets(string header)
    {
        var open = header switch
        {
            [.., ')'] => header.LastIndexOf('('),
            [.., ']'] => header.LastIndexOf('['),
            _ => -1,
        };
        return open > 0
            ? new HeaderParts(header[..open].Trim(), header[(open + 1)..^1].Trim())
            : new HeaderParts(header, null);
    }
}

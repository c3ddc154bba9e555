using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Mapping;

/// <summary>Finds a row of units right under a header.</summary>
internal static class UnitRow
{
    /// <summary>The header, numbered as its last row, after which the data starts.</summary>
    public static Row WithHeader(RawTable table, Row header, SourceSettings settings, LoadContext context) => header;
}

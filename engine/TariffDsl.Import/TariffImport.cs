using TariffDsl.Import.Importing;

namespace TariffDsl;

/// <summary>Turns other people's tariff formats into packs.</summary>
public static class TariffImport
{
    /// <summary>
    /// Writes a pack for each record of OpenEI's Utility Rate Database. A bad record is listed, and the rest go on.
    /// </summary>
    /// <exception cref="TariffException">The zone, a source or the folder is wrong. Nothing was written.</exception>
    public static ImportResult FromUrdb(ImportOptions options) => Importer.Run(options);
}

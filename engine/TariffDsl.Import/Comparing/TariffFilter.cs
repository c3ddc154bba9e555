namespace TariffDsl.Import.Comparing;

/// <summary>Narrows tariffs by utility, sector and date. Safe on any thread.</summary>
internal sealed class TariffFilter(TariffComparisonOptions options)
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>A tariff that could not be read stays, since it may be the very one that is wanted.</summary>
    public bool Admits(LoadedTariff tariff) => !tariff.HasFacts || Admits(tariff.Heading);

    public bool Admits(ComparedTariff tariff) => HasUtility(tariff) && HasSector(tariff) && IsInForce(tariff);

    private bool HasUtility(ComparedTariff tariff) =>
        options.Utilities.Count == 0 || options.Utilities.Any(part => tariff.Utility?.Contains(part, AnyCase) == true);

    private bool HasSector(ComparedTariff tariff) =>
        options.Sectors.Count == 0 || options.Sectors.Any(sector => sector.Equals(tariff.Sector, AnyCase));

    private bool IsInForce(ComparedTariff tariff) =>
        !(options.InForce < tariff.Effective) && !(options.InForce > tariff.KnownThrough);
}

using TariffDsl.Import.Comparing;

namespace TariffDsl;

/// <summary>Bills the same data under many tariffs.</summary>
public static class TariffComparer
{
    /// <summary>
    /// Settles each tariff as <see cref="RulePack.Settle"/> would, on data that is read once. A tariff that cannot be
    /// settled is in the result with its reason. Safe on any thread.
    /// </summary>
    /// <param name="data">Folders and files of period data.</param>
    /// <param name="tariffs">Packs, folders of packs, and URDB records in files, folders or archives.</param>
    /// <param name="options">The period, and which of the tariffs to take.</param>
    /// <exception cref="TariffException">The options are wrong, or leave no tariff to compare.</exception>
    public static TariffComparison Compare(
        IReadOnlyList<string> data,
        IReadOnlyList<string> tariffs,
        TariffComparisonOptions options
    ) => ComparisonRunner.Run(data, tariffs, options);
}

using System.Globalization;
using NodaTime;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl.Reports.Ranking;

/// <summary>What every report of a comparison of tariffs says in the same way.</summary>
internal static class RankingFacts
{
    public const string OutsideLimits = "outside its limits";

    public static List<ComparedTariff> Settled(this TariffComparison comparison) =>
        [.. comparison.Tariffs.Where(tariff => tariff.IsSettled)];

    public static List<ComparedTariff> Unsettled(this TariffComparison comparison) =>
        [.. comparison.Tariffs.Where(tariff => !tariff.IsSettled)];

    public static bool IsWithinLimits(this ComparedTariff tariff) => tariff.BrokenLimits.Count == 0;

    /// <summary>A rounded amount keeps its pack's places, and so does a sum of them.</summary>
    public static MinorUnit Unit(this ComparedTariff tariff) => UnitOf([tariff]);

    /// <summary>The unit that can show the amounts of all these tariffs.</summary>
    public static MinorUnit UnitOf(IEnumerable<ComparedTariff> tariffs) =>
        MinorUnit.WithPlaces(tariffs.Max(tariff => (int?)tariff.Total?.Scale) ?? MinorUnit.CentPlaces);

    /// <summary>As in "12 tariffs ranked, 1 not settled, 30 left out by utility, sector or date".</summary>
    public static string Tally(this TariffComparison comparison)
    {
        var ranked = comparison.Tariffs.Count(tariff => tariff.IsSettled);
        List<string> parts = [$"{Numbers.Count(ranked, "tariff")} ranked"];
        if (ranked < comparison.Tariffs.Count)
        {
            parts.Add($"{Grouped(comparison.Tariffs.Count - ranked)} not settled");
        }

        if (comparison.LeftOut > 0)
        {
            parts.Add($"{Grouped(comparison.LeftOut)} left out by utility, sector or date");
        }

        return string.Join(", ", parts);
    }

    /// <summary>The options that narrowed the comparison or changed its figures.</summary>
    public static IEnumerable<string> Conditions(this TariffComparisonOptions options)
    {
        if (options.AsOf is { } asOf)
        {
            yield return $"Under the rules of {Text(asOf)}";
        }

        if (options.Utilities.Count > 0)
        {
            yield return $"Only utility {string.Join(" or ", options.Utilities)}";
        }

        if (options.Sectors.Count > 0)
        {
            yield return $"Only sector {string.Join(" or ", options.Sectors)}";
        }

        if (options.InForce is { } inForce)
        {
            yield return $"Only tariffs in force on {Text(inForce)}";
        }
    }

    /// <summary>A problem on one line, with its code, and its place if it has one.</summary>
    public static string Reason(Diagnostic problem) =>
        problem.Location is { } place
            ? $"{problem.Code}: {problem.Message} ({place})"
            : $"{problem.Code}: {problem.Message}";

    /// <summary>A note on one line, with its details.</summary>
    public static string Remark(Diagnostic note) => string.Join("; ", note.Details.Prepend(note.Message));

    public static string Grouped(int count) => count.ToString("#,0", CultureInfo.InvariantCulture);

    public static string? Text(LocalDate? date) => date is { } known ? Day.Of(known).ToString() : null;

    public static string Text(YearMonth month) => month.ToString("uuuu-MM", CultureInfo.InvariantCulture);
}

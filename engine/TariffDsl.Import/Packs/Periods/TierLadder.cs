using TariffDsl.Import.Packs.Drafts;
using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Packs.Periods;

/// <summary>Makes a period's tiers into ones that price every quantity once, and notes each choice that this takes.</summary>
internal static class TierLadder
{
    public static List<Tier> Sound(IReadOnlyList<Tier> tiers, string place, VersionDraft version)
    {
        var ladder = Reachable(tiers, place, version);
        if (ladder[^1].Max is { } cap)
        {
            if (ladder.Exists(tier => tier.Price != 0))
            {
                version.Note(
                    $"The last tier of {place} has a max of {Words.Number(cap)}, and the record gives no price beyond it. The last tier's price goes on."
                );
            }

            ladder[^1] = ladder[^1] with { Max = null, Scale = default };
        }

        ladder = WithoutEmpty(ladder, place, version);
        if (ladder.SkipLast(1).DistinctBy(tier => tier.Scale).Count() > 1)
        {
            version.Note(
                $"The tiers of {place} have bounds in different units. Each bound is read in its own unit and counted from zero, "
                    + "and a tier whose bound comes out below an earlier one is empty. The utility may mean blocks within blocks."
            );
        }

        return WithoutRepeats(ladder);
    }

    /// <summary>The tiers without any that only goes on into a next one of the same prices.</summary>
    public static List<Tier> WithoutRepeats(IReadOnlyList<Tier> tiers) =>
        [.. tiers.Where((tier, at) => at == tiers.Count - 1 || !GoesOnInto(tier, tiers[at + 1]))];

    public static string Prices(IEnumerable<Tier> tiers) =>
        $"Prices left out: {string.Join(", ", tiers.Select(tier => Words.Number(tier.Price)))}.";

    private static bool GoesOnInto(Tier tier, Tier next) =>
        (next.Max is null || next.Scale == tier.Scale) && tier with { Max = next.Max, Scale = next.Scale } == next;

    private static List<Tier> Reachable(IReadOnlyList<Tier> tiers, string place, VersionDraft version)
    {
        var bounded = tiers.TakeWhile(tier => tier.Max is not null).Count();
        if (bounded < tiers.Count - 1)
        {
            version.Note(
                $"{place}[{bounded}] has no max, so it takes all that is left, and the tiers after it are not billed. "
                    + Prices(tiers.Skip(bounded + 1))
            );
        }

        return [.. tiers.Take(bounded + 1)];
    }

    private static List<Tier> WithoutEmpty(List<Tier> tiers, string place, VersionDraft version)
    {
        var kept = new List<Tier>();
        foreach (var (at, tier) in tiers.Index())
        {
            if (tier.Max == 0 || kept.Exists(earlier => earlier.Scale == tier.Scale && earlier.Max >= tier.Max))
            {
                version.Note(
                    $"{place}[{at}] is not billed, since its max is no higher than where it starts. {Prices([tier])}"
                );
            }
            else
            {
                kept.Add(tier);
            }
        }

        return kept;
    }
}

using TariffDsl.Import.Packs.Drafts;
using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Packs.Periods;

/// <summary>The periods that a schedule uses, named, with those that are billed alike made into one.</summary>
internal sealed record BandSet(IReadOnlyList<Band> Bands, Schedule Schedule)
{
    public bool IsSingle => Bands.Count == 1;

    public bool IsFree => Bands.All(band => band.IsFree);

    public bool IsTiered => Bands.Any(band => band.Tiers.Count > 1);

    public IEnumerable<Tier> Tiers => Bands.SelectMany(band => band.Tiers);

    /// <summary>Bands for a charge in which equal prices mean equal amounts.</summary>
    public static BandSet Of(RateStructure structure, VersionDraft version) =>
        Of(structure, version, (one, other) => one.Tiers.SequenceEqual(other.Tiers));

    /// <summary>Bands that each pay for a peak of their own, so that two in one month stay apart even at one price.</summary>
    public static BandSet OfPeaks(RateStructure structure, VersionDraft version) =>
        Of(structure, version, (one, other) =>
            (one.IsFree && other.IsFree) || (one.Tiers.SequenceEqual(other.Tiers) && !one.Months.Overlaps(other.Months))
        );

    /// <summary>Adds the table that says when each band holds, and gives its name.</summary>
    public string AddTable(SectionDraft section, string name, Dimension dimension)
    {
        section.Version.Vocabulary.AddMembers(dimension, Bands.Select(band => band.Name));
        return Schedule.IsSeasonal
            ? section.Seasons(name, Bands.Select(band => new Cell(band.Name, Words.Months(band.Months)))).Name
            : section.Bands(name, BandRows.Of(this)).Name;
    }

    private static BandSet Of(RateStructure structure, VersionDraft version, Func<Band, Band, bool> areOne)
    {
        var bands = new List<Band>();
        var numbers = new int[structure.Periods.Count];
        for (var period = 0; period < numbers.Length; period++)
        {
            var place = $"{structure.Field}[{period}]";
            var months = structure.Schedule.MonthsOf(period);
            if (months.Count == 0)
            {
                NoteUnused(structure.Periods[period], place, version);
                continue;
            }

            var band = new Band(bands.Count, TierLadder.Sound(structure.Periods[period], place, version), months);
            if (bands.Find(earlier => areOne(earlier, band)) is { } twin)
            {
                bands[twin.Period] = twin with { Months = new MonthSet(twin.Months.Bits | months.Bits) };
                numbers[period] = twin.Period;
            }
            else
            {
                bands.Add(band);
                numbers[period] = band.Period;
            }
        }

        return new BandSet(BandNames.Given(bands), structure.Schedule.Renumbered(numbers));
    }

    private static void NoteUnused(IReadOnlyList<Tier> tiers, string place, VersionDraft version)
    {
        if (tiers.Any(tier => tier.Price != 0 || tier.Sell != 0))
        {
            version.Note($"{place} is not billed, since the schedule gives it no time. {TierLadder.Prices(tiers)}");
        }
    }
}

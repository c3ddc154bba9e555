using TariffDsl.Diagnostics;

namespace TariffDsl.Binding;

/// <summary>Completes and checks a pack's tables, once every name and formula is known.</summary>
internal static class TimeTableChecker
{
    public static void Check(BoundPack pack, IReadOnlySet<string> brokenNames, List<Diagnostic> problems)
    {
        var tables = pack.Definitions.OfType<TimeTable>().ToList();
        if (tables.Count == 0)
        {
            return;
        }

        foreach (var seasons in tables.OfType<SeasonTable>().Where(table => IsSure(table) && !table.Days.IsSound))
        {
            problems.Add(RowMeaningProblems.NotInOneSeason(seasons));
        }

        foreach (var bands in tables.OfType<BandTable>().TakeWhile(_ => problems.Count <= Limits.RuleErrors))
        {
            var isSound = new BandBinder(pack, bands, brokenNames, problems).Bind();
            if (isSound && IsSure(bands) && HasSoundSeasons(bands) && BandCoverage.Check(bands) is { } problem)
            {
                problems.Add(problem);
            }
        }

        new RowNameChecker(pack, problems).Check();
    }

    // A row that could not be read leaves a gap, which is no second mistake.
    private static bool IsSure(TimeTable table) =>
        table.Symbol.Type != BoundType.Error && !table.Section.Declaration.DatesAreInDoubt;

    private static bool HasSoundSeasons(BandTable bands) =>
        bands.Sources.SelectMany(source => source.Definitions).OfType<SeasonTable>().All(table => table.Days.IsSound);
}

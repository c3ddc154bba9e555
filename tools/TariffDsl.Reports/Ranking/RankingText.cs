using System.Globalization;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Ranking;

/// <summary>
/// A comparison of tariffs for a terminal: the cheapest, what to know of them, and those that were not settled. However
/// many there are, it stays short, and says how to get the rest.
/// </summary>
internal static class RankingText
{
    private const int MostRanked = 20;
    private const int MostRemarkedOn = 5;
    private const int MostUnsettled = 10;
    private const int WidestName = 40;
    private const int WidestUtility = 30;
    private const string Indent = "  ";

    public static void Write(TariffComparison comparison, TextWriter writer)
    {
        WriteLine(writer, $"For {comparison.Options.Period}: {comparison.Tally()}.");
        foreach (var condition in comparison.Options.Conditions())
        {
            WriteLine(writer, condition + ".");
        }

        foreach (var currency in comparison.Settled().GroupBy(tariff => tariff.Currency))
        {
            WriteRanking([.. currency], writer);
        }

        WriteUnsettled(comparison.Unsettled(), writer);
    }

    private static void WriteRanking(List<ComparedTariff> ranked, TextWriter writer)
    {
        // The cheapest that the customer can take is shown however far down it comes.
        var cheapestOpen = ranked.Where(RankingFacts.IsWithinLimits).Take(1);
        var shown = ranked.Take(MostRanked).UnionBy(cheapestOpen, tariff => tariff.Id).ToList();
        var unit = RankingFacts.UnitOf(shown);
        string[] columns = ["Rank", $"Total ({ranked[0].Currency})", "Tariff", "Name", "Utility", "Remarks"];
        writer.WriteLine();
        TextTable.Write(new Grid(columns, shown.Select(tariff => Row(tariff, unit))), writer);
        if (ranked.Count > shown.Count)
        {
            var dearest = ranked[^1].Unit().Grouped(ranked[^1].Total.GetValueOrDefault());
            writer.WriteLine(
                $"… and {RankingFacts.Grouped(ranked.Count - shown.Count)} more, up to {dearest}. "
                    + "For all of them, use --out ranking.html, or --format csv or json."
            );
        }

        WriteRemarks(shown, writer);
    }

    private static GridCell[] Row(ComparedTariff tariff, MinorUnit unit) =>
        [
            RankingGrids.Rank(tariff),
            GridCell.Money(tariff.Total, unit),
            tariff.Id,
            Shortened(tariff.Name ?? "", WidestName),
            Shortened(tariff.Utility ?? "", WidestUtility),
            string.Join(", ", Marks(tariff)),
        ];

    private static IEnumerable<string> Marks(ComparedTariff tariff)
    {
        if (!tariff.IsWithinLimits())
        {
            yield return RankingFacts.OutsideLimits;
        }

        if (tariff.Notes.Count > 0)
        {
            yield return Numbers.Count(tariff.Notes.Count, "note");
        }
    }

    private static void WriteRemarks(List<ComparedTariff> shown, TextWriter writer)
    {
        var marked = shown.FindAll(tariff => Marks(tariff).Any());
        if (marked.Count == 0)
        {
            return;
        }

        writer.WriteLine("\nRemarks");
        foreach (var tariff in marked.Take(MostRemarkedOn))
        {
            WriteEntry(tariff.Id, tariff.BrokenLimits.Concat(tariff.Notes.Select(RankingFacts.Remark)), writer);
        }

        WriteRest(marked.Count - MostRemarkedOn, "remarks", writer);
    }

    private static void WriteUnsettled(List<ComparedTariff> unsettled, TextWriter writer)
    {
        if (unsettled.Count == 0)
        {
            return;
        }

        writer.WriteLine("\nNot settled");
        foreach (var tariff in unsettled.Take(MostUnsettled))
        {
            string?[] names = [tariff.Id, tariff.Name, tariff.Utility];
            WriteEntry(string.Join(", ", names.OfType<string>()), ChiefReason(tariff), writer);
        }

        WriteRest(unsettled.Count - MostUnsettled, "reasons", writer);
    }

    private static IEnumerable<string> ChiefReason(ComparedTariff tariff)
    {
        if (tariff.Problems is not [var chief, ..])
        {
            yield break;
        }

        yield return RankingFacts.Reason(chief);
        if (chief.Remedy is { } remedy)
        {
            yield return remedy;
        }

        if (tariff.Problems.Count > 1)
        {
            yield return $"and {Numbers.Count(tariff.Problems.Count - 1, "other problem")}";
        }
    }

    private static void WriteEntry(string heading, IEnumerable<string> lines, TextWriter writer)
    {
        WriteLine(writer, Indent + heading);
        foreach (var line in lines)
        {
            WriteLine(writer, Indent + Indent + line);
        }
    }

    private static void WriteRest(int count, string what, TextWriter writer)
    {
        if (count > 0)
        {
            writer.WriteLine(
                $"{Indent}… and {RankingFacts.Grouped(count)} more. "
                    + $"For all the {what}, use --out ranking.html or --format json."
            );
        }
    }

    private static string Shortened(string text, int widest)
    {
        var letters = new StringInfo(text);
        return letters.LengthInTextElements <= widest ? text : letters.SubstringByTextElements(0, widest - 1) + "…";
    }

    private static void WriteLine(TextWriter writer, string text) => writer.WriteLine(TextTable.Printable(text));
}

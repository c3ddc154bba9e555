namespace TariffDsl.Cli.Output;

/// <summary>Says on standard error what a list of bills cannot: who is missing and why, and what to know of the rest.</summary>
internal static class TariffRemarks
{
    private const int MostNamed = 3;
    private const int MostOfOneCode = 20;
    private const string ForTheRest = "--format json lists them all";

    public static void Say(TariffComparison comparison, Terminal terminal)
    {
        SayNotes(comparison.Tariffs, terminal);
        SayLimits([.. comparison.Tariffs.Where(tariff => tariff.BrokenLimits.Count > 0)], terminal);
        SayReasons([.. comparison.Tariffs.Where(tariff => !tariff.IsSettled)], terminal);
    }

    private static void SayNotes(IEnumerable<ComparedTariff> tariffs, Terminal terminal)
    {
        var remarks = tariffs.SelectMany(tariff => tariff.Notes.Select(note => new Remark(tariff.Id, note)));
        foreach (
            var code in remarks.GroupBy(remark => remark.Note.Code).OrderBy(code => code.Key, StringComparer.Ordinal)
        )
        {
            var alike = code.GroupBy(remark => remark.Note.Message).OrderByDescending(same => same.Count()).ToList();
            foreach (var same in alike.Take(MostOfOneCode))
            {
                terminal.Say($"{Names([.. same.Select(remark => remark.Id).Distinct()])}: {same.First().Note}");
            }

            SayRest(alike.Count - MostOfOneCode, $"other notes of code {code.Key}", terminal);
        }
    }

    private static void SayLimits(List<ComparedTariff> outside, Terminal terminal)
    {
        foreach (var tariff in outside.Take(MostOfOneCode))
        {
            terminal.Say($"{tariff.Id}: outside its limits: {string.Join("; ", tariff.BrokenLimits)}");
        }

        SayRest(outside.Count - MostOfOneCode, "more tariffs outside their limits", terminal);
    }

    // Every tariff is named, but a reason that many share, such as a fault in the data, is said once.
    private static void SayReasons(List<ComparedTariff> unsettled, Terminal terminal)
    {
        foreach (var same in unsettled.GroupBy(tariff => string.Join('\n', tariff.Problems)))
        {
            terminal.Say($"not settled: {string.Join(", ", same.Select(tariff => tariff.Id))}: {same.Key}");
        }
    }

    private static void SayRest(int count, string what, Terminal terminal)
    {
        if (count > 0)
        {
            terminal.Say($"… and {count} {what}; {ForTheRest}");
        }
    }

    private static string Names(List<string> ids)
    {
        var rest = ids.Count > MostNamed ? $" and {ids.Count - MostNamed} more" : "";
        return string.Join(", ", ids.Take(MostNamed)) + rest;
    }

    private sealed record Remark(string Id, Diagnostic Note);
}

namespace TariffDsl.Benchmarks;

/// <summary>Confirms that cores, the order of rows and the build of the tool change no byte of a statement.</summary>
/// <param name="runner">The tool.</param>
/// <param name="runs">How many times each variant is run, since a race may show only now and then.</param>
/// <param name="otherBuild">Another tariff executable to compare with, if there is one.</param>
internal sealed class SameBytesCheck(Runner runner, int runs, string? otherBuild)
{
    private readonly List<Variant> _variants = [.. Variants(runner, otherBuild)];

    public void Run(IEnumerable<Workload> workloads)
    {
        Markdown.Header(["Case", "Bytes", .. _variants.Select(variant => variant.Title)]);
        var failed = workloads.Where(workload => !IsSame(workload)).Select(workload => workload.Name).ToList();
        if (failed.Count > 0)
        {
            throw new InvalidOperationException($"The statements differ for {string.Join(", ", failed)}.");
        }
    }

    private static IEnumerable<Variant> Variants(Runner runner, string? otherBuild)
    {
        yield return new Variant("One core", runner with { Variables = ["DOTNET_PROCESSOR_COUNT=1"] });
        yield return new Variant("Two cores", runner with { Variables = ["DOTNET_PROCESSOR_COUNT=2"] });
        foreach (var order in Enum.GetValues<RowOrder>())
        {
            yield return new Variant($"Rows {Workloads.WordsFor(order)}", runner, order);
        }

        if (otherBuild is not null)
        {
            yield return new Variant("The other build", runner with { Tool = otherBuild });
        }
    }

    private bool IsSame(Workload workload)
    {
        runner.Settle(workload);
        var expected = Runner.HashOfStatement();
        var bytes = new FileInfo(Runner.Statement).Length;
        var matches = _variants.ConvertAll(variant => AlwaysGives(expected, variant, workload));
        Markdown.Row([workload.Name, $"{bytes:N0}", .. matches.Select(isSame => isSame ? "same" : "differs")]);
        return !matches.Contains(false);
    }

    private bool AlwaysGives(string expected, Variant variant, Workload workload)
    {
        for (var run = 0; run < runs; run++)
        {
            variant.Runner.Settle(workload with { Order = variant.Order ?? workload.Order });
            if (Runner.HashOfStatement() != expected)
            {
                return false;
            }
        }

        return true;
    }

    private sealed record Variant(string Title, Runner Runner, RowOrder? Order = null);
}

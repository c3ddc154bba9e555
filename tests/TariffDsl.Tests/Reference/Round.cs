using System.Collections.Concurrent;
using System.Globalization;

namespace TariffDsl.Tests.Reference;

/// <summary>
/// Tries a property on the scenarios of seeds 1, 2, 3 and so on. <c>TARIFF_REFERENCE_ROUNDS=50</c> tries fifty times as
/// many, and <c>TARIFF_REFERENCE_SEED=123</c> only that one.
/// </summary>
internal static class Round
{
    private const int MostFailuresListed = 20;

    public static int? OnlySeed => Setting("TARIFF_REFERENCE_SEED");

    public static IEnumerable<int> Seeds(int quickCount) =>
        OnlySeed is { } seed ? [seed] : Enumerable.Range(1, quickCount * (Setting("TARIFF_REFERENCE_ROUNDS") ?? 1));

    /// <summary>Fails with the seeds that break the property, and the first one's rules and data.</summary>
    public static void Check(int quickCount, Func<Dice, Scenario> generate, Action<Scenario, Dice> property)
    {
        var failures = Partitioner
            .Create(Seeds(quickCount), EnumerablePartitionerOptions.NoBuffering)
            .AsParallel()
            .Select(seed => Try(seed, generate, property))
            .OfType<Failure>()
            .OrderBy(failure => failure.Seed)
            .ToList();
        if (failures.Count > 0)
        {
            var listed = failures
                .Take(MostFailuresListed)
                .Select(failure => $"TARIFF_REFERENCE_SEED={failure.Seed}: {failure.Why}");
            var first = generate(new Dice(failures[0].Seed));
            Assert.Fail($"{string.Join("\n\n", listed)}\n\nThe first of these:\n{first.Text}");
        }
    }

    private static Failure? Try(int seed, Func<Dice, Scenario> generate, Action<Scenario, Dice> property)
    {
        var dice = new Dice(seed);
        var thrown = Record.Exception(() => property(generate(dice), dice));
        return thrown is null ? null : new Failure(seed, Describe(thrown));
    }

    private static string Describe(Exception failure) =>
        failure switch
        {
            Xunit.Sdk.FailException => failure.Message,
            TariffException refusal => string.Join('\n', refusal.Diagnostics),
            _ => failure.ToString(),
        };

    private static int? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text
            ? int.Parse(text, CultureInfo.InvariantCulture)
            : null;

    private sealed record Failure(int Seed, string Why);
}

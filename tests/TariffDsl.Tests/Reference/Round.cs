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
        var failures = new List<string>();
        Scenario? firstFailed = null;
        foreach (var seed in Seeds(quickCount).TakeWhile(_ => failures.Count < MostFailuresListed))
        {
            var dice = new Dice(seed);
            var scenario = generate(dice);
            try
            {
                property(scenario, dice);
            }
            catch (Exception failure)
            {
                failures.Add($"TARIFF_REFERENCE_SEED={seed}: {Describe(failure)}");
                firstFailed ??= scenario;
            }
        }

        if (firstFailed is not null)
        {
            Assert.Fail($"{string.Join("\n\n", failures)}\n\nThe first of these:\n{firstFailed.Text}");
        }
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
}

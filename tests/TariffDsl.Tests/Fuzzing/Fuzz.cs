using System.Globalization;
using TariffDsl.Tests.Support;
using Xunit.Abstractions;

namespace TariffDsl.Tests.Fuzzing;

/// <summary>
/// Tries the inputs of seeds 1, 2, 3 and so on. <c>TARIFF_FUZZ_ROUNDS=50</c> tries fifty times as many, and
/// <c>TARIFF_FUZZ_SEED=123</c> tries that one alone.
/// </summary>
internal static class Fuzz
{
    private const int MostFaultsShown = 8;

    /// <summary>
    /// Not a measure of speed: an input takes milliseconds, so one that takes this long will never end.
    /// </summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    public static void Run(ITestOutputHelper output, string parser, int quickCount, Action<Trial> attempt)
    {
        using var folder = new TempFolder();
        var faults = new Dictionary<string, string>();
        var inputs = 0;
        var results = 0;
        Trial? current = null;

        // The trials have a thread of their own, so that one that never ends can be named.
        var worker = Task.Factory.StartNew(
            TryAll,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        for (var watched = current; !worker.Wait(Patience); watched = current)
        {
            Assert.True(current != watched, $"This input never ends: {current}");
        }

        output.WriteLine($"{parser}: {inputs} inputs, {results} not refused, {faults.Count} kinds of fault");
        Assert.True(faults.Count == 0, string.Join("\n\n", faults.Values.Take(MostFaultsShown)));

        void TryAll()
        {
            foreach (var seed in Seeds(quickCount))
            {
                var trial = new Trial(seed, folder);
                current = trial;
                if (Record.Exception(() => attempt(trial)) is { } fault)
                {
                    faults.TryAdd(KindOf(fault), $"{trial}\n{fault}");
                }

                inputs++;
                results += trial.WasRefused ? 0 : 1;
            }
        }
    }

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    /// <summary>What the many inputs that meet one fault have in common.</summary>
    private static string KindOf(Exception fault) =>
        fault is BadRefusalException refusal ? refusal.Code : $"{fault.GetType()} in {fault.TargetSite}";

    private static IEnumerable<int> Seeds(int quickCount)
    {
        if (Setting("TARIFF_FUZZ_SEED") is { } seed)
        {
            return [seed];
        }

        return Enumerable.Range(1, quickCount * (Setting("TARIFF_FUZZ_ROUNDS") ?? 1));
    }

    private static int? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text
            ? int.Parse(text, CultureInfo.InvariantCulture)
            : null;
}

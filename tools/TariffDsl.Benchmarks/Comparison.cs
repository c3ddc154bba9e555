namespace TariffDsl.Benchmarks;

/// <summary>
/// Two commands, measured in turn. Each ratio is taken within a pair of runs, so that a slow spell on the machine
/// falls on both sides of it.
/// </summary>
internal sealed class Comparison
{
    private readonly List<Pair> _pairs;

    public Comparison(int runs, Func<Measurement> subject, Func<Measurement> yardstick) =>
        _pairs = [.. Enumerable.Range(0, runs).Select(_ => new Pair(subject(), yardstick()))];

    public Measurement Subject => Measurement.Median([.. _pairs.Select(pair => pair.Subject)]);

    public Measurement Yardstick => Measurement.Median([.. _pairs.Select(pair => pair.Yardstick)]);

    private double TimeRatio =>
        Measurement.Median(_pairs.Select(pair => pair.Subject.Seconds / pair.Yardstick.Seconds));

    private double MemoryRatio =>
        Measurement.Median(_pairs.Select(pair => pair.Subject.PeakMiB / pair.Yardstick.PeakMiB));

    public string TimeBeside(Target? target) => Verdict(TimeRatio, target?.Time);

    public string MemoryBeside(Target? target) => Verdict(MemoryRatio, target?.Memory);

    private static string Verdict(double ratio, double? most)
    {
        if (most is null)
        {
            return $"{ratio:0.00}";
        }

        var outcome = ratio <= most ? "met" : "missed";
        return $"{ratio:0.00} ({most:0.0#}, {outcome})";
    }

    private sealed record Pair(Measurement Subject, Measurement Yardstick);
}

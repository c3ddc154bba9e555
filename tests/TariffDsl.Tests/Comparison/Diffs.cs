using TariffDsl.Binding;
using TariffDsl.Comparison;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Tests.Support;
using TariffDsl.Time;

namespace TariffDsl.Tests.Comparison;

/// <summary>A made-up pack, and ways to compare it with edits of itself.</summary>
internal static class Diffs
{
    public const string Energy = """
        section: "1"
        title: Energy
        inputs:
          Load[c,s,d]: { unit: MWh, missing: zero, about: Metered load }
          Cost[M]: { unit: EUR }
        versions:
          - effective: 2020-01-01
            source: Order 1
            parameters:
              Share: { value: 0.80, about: The part that load bears }
              Rate[z]: { North: 3 EUR/MWh, South: 2 EUR/MWh }
            formulas:
              Use[c,d]: sum(Load[c,s,d] for s)
              Base[c,d]: Use[c,d] * Share * Rate["North"]
              Local[c,d]: sum(Load[c,s,d] * Rate[s.zone] for s)
              Pool[M]: Cost[M] + 10 + 5 - 1
              Pooled[c,M]: Pool[M] * Use[c,M] / sum(Use[other,M] for other in customer)
            lines:
              - { section: "1.1", charge: Base }
              - { section: "1.2", charge: Local, item: zonal }
              - { section: "1.3", charge: Pooled, recovers: "Pool[M]" }
            checks:
              ShareIsSane: { require: Share <= 1, severity: error }
          - effective: 2024-01-01
            source: Order 2
            parameters:
              Share: 0.72
        """;

    public const string Rebate = """
        section: "2"
        title: Rebate
        versions:
          - effective: 2024-01-01
            formulas:
              Refund[c,M]: Base[c,M-1] * 0.1
              Yield[M]: { formula: "Cost[M] * Margin", output: true }
            parameters:
              Margin: 2%
            functions:
              Half:
                arguments: { x: ratio }
                returns: ratio
                csharp: return x / 2;
            lines:
              - { section: "2", credit: Refund }
        """;

    public static Day Today { get; } = Day.Of(2025, 6, 1);

    public static PackSource Source { get; } = Packs.Source(Energy, Rebate);

    /// <summary>The made-up pack with texts replaced, each given as old and then new.</summary>
    public static PackSource Edit(params string[] edits) =>
        edits
            .Chunk(2)
            .Aggregate(Source, (source, edit) =>
            {
                source.Files.ShouldContain(file => file.Source.Text.Contains(edit[0], StringComparison.Ordinal));
                return Rewrite(source, text => text.Replace(edit[0], edit[1], StringComparison.Ordinal));
            });

    public static PackSource Rewrite(PackSource source, Func<string, string> rewrite) =>
        source with
        {
            Files =
            [
                .. source.Files.Select(file => new PackFile(
                    file.RelativePath,
                    new SourceFile(file.RelativePath, rewrite(file.Source.Text))
                )),
            ],
        };

    public static PackDiff Of(params string[] edits) => Between(Source, Edit(edits));

    public static PackDiff Between(PackSource old, PackSource @new, string? oldDay = null, string? newDay = null) =>
        PackComparer.Compare(SideOf(Bind(old), oldDay), SideOf(Bind(@new), newDay), Today);

    public static PackDiff Across(BoundPack pack, string oldDay, string newDay) =>
        PackComparer.Compare(SideOf(pack, oldDay), SideOf(pack, newDay), Today);

    public static BoundPack Bind(PackSource source) => PackBinder.Analyze(source).Require();

    /// <summary>Each change as <c>Kind name key: before > after @ lines</c>.</summary>
    public static string[] Lines(this PackDiff diff) => [.. diff.Changes.Select(LineOf)];

    private static string LineOf(Change change)
    {
        var subject = $"{change.Kind} {change.Name} {change.Key}".TrimEnd();
        return $"{subject}: {change.Before} > {change.After} @ {string.Join(' ', change.Reach.Lines)}".TrimEnd();
    }

    private static Side SideOf(BoundPack pack, string? day) =>
        new(pack, day is null ? null : Day.Parse(day), day ?? pack.Location);
}

using TariffDsl.Binding;

namespace TariffDsl.Comparison;

/// <summary>
/// What a change leads to: the section numbers of statement lines, and the names of <c>output</c> values.
/// </summary>
internal sealed record Reach(IReadOnlyList<string> Lines, IReadOnlyList<string> Outputs)
{
    public static Reach Nothing { get; } = new([], []);

    public Reach And(Reach other) =>
        new(
            [.. Lines.Union(other.Lines).Order(Section.Order)],
            [.. Outputs.Union(other.Outputs).Order(StringComparer.Ordinal)]
        );
}

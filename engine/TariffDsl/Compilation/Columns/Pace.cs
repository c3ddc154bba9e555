using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>Finds how often a part of a formula can change as a time index runs.</summary>
internal static class Pace
{
    /// <summary>The grain within whose steps it stays the same; null if it does not read the time at all.</summary>
    public static Grain? Of(BoundExpression node, Variable time) =>
        node switch
        {
            BoundVariable read => read.Variable == time ? time.Type.Grain : null,
            BoundEnclosingTime { Inner: BoundVariable read } when read.Variable == time => node.Type.Grain,
            BoundReference { Time: BoundVariable read } reference when read.Variable == time => Faster(
                OfName(reference),
                OfAll(reference.Members, time)
            ),
            _ => OfAll(node.Children, time),
        };

    // A parameter changes only with its version, which begins with a day.
    private static Grain OfName(BoundReference reference) =>
        reference.Symbol is { Grain: null, TakesData: false } ? Grain.Day : KernelBuilder.GrainRead(reference);

    private static Grain? OfAll(IEnumerable<BoundExpression> nodes, Variable time)
    {
        Grain? fastest = null;
        foreach (var node in nodes)
        {
            fastest = Faster(fastest, Of(node, time));
        }

        return fastest;
    }

    // Weeks, months and reading cycles cross one another, and have only days in common.
    private static Grain? Faster(Grain? one, Grain? other) =>
        one is null || other is null || one == other
            ? one ?? other
            : (Grain)Math.Min(Math.Min((int)one, (int)other), (int)Grain.Day);
}

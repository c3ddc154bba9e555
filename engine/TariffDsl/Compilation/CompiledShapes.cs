using System.Collections.Concurrent;
using System.Linq.Expressions;

namespace TariffDsl.Compilation;

/// <summary>
/// Compiled code names no table and holds no amount, so formulas of one shape share one delegate, in any pack. Safe on
/// any thread.
/// </summary>
internal static class CompiledShapes
{
    // Keeps a program that loads pack after pack from growing for ever.
    private const int MostShapes = 10_000;

    private static readonly ConcurrentDictionary<string, Lazy<Func<Frame, int, decimal>>> Known = new();

    public static Func<Frame, int, decimal> Of(Expression<Func<Frame, int, decimal>> lambda)
    {
        var shape = TreeShape.Of(lambda);
        if (!Known.ContainsKey(shape) && Known.Count >= MostShapes)
        {
            Known.Clear();
        }

        return Known.GetOrAdd(shape, new Lazy<Func<Frame, int, decimal>>(lambda.Compile)).Value;
    }
}
